package org.insula.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.geometry.Box;
import org.insula.index.IndexedBlock.Piece;
import org.joml.Vector3d;

/** Blocks whose pieces are diagonal sticks, so that tight volumes differ from boxes. */
final class RandomBlocks {
  private RandomBlocks() {}

  /** Returns every kind of tree, each with one of its settings. */
  static List<IndexBuilder> builders(Random random) {
    String leaf = List.of("1", "3", "32").get(random.nextInt(3));
    String depth = String.valueOf(random.nextInt(11));
    return List.of(
        new NoTree(),
        new BqrTree(),
        new BqrTree().with("leaf-blocks", leaf).with("depth", "2"),
        new VamSplitTree(),
        new VamSplitTree()
            .with("bucket", leaf)
            .with("fan-out", String.valueOf(2 + random.nextInt(9))),
        new BrloTree(),
        new BrloTree().with("depth", depth).with("rounds", "3").with("looseness", "1,5"),
        new Octree().with("leaf-size", leaf).with("depth", depth),
        new LooseOctree().with("leaf-size", leaf),
        new KdTree().with("leaf-size", leaf),
        new Bvh().with("leaf-size", leaf),
        new Bvh().with("leaf-size", leaf).with("volume", "sphere"),
        new Bvh().with("leaf-size", leaf).with("volume", "oriented-box"));
  }

  static Box cube(double x, double y, double half) {
    return new Box(x - half, y - half, 0, x + half, y + half, 2 * half);
  }

  static IndexedBlock block(String id, long landform, List<Piece> pieces) {
    return new IndexedBlock(
        id,
        "land-" + landform,
        pieces.isEmpty() ? cube(0, 0, 0) : pieces.get(0).box(),
        pieces,
        (piece, visitor) -> {
          Box box = pieces.get(piece).box();
          visitor.visit(box.minX(), box.minY(), box.minZ());
          visitor.visit(box.maxX(), box.maxY(), box.maxZ());
        });
  }

  static IndexedBlock block(String id, Box... boxes) {
    return block(id, 0, Stream.of(boxes).map(box -> new Piece(box, Stratum.ABOVE_GROUND)).toList());
  }

  /** Has pieces that coincide, some of no size, and some as large as the city; or none. */
  static IndexedBlock block(String id, Random random) {
    Vector3d at = random.nextInt(6) == 0 ? new Vector3d(100) : place(random);
    List<Piece> pieces = new ArrayList<>();
    for (int left = random.nextInt(8); left > 0; left--) {
      Box box =
          switch (random.nextInt(20)) {
            case 0, 1 -> cube(100, 100, 10);
            case 2 -> cube(random.nextInt(4) * 250, random.nextInt(4) * 250, 0);
            case 3 -> cube(500, 500, 500 * random.nextDouble());
            default ->
                cube(
                    at.x + 50 * random.nextDouble(),
                    at.y + 50 * random.nextDouble(),
                    20 * random.nextDouble());
          };
      pieces.add(new Piece(box, Stratum.values()[random.nextInt(3)]));
    }
    return block(id, random.nextInt(random.nextBoolean() ? 2 : 12), pieces);
  }

  static List<IndexedBlock> city(int count, Random random) {
    return IntStream.range(0, count).mapToObj(id -> block("b" + id, random)).toList();
  }

  static Vector3d place(Random random) {
    return new Vector3d(
        1000 * random.nextDouble(), 1000 * random.nextDouble(), 30 * random.nextDouble());
  }
}
