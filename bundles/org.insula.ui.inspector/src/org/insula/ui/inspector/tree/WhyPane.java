package org.insula.ui.inspector.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.insula.geometry.Ray;
import org.insula.index.SpatialIndex;
import org.insula.scene.Pick;
import org.insula.scene.Scene;
import org.insula.store.CityState;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Probe;
import org.insula.ui.city.Readings;
import org.insula.ui.parts.Afterwards;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Ink;
import org.insula.ui.parts.LatestJob;
import org.insula.visibility.DrawList;
import org.insula.visibility.Explanation;
import org.insula.visibility.Lookup;

/**
 * Says why the selected object or node is or is not drawn, or else what the last step did, with the
 * path from the root.
 */
final class WhyPane {
  private static final int LINES = 6;
  private static final int READINGS_KEPT = 100;
  private static final Answer INVITATION =
      new Answer("Why is this drawn, or not?", "Select an object anywhere, or a node above.", "");

  private final OpenCity city;
  private final StyledText text;
  private final LatestJob loading;
  private final Readings<Long, String> ids;
  private final Readings<Sighting, Optional<Pick>> picks;
  private Optional<Item> asked = Optional.empty();

  private record Sighting(Probe probe, Ray ray) {}

  private record Answer(String question, String reason, String path) {}

  WhyPane(Composite parent, OpenCity city) {
    this.city = city;
    loading = new LatestJob(city, parent);
    // While the view moves, each answer leads to new questions.
    Afterwards again = new Afterwards(parent, this::update);
    ids = new Readings<>(city, READINGS_KEPT, CityState::objectId, this::update);
    picks =
        new Readings<>(
            city,
            READINGS_KEPT,
            (state, sighting) -> sighting.probe.seen(sighting.ray),
            again::ask);
    GridDataFactory.fillDefaults()
        .indent(0, -5)
        .applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    text.setMargins(8, 0, 8, 0);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, LINES * text.getLineHeight())
        .applyTo(text);
    show(INVITATION);
  }

  /** Answers once a job has loaded the blocks of the first selected object. */
  void update() {
    Optional<Item> first = city.selection().items().stream().findFirst();
    if (text.isDisposed() || loading.isRunning() && first.equals(asked)) {
      return;
    }
    asked = first;
    Scene scene = city.scene();
    loading.look(
        "Explaining",
        progress -> Located.of(first.stream().toList(), scene),
        located ->
            NodeRows.lastFrame(city)
                .filter(frame -> frame.scene() == scene)
                .ifPresent(frame -> answer(frame, first, located)));
  }

  private void answer(DrawList frame, Optional<Item> item, Located located) {
    Probe probe = new Probe(frame.scene(), false, frame.culling().filter(), true);
    Lookup lookup =
        new Lookup(
            located::parts,
            key -> ids.last(key).orElse("…"),
            ray -> picks.get(new Sighting(probe, ray)).orElse(Optional.empty()));
    show(
        item.flatMap(chosen -> answer(frame, chosen, located, lookup))
            .or(() -> lastStep(frame, lookup))
            .orElse(INVITATION));
  }

  private Optional<Answer> answer(DrawList frame, Item item, Located located, Lookup lookup) {
    SpatialIndex index = frame.scene().index();
    if (item instanceof Item.OfObject object) {
      Explanation why = Explanation.of(frame, object.key(), lookup);
      return located
          .id(object.key())
          .map(
              id ->
                  new Answer(
                      "Why is " + Figures.oneLine(id) + (why.isDrawn() ? " drawn?" : " not drawn?"),
                      why.reason(),
                      path(index, why.path())));
    }
    if (item instanceof Item.OfVehicle chosen) {
      return new VehicleRows(city)
          .why(~chosen.vehicle())
          .map(
              why ->
                  new Answer(
                      "Why is "
                          + Figures.oneLine(
                              city.traffic().traffic().orElseThrow().id(chosen.vehicle()))
                          + (why.isDrawn() ? " drawn?" : " not drawn?"),
                      why.reason(),
                      path(index, why.path())));
    }
    if (item instanceof Item.OfBlock block) {
      return frame.scene().nodeOf(block.key()).stream()
          .mapToObj(node -> ofNode(frame, "Node ", node, lookup))
          .findFirst();
    }
    return item instanceof Item.OfNode node && node.node() < index.nodeCount()
        ? Optional.of(ofNode(frame, "Node ", node.node(), lookup))
        : Optional.empty();
  }

  private static Optional<Answer> lastStep(DrawList frame, Lookup lookup) {
    int steps = frame.trace().stepCount();
    return steps == frame.culling().stepLimit()
        ? Optional.of(
            ofNode(
                frame,
                "Step " + Figures.count(steps) + ": node ",
                frame.trace().node(steps - 1),
                lookup))
        : Optional.empty();
  }

  private static Answer ofNode(DrawList frame, String lead, int node, Lookup lookup) {
    SpatialIndex index = frame.scene().index();
    String block =
        index.wholeBlock(node) == SpatialIndex.NO_BLOCK
            ? ""
            : index.blocks().get(index.wholeBlock(node)).id();
    return new Answer(
        lead + index.key(node) + (index.key(node).contains(block) ? "" : ", block " + block),
        Explanation.ofNode(frame, node, lookup),
        path(index, index.path(node)));
  }

  /** Each key repeats its parent's, so only what it adds is spelled. */
  private static String path(SpatialIndex index, List<Integer> nodes) {
    return nodes.stream()
        .map(node -> node == SpatialIndex.ROOT ? index.key(node) : index.node(node).label())
        .collect(Collectors.joining(" › "));
  }

  private void show(Answer answer) {
    String all = answer.question + "\n" + answer.reason + "\n" + answer.path;
    if (!all.equals(text.getText())) {
      text.setText(all);
      text.setStyleRange(new StyleRange(0, answer.question.length(), null, null, SWT.BOLD));
      text.setStyleRange(
          new StyleRange(
              all.length() - answer.path.length(), answer.path.length(), Ink.TEXT.color(), null));
    }
  }
}
