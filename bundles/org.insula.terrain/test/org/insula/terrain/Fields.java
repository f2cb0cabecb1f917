package org.insula.terrain;

import java.util.Random;
import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.joml.Vector3d;

/** Random fields of awkward sizes: hills, noise, lone needles and a flat sea. */
final class Fields {
  private Fields() {}

  static HeightField random(Random random) {
    int[] sides = {
      2,
      3,
      17,
      33,
      64,
      65,
      66,
      2 + random.nextInt(40),
      2 + random.nextInt(150),
      2 + random.nextInt(150)
    };
    SampleGrid grid =
        new SampleGrid(
            -300,
            120,
            5 + random.nextInt(20),
            5 + random.nextInt(20),
            sides[random.nextInt(sides.length)],
            sides[random.nextInt(sides.length)]);
    double noise = random.nextInt(3) * random.nextDouble();
    double wave = random.nextDouble() / 5;
    double sea = random.nextDouble(-80, 40);
    float[] heights = new float[grid.sampleCount()];
    for (int at = 0; at < heights.length; at++) {
      double hills =
          50 * Math.sin(wave * (at % grid.columns())) * Math.cos(0.07 * (at / grid.columns()));
      heights[at] =
          (float)
              (Math.max(sea, hills + noise * random.nextGaussian())
                  + (random.nextInt(900) == 0 ? 60 : 0));
    }
    return new HeightField(grid, heights);
  }

  static Vector3d pointNear(HeightField field, Random random) {
    Box box = field.bounds();
    return new Vector3d(
        box.minX() + box.sizeX() * random.nextDouble(-0.2, 1.2),
        box.minY() + box.sizeY() * random.nextDouble(-0.2, 1.2),
        random.nextDouble(-60, 200));
  }

  static TerrainMesh mesh(HeightField field, TerrainMethod method, double errorMetres) {
    return TerrainMesh.join(
        new TerrainMesher(new QuadrantErrors(field), method)
            .update(Tolerance.uniform(errorMetres)));
  }
}
