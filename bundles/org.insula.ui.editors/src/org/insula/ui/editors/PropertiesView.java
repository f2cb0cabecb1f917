package org.insula.ui.editors;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.editors.properties.ObjectForm;
import org.insula.ui.parts.CityView;
import org.insula.ui.parts.LatestJob;

/** Edits the selected objects, and describes any other selection, or else the city. */
public final class PropertiesView extends CityView {
  private static final String TASK = "Reading properties";

  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    StackLayout stack = new StackLayout();
    parent.setLayout(stack);
    ObjectForm form = new ObjectForm(parent, city);
    FactSheet facts = new FactSheet(parent, city);
    LatestJob reading = new LatestJob(city, parent);
    Consumer<List<Item>> describe =
        items ->
            facts.show(
                items,
                () -> {
                  stack.topControl = facts.control();
                  parent.layout();
                });
    Consumer<ObjectForm.Content> edit =
        content -> {
          if (content.survey().keys().isEmpty()) {
            describe.accept(List.of());
          } else {
            form.show(content);
            stack.topControl = form.control();
            parent.layout();
          }
        };
    Runnable show =
        () -> {
          List<Long> keys = city.selection().objectKeys();
          CityState state = city.state();
          if (keys.isEmpty()) {
            reading.cancel();
            describe.accept(city.selection().items());
          } else {
            facts.cancel();
            reading.start(
                TASK,
                progress -> ObjectForm.Content.read(state, keys, progress),
                edit,
                failure -> Work.tell(TASK, failure));
          }
        };
    city.selection().listen(parent, show);
    city.edited().listen(parent, show);
    show.run();
    return parent;
  }
}
