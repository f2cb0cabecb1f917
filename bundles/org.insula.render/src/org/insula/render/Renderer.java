package org.insula.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.insula.scene.Faces;
import org.insula.visibility.Camera;
import org.insula.visibility.DrawList;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Draws frames into whichever framebuffer is bound: a canvas's or an {@link OffscreenContext}'s.
 * That needs a depth buffer. Every call needs the context that was current when it was made.
 */
public final class Renderer implements AutoCloseable {

  /**
   * Where a pixel spans this much, a pattern has blurred to its mean, and a flat colour stands in.
   */
  private static final double PATTERN_METRES_PER_PIXEL = 2;

  private final GLCapabilities capabilities = OpenGl.adoptCurrentContext();
  private final Program plain = new Program("surface");
  private final Program hazy = new Program("surface", "HAZE");
  private final Program patterned = new Program("surface", "PATTERN", "HAZE");
  private final PatternTextures patterns = new PatternTextures();
  private final BlockBuffers flat =
      new BlockBuffers(
          Packed.FLAT_WORDS, (block, lighting) -> new Packer(block, patterns, lighting).flat());
  private final BlockBuffers walls =
      new BlockBuffers(
          Packed.TEXTURED_WORDS,
          (block, lighting) -> new Packer(block, patterns, lighting).patterned());
  private final NearWalls nearWalls = new NearWalls();
  private final SievePass sieve = new SievePass(flat);
  private final VehiclePass vehicles = new VehiclePass();
  private final SkyPass sky = new SkyPass();
  private final TerrainPass terrain = new TerrainPass();
  private final ShadowPass shadows = new ShadowPass(flat, terrain, vehicles);
  private final OverlayPass overlays = new OverlayPass();
  private final TintPass tints = new TintPass(patterns);
  private final ImpostorPass impostors = new ImpostorPass(flat, plain);
  private final QuadPass quads = new QuadPass(patterns);
  private final ImageTextures images;
  private final RunPass runs;
  private final GlassPass glass;
  private final Multisampling multisampling = new Multisampling();
  private Sieving sieving = Sieving.NONE;

  /** Takes the current context, or throws a {@link Refusal} that says what to install. */
  public Renderer() {
    images = new ImageTextures();
    runs = new RunPass(patterns, images);
    glass = new GlassPass(patterns, images);
  }

  /**
   * Lets frames go on without the images that are still being decoded. Another thread runs {@code
   * redraw} when one is ready.
   */
  public void loadImagesInBackground(Runnable redraw) {
    images.loadInBackground(redraw);
  }

  /** Sets the samples for each pixel. More than the driver has gives as many as it has. */
  public void setSamples(int value) {
    multisampling.setSamples(value);
  }

  /** Draws a frame, and returns how many draw calls that took. */
  public int draw(DrawList list, Look look, Overlay overlay) {
    GL.setCapabilities(capabilities);
    return multisampling.around(list.camera(), () -> drawPasses(list, look, overlay));
  }

  /** Tells whether the context has lost its objects. A new renderer is then needed. */
  public boolean isContextLost() {
    GL.setCapabilities(capabilities);
    return !plain.exists();
  }

  /** Waits until the frame is complete. */
  public void finish() {
    GL33C.glFinish();
  }

  /** Returns the frame just drawn with a camera. */
  public BufferedImage picture(Camera camera) {
    int width = camera.width();
    int[] pixels = new int[width * camera.height()];
    GL33C.glReadPixels(0, 0, width, camera.height(), GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, pixels);
    BufferedImage picture = new BufferedImage(width, camera.height(), BufferedImage.TYPE_INT_RGB);
    int[] rows = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < camera.height(); y++) {
      System.arraycopy(pixels, y * width, rows, (camera.height() - 1 - y) * width, width);
    }
    return picture;
  }

  /** Names the driver and its version of OpenGL. */
  public String describe() {
    return GL33C.glGetString(GL33C.GL_RENDERER) + ", OpenGL " + GL33C.glGetString(GL33C.GL_VERSION);
  }

  public long geometryBytes() {
    return flat.bytes()
        + walls.bytes()
        + runs.buffers().bytes()
        + tints.buffers().bytes()
        + quads.buffers().bytes()
        + terrain.geometryBytes();
  }

  /** Returns what the imported images take, which is the part of the textures that is paged. */
  public long imageBytes() {
    return images.bytes();
  }

  public long impostorBytes() {
    return impostors.bytes();
  }

  /** Returns how long the last frame took to paint and send its impostors. */
  public double impostorMs() {
    return impostors.milliseconds();
  }

  /** Returns what the triangle stage did in the last frame. */
  public Sieving sieving() {
    return sieving;
  }

  public boolean isLoadingImages() {
    return images.isLoading();
  }

  /** Drops the images that the last frame did not need as they are. */
  public void dropUnusedImages() {
    images.dropUnused();
  }

  /** Says in a sentence how a budget was too small for the frame just drawn, if one was. */
  public Optional<String> shortfall(DrawList list) {
    if (images.halvings() == 0) {
      return list.shortfall();
    }
    return Optional.of(
        list.shortfall().map(sentence -> sentence + " ").orElse("")
            + "Textures are %d times coarser than this view calls for, as the memory budget is too small."
                .formatted(1 << images.halvings()));
  }

  public long textureBytes() {
    return images.bytes() + terrain.textureBytes() + shadows.bytes() + impostors.bytes();
  }

  /** Returns how long the last frame with terrain took to build and upload its new patches. */
  public double terrainUploadMs() {
    return terrain.uploadMs();
  }

  /** Returns how long the last frame with terrain took to paint what it lacked of the ground. */
  public double terrainPaintMs() {
    return terrain.paintMs();
  }

  /** Names the images that could not be decoded, and are drawn as a plain colour. */
  public List<String> brokenImages() {
    return images.broken();
  }

  @Override
  public void close() {
    GL.setCapabilities(capabilities);
    List.of(plain, hazy, patterned).forEach(Program::close);
    flat.close();
    walls.close();
    patterns.close();
    sky.close();
    shadows.close();
    vehicles.close();
    terrain.close();
    overlays.close();
    tints.close();
    impostors.close();
    quads.close();
    runs.close();
    glass.close();
    images.close();
    multisampling.close();
  }

  private int drawPasses(DrawList list, Look look, Overlay overlay) {
    Viewing viewing = Viewing.of(list.camera(), list.scene(), look);
    List.of(walls, runs.buffers(), quads.buffers())
        .forEach(buffers -> buffers.follow(list.scene().pager()));
    tints.follow(list.scene().pager());
    flat.load(list, entry -> true);
    impostors.paint(list, viewing, look);
    boolean hasTerrain = list.scene().ground().terrain().isPresent();
    if (hasTerrain) {
      terrain.load(list, overlay.objectKeys());
    }
    // Shadows would falsify a tint's colours, and their maps cover only the culling camera's view.
    if (!list.shadows().isEmpty()
        && list.camera() == list.cullingCamera()
        && look == Look.FULL
        && overlay.tint().isEmpty()) {
      viewing = viewing.withShadows(shadows.draw(list, viewing, plain));
    } else {
      shadows.close();
    }
    GroundPass ground =
        new GroundPass(list, viewing, terrain, flat, look == Look.FULL ? hazy : plain);
    try {
      if (overlay.tint().isPresent()) {
        drawTinted(list, overlay.tint().get(), viewing, ground);
      } else if (look == Look.FULL) {
        drawFull(list, viewing, ground);
      } else {
        drawPlain(list, viewing, ground);
      }
    } finally {
      sieving = sieve.end();
    }
    plain.use(viewing);
    if (hasTerrain && list.culling().ground().wireframe()) {
      terrain.drawWireframe(list);
    }
    overlays.draw(overlay, list.scene());
    return sky.endFrame()
        + impostors.endFrame()
        + quads.buffers().endFrame()
        + vehicles.endFrame()
        + terrain.endFrame()
        + flat.endFrame()
        + walls.endFrame()
        + runs.buffers().endFrame()
        + glass.endFrame()
        + tints.buffers().endFrame()
        + overlays.endFrame();
  }

  private void drawTinted(DrawList list, Tint tint, Viewing viewing, GroundPass ground) {
    beginOpaque(list.camera());
    vehicles.draw(list.vehicles(), viewing);
    tints.draw(list, tint, viewing);
    ground.drawOpaque();
    GL33C.glDepthFunc(GL33C.GL_LEQUAL);
    GL33C.glDepthMask(false);
    sky.draw(list, viewing, hazy);
    beginSeeThrough(ground);
  }

  private void drawPlain(DrawList list, Viewing viewing, GroundPass ground) {
    if (multisampling.isOff()) {
      sieve.begin(list, viewing, entry -> 0, ground);
    }
    beginOpaque(list.camera());
    impostors.draw(list, viewing);
    vehicles.draw(list.vehicles(), viewing);
    plain.use(viewing);
    for (int entry = 0; entry < list.size(); entry++) {
      if (!list.impostors().covers(entry) && !sieve.takes(entry)) {
        flat.queueEntry(list, entry, 0, ground.endOfOthers(list.model(entry).faces()));
      }
    }
    RunPass.entries(list).forEach(run -> flat.queueFaces(run.listed(), run.first(), run.end()));
    flat.draw();
    sieve.draw();
    quads.draw(list, viewing);
    ground.drawOpaque();
    beginSeeThrough(ground);
    if (glass.load(list, viewing.lighting(), Look.PLAIN)) {
      plain.use(viewing);
      glass.draw();
    }
  }

  /** Near roofs go first: they are cheap, and hide many pixels of the dearer walls. */
  private void drawFull(DrawList list, Viewing viewing, GroundPass ground) {
    double range = PATTERN_METRES_PER_PIXEL * list.camera().focalPixels();
    IntPredicate near = entry -> list.camera().distanceTo(list.model(entry).bounds()) < range;
    if (multisampling.isOff()) {
      sieve.begin(
          list,
          viewing,
          entry -> near.test(entry) ? list.model(entry).faces().endOfPatterned() : 0,
          ground);
    }
    IntPredicate unsieved = entry -> !sieve.takes(entry);
    walls.load(list, near);
    runs.load(list);
    patterns.bind();
    beginOpaque(list.camera());
    impostors.draw(list, viewing);
    vehicles.draw(list.vehicles(), viewing);
    hazy.use(viewing);
    drawGroups(flat, list, unsieved.and(near), Faces::endOfPatterned, ground::endOfOthers);
    patterned.use(viewing);
    patterned.set("perPatternRange", 1 / range);
    IntPredicate around =
        entry -> list.camera().distanceTo(list.model(entry).bounds()) < NearWalls.REACH_METRES;
    nearWalls.queue(walls, list, near.and(around));
    drawGroups(walls, list, near.and(around.negate()), faces -> 0, Faces::endOfPatterned);
    runs.drawOpaque(list, viewing);
    hazy.use(viewing);
    drawGroups(flat, list, unsieved.and(near.negate()), faces -> 0, ground::endOfOthers);
    sieve.draw();
    quads.draw(list, viewing);
    ground.drawOpaque();
    GL33C.glDepthFunc(GL33C.GL_LEQUAL);
    GL33C.glDepthMask(false);
    sky.draw(list, viewing, hazy);
    beginSeeThrough(ground);
    if (glass.load(list, viewing.lighting(), Look.FULL)) {
      runs.useForGlass(viewing);
      glass.draw();
    }
  }

  private static void drawGroups(
      BlockBuffers buffers,
      DrawList list,
      IntPredicate chosen,
      ToIntFunction<Faces> first,
      ToIntFunction<Faces> end) {
    for (int entry = 0; entry < list.size(); entry++) {
      if (chosen.test(entry) && !list.impostors().covers(entry)) {
        Faces faces = list.model(entry).faces();
        buffers.queueEntry(list, entry, first.applyAsInt(faces), end.applyAsInt(faces));
      }
    }
    buffers.draw();
  }

  static void setOpaqueState() {
    GL33C.glEnable(GL33C.GL_DEPTH_TEST);
    GL33C.glEnable(GL33C.GL_CULL_FACE);
    GL33C.glDisable(GL33C.GL_BLEND);
    GL33C.glDepthFunc(GL33C.GL_LESS);
    GL33C.glDepthMask(true);
  }

  private static void beginOpaque(Camera camera) {
    GL33C.glViewport(0, 0, camera.width(), camera.height());
    setOpaqueState();
    GL33C.glClearColor(0.80f, 0.86f, 0.92f, 1);
    GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT | GL33C.GL_DEPTH_BUFFER_BIT);
  }

  private static void beginSeeThrough(GroundPass ground) {
    GL33C.glDepthMask(false);
    GL33C.glEnable(GL33C.GL_BLEND);
    ground.drawSeeThrough();
    GL33C.glBlendFuncSeparate(
        GL33C.GL_SRC_ALPHA, GL33C.GL_ONE_MINUS_SRC_ALPHA, GL33C.GL_ZERO, GL33C.GL_ONE);
  }
}
