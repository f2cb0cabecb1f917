package org.insula.render;

import java.util.List;
import java.util.Set;
import org.insula.core.shape.Cover;
import org.insula.meshing.Mesher;
import org.insula.scene.Covers;
import org.insula.scene.DrapedPicture;
import org.insula.scene.Ground;
import org.insula.scene.SceneTerrain;
import org.insula.visibility.Filter;
import org.locationtech.jts.geom.Envelope;

/**
 * Paints squares of the terrain as seen from above, in sunlight: the bare land or the sea, over
 * that the draped picture, and over that the blocks' covers. Holes are transparent. One thread at a
 * time may use it.
 */
final class TilePainter {
  static final int TEXELS = 64;

  private static final int WATER = Mesher.colourOf(Cover.WATER);
  private static final float HIGHLIGHT_SHARE = 0.68f;

  private final Ground ground;
  private final SceneTerrain terrain;
  private final Set<Long> highlighted;
  private final Filter filter;
  private final Hillside hillside;
  private final Coverage covers = new Coverage(TEXELS, 4); // red, green, blue and their share
  private final Coverage seaAndHoles = new Coverage(TEXELS, 2);
  private final float[] line = new float[(TEXELS + 1) * Hillside.NODE_FLOATS];
  private final int[] pictureRow = new int[TEXELS];
  private final float[] columns = new float[TEXELS];

  TilePainter(Ground ground, Set<Long> highlighted, Filter filter) {
    this.filter = filter;
    this.ground = ground;
    this.highlighted = highlighted;
    terrain = ground.terrain().orElseThrow();
    hillside = new Hillside(terrain, TEXELS);
  }

  /** Returns 0xAARRGGBB for each texel, the southern row first. */
  int[] paint(Envelope tile) {
    double texelMetres = tile.getWidth() / TEXELS;
    List<Covers> blocks = ground.near(tile);
    hillside.cover(tile, texelMetres, blocks);
    covers.begin(tile);
    for (Covers block : blocks) {
      for (Covers.Area area : block.areas()) {
        if (area.rings().extent().intersects(tile) && filter.shows(area.objectKey())) {
          add(area);
        }
      }
    }
    seaAndHoles.begin(tile);
    seaAndHoles.add(terrain.sea(), 1, 0);
    blocksOverSea(tile, blocks);
    terrain.holes().forEach(hole -> seaAndHoles.add(hole, 0, 1));
    for (int column = 0; column < TEXELS; column++) {
      columns[column] = hillside.column(tile.getMinX() + (column + 0.5) * texelMetres);
    }
    int[] texels = new int[TEXELS * TEXELS];
    for (int row = 0; row < TEXELS; row++) {
      double y = tile.getMinY() + (row + 0.5) * texelMetres;
      hillside.interpolate(y, line);
      terrain.picture().ifPresent(picture -> sample(picture, tile, y));
      paintRow(row, texels);
    }
    return texels;
  }

  /** The blocks know their own coast better than the field does. */
  private void blocksOverSea(Envelope tile, List<Covers> blocks) {
    if (terrain.sea().extent().intersects(tile)) {
      blocks.forEach(block -> seaAndHoles.add(block.outline(), -2, 0));
    }
  }

  private void add(Covers.Area area) {
    float own = area.cover() == Cover.GROUND ? 0 : 1;
    float marked = highlighted.contains(area.objectKey()) ? HIGHLIGHT_SHARE : 0;
    own *= 1 - marked;
    int colour = Mesher.colourOf(area.cover());
    int mark = OverlayPass.HIGHLIGHT;
    covers.add(
        area.rings(),
        own * red(colour) + marked * red(mark),
        own * green(colour) + marked * green(mark),
        own * blue(colour) + marked * blue(mark),
        own + marked);
  }

  private void sample(DrapedPicture picture, Envelope tile, double y) {
    double texelMetres = tile.getWidth() / TEXELS;
    for (int column = 0; column < TEXELS; column++) {
      double x = tile.getMinX() + (column + 0.5) * texelMetres;
      pictureRow[column] =
          picture.extent().intersects(x, y) ? 0xFF000000 | picture.colourAt(x, y, texelMetres) : 0;
    }
  }

  private void paintRow(int row, int[] texels) {
    float[] coverChanges = covers.changes();
    float[] otherChanges = seaAndHoles.changes();
    int coverAt = covers.rowStart(row);
    int otherAt = seaAndHoles.rowStart(row);
    float red = 0;
    float green = 0;
    float blue = 0;
    float bare = 1;
    float sea = 0;
    float hole = 0;
    for (int column = 0; column < TEXELS; column++, coverAt += 4, otherAt += 2) {
      red += coverChanges[coverAt];
      green += coverChanges[coverAt + 1];
      blue += coverChanges[coverAt + 2];
      bare -= coverChanges[coverAt + 3];
      sea += otherChanges[otherAt];
      hole += otherChanges[otherAt + 1];
      int node = (int) columns[column];
      float east = columns[column] - node;
      int at = node * Hillside.NODE_FLOATS;
      int over = pictureRow[column] == 0 ? WATER : pictureRow[column];
      float overShare = pictureRow[column] != 0 || sea > 1 ? bare : sea > 0 ? sea * bare : 0;
      float landShare = bare - overShare;
      texels[row * TEXELS + column] =
          (hole > 0.001f ? level(255 - 255 * hole) : 0xFF) << 24
              | level(
                      along(at, east)
                          * (red + landShare * along(at + 3, east) + overShare * red(over)))
                  << 16
              | level(
                      along(at + 1, east)
                          * (green + landShare * along(at + 4, east) + overShare * green(over)))
                  << 8
              | level(
                  along(at + 2, east)
                      * (blue + landShare * along(at + 5, east) + overShare * blue(over)));
    }
  }

  private float along(int at, float east) {
    return line[at] + east * (line[at + Hillside.NODE_FLOATS] - line[at]);
  }

  private static int level(float value) {
    return Math.max(0, Math.min(0xFF, (int) (value + 0.5f)));
  }

  private static int red(int colour) {
    return colour >> 16 & 0xFF;
  }

  private static int green(int colour) {
    return colour >> 8 & 0xFF;
  }

  private static int blue(int colour) {
    return colour & 0xFF;
  }
}
