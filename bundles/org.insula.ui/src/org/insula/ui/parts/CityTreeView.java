package org.insula.ui.parts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.insula.core.BlockSummary;
import org.insula.core.Words;
import org.insula.store.ObjectRow;
import org.insula.ui.Icon;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;

/** Lists the blocks of a city, and the objects of each block that is opened. */
public final class CityTreeView extends CityView {
  @Override
  protected Control createContent(Composite parent, OpenCity city) {
    CityRows rows = new CityRows(city);
    PagedTree<Item> tree = new PagedTree<>(parent, rows);
    Columns.add(tree.tree(), "", 70, SWT.LEFT);
    Columns.add(tree.tree(), "", 30, SWT.RIGHT);
    Runnable reveal = () -> tree.reveal(city.selection().items().stream().map(rows::path).toList());
    tree.onSelect(items -> city.selection().set(items, tree.tree()));
    tree.tree()
        .addListener(
            SWT.DefaultSelection, event -> city.viewpoint().frame(city.boundsOfSelection()));
    city.selection().listen(tree.tree(), reveal);
    city.edited()
        .listen(
            tree.tree(),
            () -> {
              rows.objects.clear();
              tree.refresh();
            });
    tree.refresh();
    tree.openFirst();
    reveal.run();
    return tree.tree();
  }

  private static final class CityRows implements Rows<Item> {
    private final OpenCity city;
    private final Map<Item, ObjectRow> objects = new HashMap<>();

    CityRows(OpenCity city) {
      this.city = city;
    }

    List<Item> path(Item item) {
      return item instanceof Item.OfObject object
          ? city.state()
              .search()
              .object(object.key())
              .map(row -> List.<Item>of(new Item.OfBlock(row.blockKey()), item))
              .orElse(List.of())
          : List.of(item);
    }

    @Override
    public List<Item> roots() {
      return city.state().blocks().stream()
          .<Item>map(block -> new Item.OfBlock(block.key()))
          .toList();
    }

    @Override
    public boolean hasChildren(Item item) {
      return summary(item).filter(block -> block.objects() > 0).isPresent();
    }

    @Override
    public List<Item> children(Item item) {
      List<ObjectRow> owned = city.state().search().inBlock(summary(item).orElseThrow().key());
      owned.forEach(row -> objects.put(new Item.OfObject(row.key()), row));
      return owned.stream()
          .sorted(Comparator.comparing(ObjectRow::objectClass))
          .<Item>map(row -> new Item.OfObject(row.key()))
          .toList();
    }

    @Override
    public String[] cells(Item item) {
      Optional<BlockSummary> block = summary(item);
      if (block.isPresent()) {
        return new String[] {"Block " + block.get().id(), Figures.count(block.get().objects())};
      }
      ObjectRow row = Objects.requireNonNull(objects.get(item));
      return new String[] {
        row.name().isEmpty() ? row.id() : row.name(), Words.of(row.objectClass())
      };
    }

    @Override
    public String plural(Item item) {
      return item instanceof Item.OfBlock ? "Blocks" : "Objects";
    }

    @Override
    public Image image(Item item) {
      return Optional.ofNullable(objects.get(item))
          .map(row -> Icon.of(row.objectClass()))
          .orElse(Icon.BLOCK)
          .image();
    }

    private Optional<BlockSummary> summary(Item item) {
      return item instanceof Item.OfBlock block
          ? city.state().summary(block.key())
          : Optional.empty();
    }
  }
}
