package org.insula.lod.reduce;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.insula.geometry.IntList;

/** Numbered boxes around plans, side by side in one array, so that a scan of them all is quick. */
final class Reaches {
  private final double margin;
  private double[] boxes = new double[64]; // west, east, south, north
  private final IntList numbers = new IntList();

  /** Each box reaches this far beyond its plan. */
  Reaches(double marginMetres) {
    margin = marginMetres;
  }

  /** The numbers must rise. */
  void add(int number, Plan plan) {
    if (4 * numbers.size() == boxes.length) {
      boxes = Arrays.copyOf(boxes, 2 * boxes.length);
    }
    System.arraycopy(boxOf(plan), 0, boxes, 4 * numbers.size(), 4);
    numbers.add(number);
  }

  /** Returns the numbers of the boxes that touch a plan's, in order. */
  int[] near(Plan plan) {
    double[] box = boxOf(plan);
    double west = box[0];
    double east = box[1];
    double south = box[2];
    double north = box[3];
    double[] all = boxes;
    IntList found = new IntList();
    for (int at = 0, end = 4 * numbers.size(); at < end; at += 4) {
      if (all[at] <= east && all[at + 1] >= west && all[at + 2] <= north && all[at + 3] >= south) {
        found.add(numbers.get(at / 4));
      }
    }
    return found.toArray();
  }

  /** Forgets the boxes whose numbers fail a test. */
  void retain(IntPredicate wanted) {
    int kept = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (wanted.test(numbers.get(i))) {
        System.arraycopy(boxes, 4 * i, boxes, 4 * kept, 4);
        numbers.set(kept++, numbers.get(i));
      }
    }
    numbers.truncate(kept);
  }

  private double[] boxOf(Plan plan) {
    double[] xy = plan.xy();
    double[] box = {xy[0], xy[0], xy[1], xy[1]};
    for (int at = 2; at < 2 * plan.ringEnds()[0]; at++) {
      int low = 2 * (at & 1);
      box[low] = Math.min(box[low], xy[at]);
      box[low + 1] = Math.max(box[low + 1], xy[at]);
    }
    return new double[] {box[0] - margin, box[1] + margin, box[2] - margin, box[3] + margin};
  }
}
