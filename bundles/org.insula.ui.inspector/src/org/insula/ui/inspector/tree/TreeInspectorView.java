package org.insula.ui.inspector.tree;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.parts.CityView;

/**
 * Lists the nodes of any index with what the last frame decided about each, and explains that of
 * the selection.
 */
public final class TreeInspectorView extends CityView {
  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 0).spacing(0, 5).applyTo(parent);
    new IndexBar(parent, city);
    Marks marks = new Marks(city, parent);
    StepBar steps = new StepBar(parent, city, marks);
    new ColourBar(parent, city, marks);
    NodeTree tree = new NodeTree(parent, city);
    WhyPane why = new WhyPane(parent, city);
    steps.onStep(
        node -> {
          tree.reveal(List.of(node));
          why.update();
        });
    city.selection().listen(parent, why::update);
    Controls.followFrames(
        city,
        tree.control(),
        () -> {
          tree.relabel();
          why.update();
        });
    // A frozen or coloured view must not outlive the controls that undo it.
    parent.addListener(SWT.Dispose, event -> marks.clear());
    return tree.control();
  }
}
