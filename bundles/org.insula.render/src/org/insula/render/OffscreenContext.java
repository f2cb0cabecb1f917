package org.insula.render;

import java.nio.IntBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * An OpenGL context that needs no display. It is current on the thread that makes it, which must
 * have no other context; so in the workbench, make it in a job.
 */
public final class OffscreenContext implements AutoCloseable {
  private static final int EGL_PLATFORM_SURFACELESS_MESA = 0x31DD;

  private final long display;
  private final long context;
  private final Framebuffer framebuffer;

  /** Binds a framebuffer of this size, or refuses. */
  public OffscreenContext(int width, int height) {
    try {
      Configuration.OPENGL_EXPLICIT_INIT.set(true);
      display = openDisplay();
      context = createContext(display);
    } catch (LinkageError | IllegalStateException e) {
      throw OpenGl.unusable("the EGL library does not load", e);
    }
    try {
      check(
          EGL10.eglMakeCurrent(display, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_SURFACE, context),
          "EGL cannot use its context");
      // Takes the entry points from EGL, so that libGL and X11 are not needed.
      OpenGl.bind(() -> GL.create(name -> EGL10.eglGetProcAddress(name)));
      OpenGl.adoptCurrentContext();
      framebuffer = new Framebuffer(width, height, 1);
    } catch (RuntimeException e) {
      release();
      throw e;
    }
  }

  @Override
  public void close() {
    framebuffer.close();
    release();
  }

  /** Ends the context. The display stays open, since other threads may be using it. */
  private void release() {
    EGL10.eglMakeCurrent(display, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_CONTEXT);
    EGL10.eglDestroyContext(display, context);
  }

  // These two call through JNI because the typed bindings reject a null display and a null config.
  private static long openDisplay() {
    long getPlatformDisplay = EGL.getCapabilities().eglGetPlatformDisplay;
    long found =
        getPlatformDisplay == MemoryUtil.NULL
            ? EGL10.EGL_NO_DISPLAY
            : JNI.callPPP(
                EGL_PLATFORM_SURFACELESS_MESA,
                MemoryUtil.NULL,
                MemoryUtil.NULL,
                getPlatformDisplay);
    if (found == EGL10.EGL_NO_DISPLAY) {
      found = EGL10.eglGetDisplay(EGL14.EGL_DEFAULT_DISPLAY);
    }
    check(
        found != EGL10.EGL_NO_DISPLAY && EGL10.eglInitialize(found, new int[1], new int[1]),
        "EGL finds no driver");
    return found;
  }

  private static long createContext(long display) {
    check(EGL12.eglBindAPI(EGL14.EGL_OPENGL_API), "EGL offers no OpenGL");
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer attributes =
          stack.ints(
              EGL15.EGL_CONTEXT_MAJOR_VERSION,
              3,
              EGL15.EGL_CONTEXT_MINOR_VERSION,
              3,
              EGL10.EGL_NONE);
      long made =
          JNI.callPPPPP(
              display,
              MemoryUtil.NULL,
              EGL10.EGL_NO_CONTEXT,
              MemoryUtil.memAddress(attributes),
              EGL.getCapabilities().eglCreateContext);
      check(made != EGL10.EGL_NO_CONTEXT, "EGL offers no OpenGL 3.3 context");
      return made;
    }
  }

  private static void check(boolean succeeded, String cause) {
    if (!succeeded) {
      throw OpenGl.unusable(
          cause + " (error 0x" + Integer.toHexString(EGL10.eglGetError()) + ")", null);
    }
  }
}
