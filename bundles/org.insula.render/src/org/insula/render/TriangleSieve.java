package org.insula.render;

import java.util.Arrays;

/**
 * Drops the triangles that would colour no pixel: those turned away, those that pass between the
 * middles of the pixels, and those behind earlier ones wherever they meet a middle. All that it
 * keeps must be drawn opaque, with one sample to a pixel. Where the driver's rounding could decide,
 * it keeps.
 */
final class TriangleSieve {
  /** Positions in the picture are whole 256ths of a pixel, from the middle of the first. */
  private static final int SHIFT = 8;

  private static final int PIXEL = 1 << SHIFT;

  /** How far a vertex may lie from where the driver puts it. */
  private static final int MARGIN = 2;

  /** A larger triangle is seldom lost, and would take long to test. */
  private static final int MOST_PIXELS_ACROSS = 32;

  /** Nearness counts 2^-23 for each inverse metre, which is two steps of a 24-bit depth buffer. */
  private static final int NEARNESS_MARGIN = 4;

  /** The near plane may cut what is nearer. */
  private static final float LEAST_METRES = 2;

  private static final int UNPLACED = 1 << 30;

  /** Added to a float below 2^22, this leaves the nearest whole number in the low bits. */
  private static final float ROUNDER = 3 << 22;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private int width;
  private int height;
  private int[] eye = {};
  private float[] clipFromEye = {};
  private int[] nearest = {}; // for each pixel, a nearness that something drawn there surely has
  private int[] placed = {}; // in place of each vertex's X, Y and Z: across, up and nearness

  /** Begins an empty picture, seen as {@link Viewing} has it. */
  void begin(int pictureWidth, int pictureHeight, int[] eyeSteps, float[] projection) {
    width = pictureWidth;
    height = pictureHeight;
    eye = eyeSteps;
    clipFromEye = projection;
    if (nearest.length == width * height) {
      Arrays.fill(nearest, 0);
    } else {
      nearest = new int[width * height];
    }
  }

  /** Returns an array for the caller to fill with flat vertices, before it calls {@link #place}. */
  int[] roomFor(int wordCount) {
    if (placed.length < wordCount) {
      placed = new int[2 * wordCount];
    }
    return placed;
  }

  /** Projects the vertices that the next triangles are made of. */
  void place(int wordCount) {
    int[] p = placed;
    float[] m = clipFromEye;
    float halfWidth = width * PIXEL / 2f;
    float halfHeight = height * PIXEL / 2f;
    int middleX = (width - 1) * PIXEL / 2 - ROUNDER_BITS;
    int middleY = (height - 1) * PIXEL / 2 - ROUNDER_BITS;
    int eyeX = eye[0];
    int eyeY = eye[1];
    int eyeZ = eye[2];
    for (int at = 0; at < wordCount; at += Packed.FLAT_WORDS) {
      float x = p[at] - eyeX;
      float y = p[at + 1] - eyeY;
      float z = p[at + 2] - eyeZ;
      float depth = m[3] * x + m[7] * y + m[11] * z;
      float perDepth = 1 / depth;
      float across = (m[0] * x + m[4] * y + m[8] * z) * perDepth * halfWidth;
      float up = (m[1] * x + m[5] * y + m[9] * z) * perDepth * halfHeight;
      boolean clear = depth > LEAST_METRES && Math.abs(across) + Math.abs(up) < ROUNDER / 3;
      p[at] = Float.floatToRawIntBits(across + ROUNDER) + middleX;
      p[at + 1] = Float.floatToRawIntBits(up + ROUNDER) + middleY;
      p[at + 2] = clear ? Float.floatToRawIntBits(1 + perDepth) : UNPLACED;
    }
  }

  /**
   * Moves the triangles that may show to the front of a range of indices, and returns their end.
   *
   * @param firstVertex the index of the first vertex that was placed
   */
  int keep(int[] indices, int from, int to, int firstVertex) {
    int end = from;
    for (int at = from; at < to; at += 3) {
      int a = indices[at];
      int b = indices[at + 1];
      int c = indices[at + 2];
      indices[end] = a;
      indices[end + 1] = b;
      indices[end + 2] = c;
      int shows =
          sift(
              Packed.FLAT_WORDS * (a - firstVertex),
              Packed.FLAT_WORDS * (b - firstVertex),
              Packed.FLAT_WORDS * (c - firstVertex));
      end += 3 & shows >> 31;
    }
    return end;
  }

  /**
   * Returns a negative number if a triangle may show, and notes the pixels that it surely fills.
   */
  private int sift(int a, int b, int c) {
    int[] p = placed;
    int front = Math.max(p[a + 2], Math.max(p[b + 2], p[c + 2]));
    if (front == UNPLACED) {
      return -1;
    }
    int ax = p[a];
    int ay = p[a + 1];
    int bx = p[b];
    int by = p[b + 1];
    int cx = p[c];
    int cy = p[c + 1];
    int minX = Math.min(ax, Math.min(bx, cx));
    int maxX = Math.max(ax, Math.max(bx, cx));
    int minY = Math.min(ay, Math.min(by, cy));
    int maxY = Math.max(ay, Math.max(by, cy));
    int left = Math.max(0, minX - MARGIN + PIXEL - 1 >> SHIFT);
    int right = Math.min(width - 1, maxX + MARGIN >> SHIFT);
    int bottom = Math.max(0, minY - MARGIN + PIXEL - 1 >> SHIFT);
    int top = Math.min(height - 1, maxY + MARGIN >> SHIFT);
    if ((right - left | top - bottom) < 0) {
      return 0;
    }
    int extent = maxX - minX + maxY - minY;
    if (extent > MOST_PIXELS_ACROSS * PIXEL) {
      return -1;
    }
    int area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    // Moving the corners by the margin moves no edge's function by more than this.
    int doubt = MARGIN * (extent + 2 * MARGIN);
    if (area < -2 * doubt) {
      return 0;
    }
    int least = Math.min(0, area) - doubt;
    int back = Math.min(p[a + 2], Math.min(p[b + 2], p[c + 2]));
    int x = left << SHIFT;
    int y = bottom << SHIFT;
    int rowOfAb = (bx - ax) * (y - ay) - (by - ay) * (x - ax);
    int rowOfBc = (cx - bx) * (y - by) - (cy - by) * (x - bx);
    // Masks stand in for branches, which would be guessed wrong at every other pixel.
    int shows = 0;
    for (int row = bottom; row <= top; row++) {
      int ab = rowOfAb;
      int bc = rowOfBc;
      for (int pixel = row * width + left; pixel <= row * width + right; pixel++) {
        int inside = Math.min(area - ab - bc, Math.min(ab, bc));
        int known = nearest[pixel];
        shows |= ~(inside - least | front + NEARNESS_MARGIN - known);
        nearest[pixel] = Math.max(known, back & doubt - inside >> 31);
        ab -= by - ay << SHIFT;
        bc -= cy - by << SHIFT;
      }
      rowOfAb += bx - ax << SHIFT;
      rowOfBc += cx - bx << SHIFT;
    }
    return shows;
  }
}
