package org.insula.render;

import org.insula.core.Refusal;
import org.insula.visibility.Camera;
import org.lwjgl.opengl.GL33C;

/** Colour and depth to draw into, off the screen. */
final class Framebuffer implements AutoCloseable {
  private final int name;
  private final int[] buffers = new int[2];
  private final int width;
  private final int height;
  private final int samples;

  /** Makes the framebuffer and binds it. */
  Framebuffer(int width, int height, int samples) {
    int longest = GL33C.glGetInteger(GL33C.GL_MAX_RENDERBUFFER_SIZE);
    if (Math.max(width, height) > longest) {
      throw new Refusal(
          "Cannot draw "
              + width
              + "x"
              + height
              + " pixels: this OpenGL allows "
              + longest
              + " a side.");
    }
    this.width = width;
    this.height = height;
    this.samples = samples;
    name = GL33C.glGenFramebuffers();
    bind();
    GL33C.glGenRenderbuffers(buffers);
    attach(buffers[0], GL33C.GL_RGBA8, GL33C.GL_COLOR_ATTACHMENT0);
    attach(buffers[1], GL33C.GL_DEPTH_COMPONENT24, GL33C.GL_DEPTH_ATTACHMENT);
    if (GL33C.glCheckFramebufferStatus(GL33C.GL_FRAMEBUFFER) != GL33C.GL_FRAMEBUFFER_COMPLETE) {
      close();
      throw new Refusal(
          "Cannot draw "
              + width
              + "x"
              + height
              + " pixels: OpenGL has no memory for them. Choose a smaller size or fewer samples.");
    }
  }

  boolean fits(Camera camera, int wantedSamples) {
    return width == camera.width() && height == camera.height() && samples == wantedSamples;
  }

  void bind() {
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, name);
  }

  /** Averages the samples into another framebuffer, and leaves that one bound. */
  void resolveInto(int target) {
    GL33C.glBindFramebuffer(GL33C.GL_DRAW_FRAMEBUFFER, target);
    GL33C.glBlitFramebuffer(
        0, 0, width, height, 0, 0, width, height, GL33C.GL_COLOR_BUFFER_BIT, GL33C.GL_NEAREST);
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, target);
  }

  @Override
  public void close() {
    GL33C.glDeleteFramebuffers(name);
    GL33C.glDeleteRenderbuffers(buffers);
  }

  private void attach(int buffer, int format, int attachment) {
    int granted = samples == 1 ? 0 : Math.min(samples, GL33C.glGetInteger(GL33C.GL_MAX_SAMPLES));
    GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, buffer);
    GL33C.glRenderbufferStorageMultisample(GL33C.GL_RENDERBUFFER, granted, format, width, height);
    GL33C.glFramebufferRenderbuffer(
        GL33C.GL_FRAMEBUFFER, attachment, GL33C.GL_RENDERBUFFER, buffer);
  }
}
