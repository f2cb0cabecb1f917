package org.insula.visibility;

import java.util.List;
import org.insula.geometry.Box;
import org.insula.visibility.occlusion.Hiders;
import org.insula.visibility.occlusion.Hiders.Hider;

/** Puts into words what hides a box. */
final class OcclusionReasons {
  private static final int MOST_NAMED = 3;

  private OcclusionReasons() {}

  /** Returns a clause about a box that the portals, the horizon or the occlusion buffer hides. */
  static String of(DrawList list, Lookup lookup, Box box, Verdict verdict) {
    if (verdict == Verdict.BEYOND_PORTALS) {
      return PortalReasons.of(list, box, lookup.ids());
    }
    List<Hider> hiders = Hiders.of(list, box, lookup.picks());
    List<String> names = hiders.stream().limit(MOST_NAMED).map(one -> name(lookup, one)).toList();
    String last =
        hiders.size() > MOST_NAMED
            ? hiders.size() - MOST_NAMED + " more"
            : names.isEmpty() ? "nearer things" : names.get(names.size() - 1);
    List<String> others =
        names.subList(0, hiders.size() > MOST_NAMED ? MOST_NAMED : Math.max(0, names.size() - 1));
    return "it is hidden behind "
        + (others.isEmpty() ? "" : String.join(", ", others) + " and ")
        + last
        + ": its box, "
        + Reasons.number(list.cullingCamera().distanceTo(box))
        + " m away, "
        + (verdict == Verdict.OCCLUDED
            ? "is covered in the occlusion buffer"
            : "lies under the occlusion horizon");
  }

  private static String name(Lookup lookup, Hider hider) {
    return hider
            .objectKey()
            .map(
                key ->
                    key > 0 ? lookup.ids().apply(key) : key == 0 ? "the ground" : "a coarse model")
            .orElse("the terrain")
        + " ("
        + Reasons.number(hider.metres())
        + " m away)";
  }
}
