package org.insula.visibility;

import static org.insula.visibility.Reasons.number;

import org.insula.core.Words;
import org.insula.core.policy.Level;
import org.insula.core.policy.LodPolicy;
import org.insula.scene.LevelTree;
import org.insula.scene.Page;
import org.insula.visibility.Fates.Fate;
import org.insula.visibility.LevelRule.Mode;
import org.insula.visibility.LevelRule.Tier;

/** Puts a frame's choice of a level of detail into words. */
record LevelReasons(DrawList list, int block, long objectKey, Fate fate) {
  /** Returns a clause, which is empty if there was no choice to make. */
  String clause() {
    if (rule().mode() == Mode.FINE
        && fate.page().filter(page -> page.grade().level() > 0).isEmpty()) {
      return "";
    }
    String why = fate.tier().map(this::ofTier).or(() -> fate.page().map(this::ofPage)).orElse("");
    return why + list.strain().tightBudget().map(this::ofBudget).orElse("");
  }

  private String ofBudget(String budget) {
    return "; " + budget + " makes the policy " + number(rule().coarsening()) + " times coarser";
  }

  private String ofTier(Tier tier) {
    Level level = list.chooser().level(block, objectKey);
    LodPolicy policy = rule().policy();
    double metres = list.chooser().metres(block, objectKey);
    double range =
        switch (tier) {
              case FINE -> policy.fineMetres(level);
              case MEDIUM -> policy.mediumMetres(level);
              case ROUGH, NONE -> policy.roughMetres(level);
            }
            / rule().coarsening();
    String reach =
        "its level is %s, so its %s model shows up to %s m, and it is %s m away"
            .formatted(
                Words.of(level),
                Words.of(tier == Tier.NONE ? Tier.ROUGH : tier),
                number(range),
                number(metres));
    return level == Level.TOP && metres > range
        ? reach + ", but a top object is never dropped"
        : reach;
  }

  private String ofPage(Page page) {
    LevelTree tree = list.scene().levels();
    int cell = list.cut().proxyOver(block);
    boolean proxy = cell != LevelTree.NO_CELL;
    Page.Grade grade = page.grade();
    double metres = proxy ? list.cut().metres(cell) : list.chooser().metres(block);
    String model =
        proxy
            ? "cell " + tree.name(cell) + " is drawn as one proxy"
            : "its block is drawn at level " + grade.level() + " (" + grade.name() + ")";
    if (proxy ? !rule().merges(cell, metres) : isStandIn(grade, metres)) {
      return model + " until the wanted level is loaded";
    }
    if (rule().mode() == Mode.FORCED) {
      return model + ", as level " + rule().policy().forcedLevel().orElse(0) + " is forced";
    }
    if (!proxy && rule().needsFine(block, metres)) {
      return model + ", as coarser ones have neither inner walls nor anything below ground";
    }
    return model
        + byPolicy(grade, proxy ? tree.highest(cell) : list.scene().highest(block), metres);
  }

  /**
   * Under the distance policy, a block that has all it wants is mixed, unless it needs to be fine.
   */
  private boolean isStandIn(Page.Grade grade, double metres) {
    return rule().mode() == Mode.DISTANCE && !rule().needsFine(block, metres)
        || rule().level(block, metres) != grade.level();
  }

  private String byPolicy(Page.Grade grade, Level highest, double metres) {
    String top =
        grade.merged() && list.scene().weights().isTop(objectKey)
            ? ", and a top object keeps a shape of its own in it"
            : "";
    if (rule().mode() == Mode.DISTANCE) {
      return ", being "
          + number(metres)
          + " m away, where the range of its "
          + Words.of(highest)
          + " objects ends at "
          + number(rule().policy().roughMetres(highest) / rule().coarsening())
          + " m"
          + top;
    }
    if (grade.level() > 0) {
      return ", whose " + error(grade, highest, metres) + top;
    }
    Page[] ladder = list.scene().levels().ladder(block);
    return ladder.length == 1
        ? ", and has no lighter one"
        : ", as the next level's " + error(ladder[1].grade(), highest, metres);
  }

  private String error(Page.Grade grade, Level highest, double metres) {
    return "error of %s m spans %s pixels from %s m, where %s are allowed for its highest level, %s"
        .formatted(
            number(grade.errorMetres()),
            number(
                grade.errorMetres()
                    * list.cullingCamera().focalPixels()
                    / Math.max(Camera.NEAR_METRES, metres)),
            number(metres),
            number(rule().allowedPixels(grade, highest, metres)),
            Words.of(highest));
  }

  private LevelRule rule() {
    return list.rule();
  }
}
