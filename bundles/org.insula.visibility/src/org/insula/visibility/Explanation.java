package org.insula.visibility;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.insula.scene.Part;
import org.insula.scene.Scene;

/**
 * Why an object is or is not drawn, read from the frame's own {@link DrawList}. An object that
 * several blocks draw, such as a street, is drawn if any piece is, and the piece that got through
 * most stages speaks for it; of several such, the nearest.
 *
 * @param verdict nothing if no block has triangles of the object
 * @param path the nodes from the root to the one that holds that piece
 * @param triangles those of the object that are drawn
 */
public record Explanation(
    Optional<Verdict> verdict, String reason, List<Integer> path, long triangles) {
  public static Explanation of(DrawList list, long objectKey) {
    Scene scene = list.scene();
    List<Part> parts = scene.parts(objectKey);
    if (parts.isEmpty()) {
      return new Explanation(
          Optional.empty(),
          "Not drawn from anywhere: it has no triangles. It may be a group, or a line or an area that others cover.",
          List.of(),
          0);
    }
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    Part best = parts.get(0);
    Verdict verdict = Verdict.NOT_REACHED;
    long triangles = 0;
    for (Part part : parts) {
      Verdict own = list.verdict(part.block(), part.piece());
      counts.merge(own, 1, Integer::sum);
      triangles += list.facesDrawn(part.block(), part.piece());
      if (own.compareTo(verdict) > 0
          || own == verdict && distance(list, part) < distance(list, best)) {
        verdict = own;
        best = part;
      }
    }
    String clause = new Reasons(list).ofPiece(best, verdict);
    String outcome = verdict == Verdict.DRAWN ? "Drawn" : "Not drawn";
    String reason =
        parts.size() == 1
            ? outcome + ": " + clause + "."
            : outcome
                + ": it lies in "
                + parts.size()
                + " blocks ("
                + tally(counts)
                + "). In block "
                + scene.blocks().get(best.block()).summary().id()
                + ", "
                + clause
                + ".";
    return new Explanation(
        Optional.of(verdict),
        reason,
        scene.index().path(scene.index().nodeOf(best.block(), best.piece())),
        triangles);
  }

  /**
   * Says in a sentence what a frame decided about a node; for a visited one, what that step did.
   */
  public static String ofNode(DrawList list, int node) {
    return new Reasons(list).ofNode(node);
  }

  public boolean isDrawn() {
    return verdict.equals(Optional.of(Verdict.DRAWN));
  }

  /** Names the stage that dropped the object. One with no triangles counts as filtered out. */
  public Optional<String> stage() {
    return verdict.orElse(Verdict.FILTERED).stage();
  }

  private static double distance(DrawList list, Part part) {
    return list.cullingCamera()
        .distanceTo(list.scene().index().blocks().get(part.block()).box(part.piece()));
  }

  private static String tally(Map<Verdict, Integer> counts) {
    return counts.entrySet().stream()
        .sorted(Map.Entry.<Verdict, Integer>comparingByKey().reversed())
        .map(entry -> entry.getKey().words() + " in " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
