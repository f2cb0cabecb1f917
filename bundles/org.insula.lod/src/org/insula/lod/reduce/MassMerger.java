package org.insula.lod.reduce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import org.insula.lod.reduce.Mass.Fit;
import org.insula.lod.reduce.Mass.Paint;
import org.insula.lod.reduce.Mass.Span;

/**
 * Replaces two masses by their convex hull, the most alike first, for as long as the error allows.
 * So a row of houses becomes one prism, and at a greater tolerance a whole block does.
 */
final class MassMerger {
  private static final int JOINS_BETWEEN_SWEEPS = 32;

  private final double tolerance;
  private final double mostColourDifference;
  private final double leastBuiltShare;
  private final List<Mass> masses = new ArrayList<>();
  private final List<Hull.Summary> summaries = new ArrayList<>();
  private final Reaches reaches;
  private final BitSet alive = new BitSet();
  private final PriorityQueue<Pair> pairs =
      new PriorityQueue<>((a, b) -> Double.compare(a.cost, b.cost));

  private record Pair(int a, int b, Span span, Fit fit, double cost) {}

  private MassMerger(double tolerance) {
    this.tolerance = tolerance;
    reaches = new Reaches(tolerance / 2);
    // From far away, single roofs and the gaps between them blur.
    mostColourDifference = 20 + 6 * tolerance;
    leastBuiltShare = 0.6 * Math.min(1, 8 / tolerance);
  }

  static List<Mass> merge(List<Mass> given, double toleranceMetres) {
    MassMerger merger = new MassMerger(toleranceMetres);
    given.forEach(merger::add);
    while (!merger.pairs.isEmpty()) {
      Pair pair = merger.pairs.remove();
      if (merger.alive.get(pair.a) && merger.alive.get(pair.b)) {
        merger.join(pair);
      }
    }
    return merger.alive.stream().mapToObj(merger.masses::get).toList();
  }

  private void add(Mass mass) {
    int number = masses.size();
    masses.add(mass);
    summaries.add(Hull.Summary.of(mass.hull().plan()));
    for (int other : reaches.near(mass.plan())) {
      if (alive.get(other)) {
        offer(other, number);
      }
    }
    reaches.add(number, mass.plan());
    alive.set(number);
  }

  /** Most pairs are overtaken before their turn, so their hull is only estimated here. */
  private void offer(int first, int second) {
    Mass a = masses.get(first);
    Mass b = masses.get(second);
    int difference =
        Math.max(
            Colours.difference(a.paint().roof(), b.paint().roof()),
            Colours.difference(a.paint().wall(), b.paint().wall()) / 2);
    if (difference > mostColourDifference || a.span().isAloft() != b.span().isAloft()) {
      return;
    }
    double built = a.paint().builtArea() + b.paint().builtArea();
    double share = b.paint().builtArea() / built;
    Span span = span(a.span(), b.span(), share);
    Fit fit =
        new Fit(
            Math.max(
                a.fit().grown() + a.hull().gapMetres(), b.fit().grown() + b.hull().gapMetres()),
            Math.max(a.fit().shrunk(), b.fit().shrunk()),
            Math.max(a.fit().loose(), b.fit().loose()));
    if (fit.error(span) <= tolerance) {
      double builtShare =
          Math.min(1, built / Hull.estimatedArea(summaries.get(first), summaries.get(second)));
      if (builtShare >= 0.9 * leastBuiltShare) {
        double cost =
            fit.error(span) / tolerance + difference / mostColourDifference + 3 * (1 - builtShare);
        pairs.add(new Pair(first, second, span, fit, cost));
      }
    }
  }

  private void join(Pair pair) {
    Paint a = masses.get(pair.a).paint();
    Paint b = masses.get(pair.b).paint();
    Hull hull = Hull.of(masses.get(pair.a).hull().plan(), masses.get(pair.b).hull().plan());
    Fit fit = pair.fit.plus(hull.gapMetres(), 0);
    double built = a.builtArea() + b.builtArea();
    double area = hull.plan().area();
    if (fit.error(pair.span) <= tolerance && built >= leastBuiltShare * area) {
      double share = b.builtArea() / built;
      Paint paint =
          new Paint(
              Colours.mix(a.roof(), b.roof(), share),
              Colours.mix(a.wall(), b.wall(), share),
              a.facade(),
              Math.min(built, area));
      alive.clear(pair.a);
      alive.clear(pair.b);
      if (masses.size() % JOINS_BETWEEN_SWEEPS == 0) {
        reaches.retain(alive::get);
      }
      add(new Mass(hull.plan(), new Hull(hull.plan(), 0), pair.span, fit, paint));
    }
  }

  private static Span span(Span a, Span b, double shareOfB) {
    double bottom = Math.min(a.bottom(), b.bottom());
    return new Span(
        Math.min(a.ground(), b.ground()),
        bottom,
        a.isAloft() ? Math.max(a.highestBottom(), b.highestBottom()) : bottom,
        Math.min(a.lowestTop(), b.lowestTop()),
        a.top() + (b.top() - a.top()) * shareOfB,
        Math.max(a.highestTop(), b.highestTop()));
  }
}
