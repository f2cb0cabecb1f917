package org.insula.ui.editors.lod;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.insula.core.policy.LodPolicy;
import org.insula.ui.Work;
import org.insula.ui.city.Colouring;
import org.insula.ui.city.Frame;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.TabPage;
import org.insula.ui.editors.policy.Legend;
import org.insula.ui.editors.policy.Panels;
import org.insula.ui.editors.policy.PolicyButtons;
import org.insula.ui.editors.policy.PolicyForm;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.Style;
import org.insula.visibility.DrawList;

/** Edits the LOD policy, and shows the levels that it chooses. */
public final class LodPage implements TabPage {
  private static final int[] COLOURS = {
    0x7DC27A, 0xE9D35E, 0xF0A04B, 0xE0705C, 0xC872B4, 0x8F7FD0, 0x5B93D6, 0x4FB8B8, 0x8C96A6
  };
  private static final Colouring BY_LOD = frame -> piece -> colourOf(piece.grade().level());

  private final OpenCity city;
  private final Button coloured;
  private final Legend legend;
  private final Label shortfall;
  private final LevelStrip strip;
  private boolean shown;

  public LodPage(Composite page, OpenCity city) {
    this.city = city;
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 0).spacing(0, 2).applyTo(page);
    Composite bar = Controls.row(page, 4);
    PolicyForm form = new PolicyForm(page, city);
    addForcedLevel(bar, form);
    coloured =
        Controls.button(
            bar,
            SWT.CHECK,
            "Colour by LOD",
            "Colour each model by its level of detail",
            on -> colour());
    coloured.setSelection(true);
    legend = new Legend(bar);
    PolicyButtons.add(bar, city, form, policies -> policies.with(LodPolicy.DEFAULT));
    shortfall = Style.REFUSED.label(page, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(8, 0)
        .hint(40, SWT.DEFAULT)
        .exclude(true)
        .applyTo(shortfall);

    SashForm halves = new SashForm(page, SWT.HORIZONTAL | SWT.SMOOTH);
    Controls.fill(halves);
    Composite left = Panels.scrolling(halves, LodFields.COLUMNS);
    ((GridLayout) left.getLayout()).verticalSpacing = 1;
    new LodFields(left, form);
    LodPolicy.Kind[] kind = {form.policies().lod().kind()};
    form.follow(
        left,
        policies -> {
          // Ranges take three lines, where errors take one.
          if (policies.lod().kind() != kind[0]) {
            kind[0] = policies.lod().kind();
            Panels.fit(left);
          }
        });
    Composite right = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(0, 4).spacing(0, 2).applyTo(right);
    strip = new LevelStrip(right, city);
    new ErrorGauge(right, city);
    halves.setWeights(58, 42);
    Controls.followFrames(city, bar, () -> city.lastFrame().ifPresent(this::show));
  }

  @Override
  public void setShown(boolean value) {
    shown = value;
    strip.setActive(value);
    colour();
  }

  private static int colourOf(int level) {
    return COLOURS[Math.min(level, COLOURS.length - 1)];
  }

  private static void addForcedLevel(Composite bar, PolicyForm form) {
    Stream<String> levels =
        IntStream.rangeClosed(0, LodPolicy.COARSEST_FORCED_LEVEL)
            .mapToObj(level -> "Force level " + level);
    Combo forced =
        Controls.combo(
            bar,
            Stream.concat(Stream.of("Automatic"), levels).toList(),
            chosen ->
                form.commit(
                    "Force Level",
                    policies ->
                        policies.with(
                            policies
                                .lod()
                                .withForcedLevel(
                                    chosen == 0
                                        ? OptionalInt.empty()
                                        : OptionalInt.of(chosen - 1)))));
    forced.setToolTipText("Draw everything at one level of detail; 0 is the finest");
    GridDataFactory.swtDefaults().applyTo(forced);
    form.follow(forced, policies -> forced.select(policies.lod().forcedLevel().orElse(-1) + 1));
  }

  private void colour() {
    city.drawing()
        .setEditorColouring(
            Optional.of(BY_LOD).filter(colours -> shown && coloured.getSelection()));
  }

  private void show(Frame frame) {
    DrawList list = frame.drawList();
    Map<Integer, String> names = new TreeMap<>();
    for (int entry = 0; entry < list.size(); entry++) {
      names.putIfAbsent(list.page(entry).grade().level(), list.page(entry).grade().name());
    }
    legend.show(
        names.entrySet().stream()
            .map(
                level ->
                    new Legend.Entry(
                        colourOf(level.getKey()),
                        level.getKey() + " " + level.getValue(),
                        level.getKey().toString()))
            .toList());
    String text = Work.literal(frame.shortfall().orElse(""));
    if (!text.equals(shortfall.getText())) {
      shortfall.setText(text);
      Controls.show(shortfall, !text.isEmpty());
    }
  }
}
