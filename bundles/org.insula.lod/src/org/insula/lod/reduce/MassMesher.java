package org.insula.lod.reduce;

import java.util.ArrayList;
import java.util.List;
import org.insula.core.shape.Material;
import org.insula.meshing.MeshBuilder;
import org.insula.meshing.Walling;
import org.insula.meshing.Walls;

/** Meshes masses that stand together, without the walls that one of them hides of another. */
final class MassMesher {
  /** A slit narrower than this share of the tolerance counts as closed. */
  private static final double SLIT_SHARE = 0.1;

  private final List<Mass> masses;
  private final Reaches reaches;
  private final double slit;
  private final boolean withFacades;

  MassMesher(List<Mass> masses, double toleranceMetres) {
    this.masses = masses;
    slit = SLIT_SHARE * toleranceMetres;
    withFacades = Swatches.keepsTextures(toleranceMetres);
    reaches = new Reaches(slit);
    for (int i = 0; i < masses.size(); i++) {
      reaches.add(i, masses.get(i).plan());
    }
  }

  void add(int number, MeshBuilder mesh) {
    Mass mass = masses.get(number);
    Plan plan = mass.plan();
    Walling wall =
        withFacades ? mass.paint().facade() : Walling.plain(Colours.rounded(mass.paint().wall()));
    Walls walls = new Walls(wall, mass.span().bottom(), mass.span().top());
    List<Plan> covers = covers(number);
    int[] next = plan.successors();
    for (int from = 0; from < next.length; from++) {
      if (covers.isEmpty() || !isHidden(plan, from, next[from], covers)) {
        walls.add(plan.xy(), 2 * from, 2 * next[from], mesh);
      }
    }
    if (mass.span().isAloft()) {
      mesh.use(Material.of(wall.material().colour()));
      plan.fill(mass.span().bottom(), false, mesh);
    }
    mesh.use(
        Material.of(
            withFacades ? mass.paint().roof() : Colours.rounded(mass.paint().top(plan.area()))));
    plan.fill(mass.span().top(), true, mesh);
  }

  /** Returns the plans of the neighbours that reach from its foot to its top. */
  private List<Plan> covers(int number) {
    Mass.Span span = masses.get(number).span();
    List<Plan> covers = new ArrayList<>(4);
    for (int other : reaches.near(masses.get(number).plan())) {
      if (other != number) {
        Mass.Span its = masses.get(other).span();
        if (its.top() >= span.top() - slit && (!its.isAloft() || its.bottom() <= span.bottom())) {
          covers.add(masses.get(other).plan());
        }
      }
    }
    return covers;
  }

  private boolean isHidden(Plan plan, int from, int to, List<Plan> covers) {
    double length = plan.length(from, to);
    double east = (plan.x(to) - plan.x(from)) / length;
    double north = (plan.y(to) - plan.y(from)) / length;
    double inset = Math.min(2 * slit, length / 4);
    int steps = 2 + (int) Math.min(64, length / (20 * slit));
    for (int step = 0; step <= steps; step++) {
      double along = inset + (length - 2 * inset) * step / steps;
      if (!isCovered(
          plan.x(from) + east * along + north * slit,
          plan.y(from) + north * along - east * slit,
          covers)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCovered(double x, double y, List<Plan> covers) {
    for (Plan cover : covers) {
      if (cover.contains(x, y)) {
        return true;
      }
    }
    return false;
  }
}
