package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Material;
import org.insula.geometry.ConvexFace;
import org.insula.meshing.Mesher;
import org.insula.meshing.Patterns;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes the chambers of tunnels, halls and pipes. */
final class Chambers {
  /** A ramp's walls rise this far over the ground, which hides the edge of its hole. */
  private static final double PARAPET_METRES = 0.6;

  private static final double PIPE_STEP_METRES = 6;
  private static final double PIPE_TOLERANCE_METRES = 0.1;
  private static final Material TRACK = new Material(0xFFBDB9B5, Patterns.TRACK, false);
  private static final int PIPE = 0xFF2F7FC4;
  private static final int CABLE = 0xFFD9822B;
  private static final double THICKEST_CABLE_METRES = 0.2;

  private Chambers() {}

  /** Takes for each point of the bore's way whether earth lies over it. */
  static List<Chamber> of(Bore bore, boolean[] covered, Levels levels) {
    Chamber.Run run =
        new Chamber.Run(
            bore.way.key,
            Chamber.Kind.TUNNEL,
            bore.gauge.heightMetres,
            bore.gauge == Gauge.RAIL ? TRACK : Material.of(Mesher.colourOf(bore.gauge.floor)));
    int last = covered.length - 1;
    Section[] sections = new Section[covered.length];
    Arrays.setAll(
        sections, i -> Section.of(bore.way, i, bore.halfWidth(), bore.gauge.heightMetres));
    List<Chamber> chambers = new ArrayList<>();
    for (int i = 0; i < last; i++) {
      if (covered[i] && covered[i + 1]) {
        chambers.add(
            new Chamber(
                run,
                sections[i],
                sections[i + 1],
                false,
                cap(sections[i], i == 0),
                cap(sections[i + 1], i + 1 == last)));
      } else {
        Section from = opened(sections[i], i == 0 && bore.mouths[0], levels);
        Section to = opened(sections[i + 1], i + 1 == last && bore.mouths[1], levels);
        chambers.add(
            new Chamber(
                run,
                from,
                to,
                true,
                covered[i]
                    ? portal(sections[i], from, i == 0)
                    : cap(from, i == 0 && !bore.mouths[0]),
                covered[i + 1]
                    ? portal(sections[i + 1], to, i + 1 == last)
                    : cap(to, i + 1 == last && !bore.mouths[1])));
      }
    }
    return chambers;
  }

  /** A hall's floor is its platforms: the tunnels through it cut the beds of their tracks. */
  static Chamber of(long key, Tunnels.Hall hall) {
    Vector2d toLeft =
        new Vector2d(-hall.along().y, hall.along().x).mul(Tunnels.HALL_HALF_WIDTH_METRES);
    Section[] ends = new Section[2];
    Arrays.setAll(
        ends,
        end ->
            Section.of(
                new Vector2d(hall.along())
                    .mul((2 * end - 1) * hall.halfLength())
                    .add(hall.middle()),
                toLeft,
                hall.z() + Tunnels.PLATFORM_METRES,
                Tunnels.HALL_METRES));
    return new Chamber(
        new Chamber.Run(
            key, Chamber.Kind.HALL, Tunnels.HALL_METRES, Material.of(Mesher.colourOf(Cover.PATH))),
        ends[0],
        ends[1],
        false,
        cap(ends[0], true),
        cap(ends[1], true));
  }

  /** Lays a pipe, square in section, with its top at a depth below the ground. */
  static List<Chamber> ofPipe(Way way, double depthMetres, Levels levels) {
    double diameter = 2 * way.halfWidth;
    new WayGraph().add(way, levels.isRaised() ? PIPE_STEP_METRES : Double.MAX_VALUE, 0);
    way.z = new double[way.xy.length / 2];
    Arrays.setAll(way.z, i -> levels.at(way.xy[2 * i], way.xy[2 * i + 1]) - depthMetres - diameter);
    WayGraph.thin(way, PIPE_TOLERANCE_METRES, new boolean[way.z.length]);
    Chamber.Run run =
        new Chamber.Run(
            way.key,
            Chamber.Kind.PIPE,
            0,
            Material.of(diameter <= THICKEST_CABLE_METRES ? CABLE : PIPE));
    List<Chamber> chambers = new ArrayList<>();
    for (int i = 1; i < way.z.length; i++) {
      Section from = Section.of(way, i - 1, way.halfWidth, diameter);
      Section to = Section.of(way, i, way.halfWidth, diameter);
      chambers.add(
          new Chamber(run, from, to, false, cap(from, i == 1), cap(to, i == way.z.length - 1)));
    }
    return chambers;
  }

  private static List<ConvexFace> cap(Section section, boolean wanted) {
    return wanted ? List.of(section.face()) : List.of();
  }

  /**
   * Returns the wall over a tunnel's entrance; at an end it is whole, for the next tunnel to cut.
   */
  private static List<ConvexFace> portal(Section tunnel, Section ramp, boolean isEnd) {
    return List.of(
        isEnd
            ? ramp.face()
            : new Section(tunnel.topLeft(), tunnel.topRight(), ramp.leftTop(), ramp.rightTop())
                .face());
  }

  private static Section opened(Section section, boolean isMouth, Levels levels) {
    double left = levels.at(section.left().x(), section.left().y());
    double right = levels.at(section.right().x(), section.right().y());
    return new Section(
        foot(section.left(), left, isMouth),
        foot(section.right(), right, isMouth),
        left + PARAPET_METRES,
        right + PARAPET_METRES);
  }

  private static Vector3dc foot(Vector3dc corner, double ground, boolean isMouth) {
    return new Vector3d(corner.x(), corner.y(), isMouth ? ground : Math.min(ground, corner.z()));
  }
}
