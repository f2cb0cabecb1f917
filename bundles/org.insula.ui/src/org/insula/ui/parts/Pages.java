package org.insula.ui.parts;

import java.util.ArrayList;
import java.util.List;

/** Splits a long list into nested pages, since GTK slows to a halt on a tree node of thousands. */
final class Pages {
  static final int WIDEST = 200;

  private Pages() {}

  /** The children of a node from one index up to another. */
  record Page(int from, int to) {
    boolean holds(int index) {
      return from <= index && index < to;
    }

    /** Returns at most {@link #WIDEST} pages that cover this one, or none if it is short enough. */
    List<Page> split() {
      long step = 1;
      while (step * WIDEST < to - from) {
        step *= WIDEST;
      }
      List<Page> pages = new ArrayList<>();
      for (long at = from; step > 1 && at < to; at += step) {
        pages.add(new Page((int) at, (int) Math.min(to, at + step)));
      }
      return pages;
    }
  }
}
