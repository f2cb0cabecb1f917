package org.insula.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.insula.geometry.Box;

/**
 * Parts nodes into four clusters of equal size, as the BRLO-tree's paper does. The seeds are the
 * nodes nearest the centres of the quadrants. The squared distance is halved between rectangles
 * that touch, and a cluster that is too large hands its farthest members to the others.
 */
final class BalancedKMeans {
  private static final int K = 4;

  private BalancedKMeans() {}

  /**
   * Needs at least four nodes. Each round after the first moves the seeds to their clusters'
   * middles.
   */
  static List<List<Node>> cluster(List<Node> nodes, int rounds) {
    Box all = Volume.box(nodes, List.of()).bounds();
    List<Node> free = new ArrayList<>(nodes);
    List<Box> seeds = new ArrayList<>();
    for (int digit = 0; digit < K; digit++) {
      Box quadrant = Cells.part(all, digit, 2);
      seeds.add(box(free.remove(nearest(free, quadrant.centreX(), quadrant.centreY()))));
    }
    List<List<Node>> clusters = assign(nodes, seeds);
    for (int round = 1; round < rounds; round++) {
      clusters = assign(nodes, clusters.stream().map(BalancedKMeans::middle).toList());
    }
    return clusters;
  }

  private static List<List<Node>> assign(List<Node> nodes, List<Box> seeds) {
    List<List<Node>> clusters =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int[] unlimited = {nodes.size(), nodes.size(), nodes.size(), nodes.size()};
    nodes.forEach(node -> join(node, clusters, seeds, unlimited));
    List<Integer> bySize =
        IntStream.range(0, K)
            .boxed()
            .sorted(Comparator.comparingInt(k -> -clusters.get(k).size()))
            .toList();
    int[] limits = new int[K];
    List<Node> handedOver = new ArrayList<>();
    for (int k = 0; k < K; k++) {
      limits[k] = nodes.size() / K + (bySize.indexOf(k) < nodes.size() % K ? 1 : 0);
      List<Node> cluster = clusters.get(k);
      if (cluster.size() > limits[k]) {
        Box seed = seeds.get(k);
        cluster.sort(Comparator.comparingDouble(node -> distance(node, seed)));
        List<Node> farthest = cluster.subList(limits[k], cluster.size());
        handedOver.addAll(farthest);
        farthest.clear();
      }
    }
    // Those with most to lose choose first, or the last would have to cross the whole rectangle.
    List<Box> open =
        IntStream.range(0, K)
            .filter(k -> clusters.get(k).size() < limits[k])
            .mapToObj(seeds::get)
            .toList();
    handedOver.sort(Comparator.comparingDouble(node -> -regret(node, open)));
    handedOver.forEach(node -> join(node, clusters, seeds, limits));
    return clusters;
  }

  private static double regret(Node node, List<Box> seeds) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (Box seed : seeds) {
      least = Math.min(least, distance(node, seed));
      greatest = Math.max(greatest, distance(node, seed));
    }
    return greatest - least;
  }

  private static void join(Node node, List<List<Node>> clusters, List<Box> seeds, int[] limits) {
    int best = -1;
    for (int k = 0; k < K; k++) {
      if (clusters.get(k).size() < limits[k]
          && (best < 0 || distance(node, seeds.get(k)) < distance(node, seeds.get(best)))) {
        best = k;
      }
    }
    clusters.get(best).add(node);
  }

  private static double distance(Node node, Box seed) {
    Box box = box(node);
    boolean touch =
        box.minX() <= seed.maxX()
            && seed.minX() <= box.maxX()
            && box.minY() <= seed.maxY()
            && seed.minY() <= box.maxY();
    return squared(box, seed.centreX(), seed.centreY()) * (touch ? 0.5 : 1);
  }

  private static Box middle(List<Node> cluster) {
    return box(
        cluster.get(nearest(cluster, mean(cluster, Box::centreX), mean(cluster, Box::centreY))));
  }

  private static double mean(List<Node> nodes, ToDoubleFunction<Box> measure) {
    return nodes.stream().map(BalancedKMeans::box).mapToDouble(measure).sum() / nodes.size();
  }

  private static int nearest(List<Node> nodes, double x, double y) {
    int best = 0;
    for (int i = 1; i < nodes.size(); i++) {
      best = squared(box(nodes.get(i)), x, y) < squared(box(nodes.get(best)), x, y) ? i : best;
    }
    return best;
  }

  private static double squared(Box box, double x, double y) {
    return (box.centreX() - x) * (box.centreX() - x) + (box.centreY() - y) * (box.centreY() - y);
  }

  private static Box box(Node node) {
    return node.volume().bounds();
  }
}
