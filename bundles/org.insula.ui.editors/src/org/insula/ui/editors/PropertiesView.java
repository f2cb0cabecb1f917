package org.insula.ui.editors;

import java.util.List;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.CityView;

/** Edits the selected object, and describes any other selection, or else the city. */
public final class PropertiesView extends CityView {
  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    StackLayout stack = new StackLayout();
    parent.setLayout(stack);
    ObjectForm form = new ObjectForm(parent, city);
    FactSheet facts = new FactSheet(parent, city);
    Runnable show =
        () -> {
          List<Item> items = city.selection().items();
          if (items.size() == 1
              && items.get(0) instanceof Item.OfObject object
              && form.show(object.key())) {
            stack.topControl = form.control();
          } else {
            form.clear();
            facts.show(items);
            stack.topControl = facts.control();
          }
          parent.layout();
        };
    city.selection().listen(parent, show);
    city.edited().listen(parent, show);
    show.run();
    return parent;
  }
}
