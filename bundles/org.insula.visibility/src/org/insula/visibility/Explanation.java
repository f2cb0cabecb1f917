package org.insula.visibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.insula.core.Words;
import org.insula.geometry.Box;
import org.insula.scene.Covers;
import org.insula.scene.Part;
import org.insula.scene.Scene;
import org.insula.scene.SceneTerrain;
import org.insula.visibility.Fates.Fate;

/**
 * Why an object is or is not drawn, read from the frame's own {@link DrawList}. An object that
 * several blocks draw, such as a street, is drawn if any piece is, and the piece that got through
 * most stages speaks for it; of several such, the nearest.
 *
 * @param verdict nothing if no block shows the object
 * @param path the nodes from the root to the one that holds that piece, or for paint on the
 *     terrain, its block
 * @param triangles those of the object that are drawn
 * @param lod the name of the level of detail that was chosen for it, if it got that far, or
 *     "impostor" if that model is shown by one
 */
public record Explanation(
    Optional<Verdict> verdict,
    String reason,
    List<Integer> path,
    long triangles,
    Optional<String> lod) {
  private record Finding(int block, int node, Box box, Fate fate, Supplier<String> clause) {
    Verdict verdict() {
      return fate.verdict();
    }

    int triangles() {
      return fate.faces();
    }

    Optional<String> lod() {
      if (verdict() != Verdict.DRAWN && verdict() != Verdict.MERGED) {
        return Optional.empty();
      }
      return Optional.of(
          fate.tier()
              .map(Words::of)
              .or(() -> fate.page().map(page -> page.grade().name()))
              .orElse("fine"));
    }
  }

  public static Explanation of(DrawList list, long objectKey) {
    return of(list, objectKey, Lookup.reading(list));
  }

  public static Explanation of(DrawList list, long objectKey, Lookup lookup) {
    Scene scene = list.scene();
    Reasons reasons = new Reasons(list, lookup);
    List<Finding> findings = new ArrayList<>();
    for (Part part : lookup.parts().apply(objectKey)) {
      Box box = scene.blocks().get(part.block()).fine().pieces().box(part.piece());
      Fate found = new Fates(list).of(part.block(), objectKey);
      Verdict verdict = list.hiddenBlocks().unlessOutOfView(found.verdict(), box);
      Fate fate = verdict == found.verdict() ? found : Fate.of(verdict);
      findings.add(
          new Finding(
              part.block(),
              scene.nodeOf(part.block(), objectKey),
              box,
              fate,
              () -> reasons.ofPiece(part, fate)));
    }
    scene
        .ground()
        .terrain()
        .ifPresent(terrain -> addPaint(list, terrain, objectKey, reasons, findings));
    if (findings.isEmpty()) {
      return new Explanation(
          Optional.empty(),
          "Not drawn from anywhere: it has no triangles. It may be a group, or a line or an area that others cover.",
          List.of(),
          0,
          Optional.empty());
    }
    Finding best =
        findings.stream()
            .max(
                Comparator.comparing(Finding::verdict)
                    .thenComparingDouble(
                        finding -> -list.cullingCamera().distanceTo(finding.box())))
            .orElseThrow();
    String where =
        findings.size() == 1
            ? ""
            : "it is in "
                + findings.size()
                + " pieces ("
                + tally(findings)
                + "). In block "
                + scene.blocks().get(best.block()).summary().id()
                + ", ";
    Optional<Impostor> impostor =
        list.impostors()
            .over(best.block())
            .filter(one -> best.fate().page().isPresent() && best.lod().isPresent());
    return new Explanation(
        Optional.of(best.verdict()),
        (best.verdict() == Verdict.DRAWN ? "Drawn: " : "Not drawn: ")
            + where
            + best.clause().get()
            + impostor.map(one -> clauseOn(one, scene)).orElse("")
            + ".",
        scene.index().path(best.node()),
        findings.stream().mapToLong(Finding::triangles).sum(),
        impostor.map(one -> "impostor").or(best::lod));
  }

  private static String clauseOn(Impostor impostor, Scene scene) {
    return "; that model is shown by the impostor of cell %s, a picture with depth that is %d frames old, whose parallax is at most %s pixels%s"
        .formatted(
            scene.levels().name(impostor.cell()),
            impostor.age(),
            Reasons.number(impostor.parallaxPixels()),
            impostor.standsIn()
                ? ", until the geometry is loaded"
                : ", where " + Reasons.number(Impostors.LIMIT_PIXELS) + " are allowed");
  }

  /**
   * Says in a sentence what a frame decided about a node; for a visited one, what that step did.
   */
  public static String ofNode(DrawList list, int node) {
    return ofNode(list, node, Lookup.reading(list));
  }

  public static String ofNode(DrawList list, int node, Lookup lookup) {
    return new Reasons(list, lookup).ofNode(node);
  }

  public boolean isDrawn() {
    return verdict.equals(Optional.of(Verdict.DRAWN));
  }

  /** Names the stage that dropped the object. One with no triangles counts as filtered out. */
  public Optional<String> stage() {
    return verdict.orElse(Verdict.FILTERED).stage();
  }

  /** Paint has no triangles, and is drawn with any patch of terrain under it. */
  private static void addPaint(
      DrawList list,
      SceneTerrain terrain,
      long objectKey,
      Reasons reasons,
      List<Finding> findings) {
    for (int block = 0; block < list.scene().blocks().size(); block++) {
      Box box = Box.EMPTY;
      for (Covers.Area area : list.scene().blocks().get(block).covers().areas()) {
        box =
            area.objectKey() == objectKey
                ? box.union(terrain.boundsWithin(area.rings().extent()))
                : box;
      }
      if (!box.isEmpty()) {
        Box painted = box;
        long patches =
            list.terrain().patches().stream()
                .filter(patch -> patch.bounds().touches(painted))
                .count();
        Verdict verdict =
            patches == 0 || list.culling().filter().shows(objectKey)
                ? list.hiddenBlocks().ofPaint(painted, patches > 0)
                : Verdict.FILTERED;
        findings.add(
            new Finding(
                block,
                list.scene().index().nodeOf(block),
                painted,
                Fate.of(verdict),
                () -> reasons.ofPaint(objectKey, painted, verdict)));
      }
    }
  }

  private static String tally(List<Finding> findings) {
    return findings.stream()
        .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()))
        .descendingMap()
        .entrySet()
        .stream()
        .map(entry -> entry.getValue() + " " + entry.getKey().words())
        .collect(Collectors.joining(", "));
  }
}
