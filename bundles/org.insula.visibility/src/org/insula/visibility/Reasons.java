package org.insula.visibility;

import java.util.List;
import java.util.Locale;
import org.insula.geometry.Box;
import org.insula.geometry.Frustum;
import org.insula.index.SpatialIndex;
import org.insula.scene.BlockModel;
import org.insula.scene.Page;
import org.insula.scene.Part;
import org.insula.scene.Pieces;
import org.insula.scene.SceneBlock;
import org.insula.visibility.Fates.Fate;

/**
 * Puts a frame's verdicts into words. It decides nothing, and only measures what the frame found. A
 * new stage adds its {@link Verdict}, and its clause here.
 */
final class Reasons {
  /** In the order of {@link Camera#fill}. */
  private static final List<String> BEYOND =
      List.of(
          "to the left of the view",
          "to the right of the view",
          "below the view",
          "above the view",
          "behind the near plane",
          "beyond the far plane");

  private static final int NEAR_PLANE = 1 << 4;

  private final DrawList list;
  private final Lookup lookup;
  private final SpatialIndex index;
  private final Camera camera;
  private final Frustum frustum = new Frustum();

  Reasons(DrawList list, Lookup lookup) {
    this.lookup = lookup;
    this.list = list;
    index = list.scene().index();
    camera = list.cullingCamera();
    camera.fill(frustum);
  }

  /** Returns a clause, with no capital and no full stop. */
  String ofPiece(Part part, Fate fate) {
    SceneBlock block = list.scene().blocks().get(part.block());
    Pieces pieces = block.fine().pieces();
    long key = block.fine().triangles().objectKey(part.piece());
    int node = list.scene().nodeOf(part.block(), key);
    BlockModel model = fate.page().map(Page::load).orElse(block.fine());
    int piece = model.pieces().of(key);
    int faces = piece == Pieces.NONE ? 0 : model.pieces().faceCount(piece, piece + 1);
    String level = new LevelReasons(list, part.block(), key, fate).clause();
    return switch (fate.verdict()) {
      case NOT_REACHED ->
          "the traversal has not reached node "
              + index.key(node)
              + " after "
              + list.trace().stepCount()
              + " steps";
      case OUTSIDE_FRUSTUM ->
          list.trace().verdict(node) == Verdict.OUTSIDE_FRUSTUM
              ? outside(list.trace().decidedAt(node))
              : outside(pieces.box(part.piece()), node);
      case LEFT_OUT -> level + (fate.page().isPresent() ? ", and that model does without it" : "");
      case MERGED -> "it is merged with its neighbours, since " + level;
      case FILTERED -> hidden(key);
      case BEYOND_PORTALS, BEHIND_HORIZON, OCCLUDED ->
          OcclusionReasons.of(list, lookup, pieces.box(part.piece()), fate.verdict());
      case TOO_SMALL ->
          tooSmall(model.pieces().sizeMetres(piece), camera.distanceTo(model.bounds()))
              + (fate.page().filter(page -> list.quads().standsFor(page, piece)).isPresent()
                  ? "; a quad in its mean colour stands for it"
                  : "");
      case FACING_AWAY ->
          (faces == 1 ? "its one triangle is" : "all its " + faces + " triangles are")
              + " turned away from the eye";
      case DRAWN ->
          drawn(pieces.box(part.piece()), node, fate.faces(), faces)
              + (level.isEmpty() ? "" : "; " + level);
    };
  }

  /** Returns the clause for a street or an area that is painted on the terrain. */
  String ofPaint(long objectKey, Box box, Verdict verdict) {
    if (verdict == Verdict.FILTERED) {
      return hidden(objectKey);
    }
    if (verdict.isHidden()) {
      return OcclusionReasons.of(list, lookup, box, verdict);
    }
    String clause =
        "it is painted on the terrain "
            + number(camera.distanceTo(box))
            + " m away, which is "
            + (verdict == Verdict.DRAWN ? "drawn there" : "out of view there");
    return frustum.excludes(box) ? clause + "; its own box lies " + beyond() : clause;
  }

  String ofNode(int node) {
    Verdict verdict = list.verdict(node);
    int at = list.trace().decidedAt(node);
    if (verdict == Verdict.NOT_REACHED) {
      return "The traversal has not reached it.";
    }
    if (verdict == Verdict.OUTSIDE_FRUSTUM) {
      return "Culled: " + outside(list.trace().verdict(node) == Verdict.MERGED ? node : at) + ".";
    }
    if (list.trace().verdict(node) == Verdict.MERGED) {
      return "Passed over: proxies stand for all that is in view beneath " + index.key(at) + ".";
    }
    if (list.trace().verdict(node).isHidden()) {
      return (at == node ? "Dropped: " : "Dropped with " + index.key(at) + ": ")
          + OcclusionReasons.of(list, lookup, index.node(at).volume().bounds(), verdict)
          + ".";
    }
    int cutting = Integer.bitCount(list.trace().planes(at));
    String volume =
        !list.culling().has(Stage.FRUSTUM)
            ? "Kept: frustum culling is off."
            : at != node
                ? "Kept untested: " + index.key(at) + " is wholly in view."
                : cutting == 0
                    ? "Kept: it is wholly in view, so nothing beneath it is tested."
                    : "Kept: its "
                        + index.node(node).volume().describe()
                        + " crosses "
                        + cutting
                        + " of the view's 6 planes.";
    return verdict == Verdict.DRAWN
        ? volume
        : volume + " But nothing in it is drawn: what got farthest is " + verdict.words() + ".";
  }

  /** Repeats the test that failed, for its numbers. Behind the eye says more than left or right. */
  private String outside(int node) {
    if (index.test(node, frustum, NEAR_PLANE) != Frustum.OUTSIDE) {
      index.test(node, frustum, Frustum.ALL_PLANES);
    }
    return "the "
        + index.node(node).volume().describe().replace("box and sphere", "volume")
        + " of node "
        + index.key(node)
        + " lies "
        + beyond();
  }

  private String outside(Box box, int node) {
    frustum.excludes(box);
    String own = "its own box lies " + beyond();
    return list.trace().verdict(node) == Verdict.DRAWN
        ? "node " + index.key(node) + " is partly in view, but " + own
        : own;
  }

  private String hidden(long objectKey) {
    return list.culling().filter().ruleHiding(objectKey).orElseThrow().why();
  }

  private String beyond() {
    return number(frustum.metresOutside()) + " m " + BEYOND.get(frustum.rejectingPlane());
  }

  private String tooSmall(double size, double distance) {
    return "it is "
        + number(size)
        + " m across and its block is "
        + number(distance)
        + " m away, so it would span "
        + number(size * camera.focalPixels() / distance)
        + " pixels, under the limit of "
        + number(list.culling().detailPixels());
  }

  private String drawn(Box box, int node, int drawn, int faces) {
    String found =
        list.culling().has(Stage.FRUSTUM)
            ? "node " + index.key(node) + " is in view"
            : "frustum culling is off";
    String clause =
        found
            + ", and "
            + drawn
            + " of its "
            + faces
            + " triangles "
            + (drawn == 1 ? "goes" : "go")
            + " to OpenGL, from "
            + number(camera.distanceTo(box))
            + " m away";
    return frustum.excludes(box)
        ? clause + "; none shows, since its own box lies " + beyond()
        : clause;
  }

  static String number(double value) {
    return String.format(Locale.ROOT, value < 1 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value)
        .replaceFirst("\\.0+$", "");
  }
}
