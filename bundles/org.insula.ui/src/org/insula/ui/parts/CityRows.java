package org.insula.ui.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.insula.core.BlockSummary;
import org.insula.core.Words;
import org.insula.model.city.Source;
import org.insula.store.CityState;
import org.insula.store.ObjectRow;
import org.insula.ui.Icon;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;

/** The rows of the City tree: two folders, and {@link Item}s beneath them. */
final class CityRows implements Rows<Object> {
  enum Folder {
    SOURCES,
    LANDFORMS
  }

  private final OpenCity city;
  private final Map<Object, ObjectRow> objects = new HashMap<>();
  private final Map<Object, String> landforms = new LinkedHashMap<>();
  private final Map<Object, List<Object>> blocks = new HashMap<>();
  private List<Source> sources = List.of();

  CityRows(OpenCity city) {
    this.city = city;
    reload();
  }

  void reload() {
    objects.clear();
    landforms.clear();
    blocks.clear();
    city.state()
        .landforms()
        .forEach(land -> landforms.put(new Item.OfLandform(land.key()), land.id()));
    city.state()
        .blocks()
        .forEach(
            block ->
                blocks
                    .computeIfAbsent(
                        new Item.OfLandform(block.landformKey()), first -> new ArrayList<>())
                    .add(new Item.OfBlock(block.key())));
    sources = city.state().root().getSources();
  }

  List<Object> path(Item item) {
    if (item instanceof Item.OfObject object) {
      return city.state()
          .search()
          .object(object.key())
          .map(
              row ->
                  Stream.concat(path(new Item.OfBlock(row.blockKey())).stream(), Stream.of(item))
                      .toList())
          .orElse(List.of());
    }
    if (item instanceof Item.OfSource) {
      return List.of(Folder.SOURCES, item);
    }
    if (item instanceof Item.OfBlock block) {
      return city.state()
          .summary(block.key())
          .map(
              summary ->
                  List.<Object>of(
                      Folder.LANDFORMS, new Item.OfLandform(summary.landformKey()), item))
          .orElse(List.of());
    }
    return item instanceof Item.OfLandform ? List.of(Folder.LANDFORMS, item) : List.of();
  }

  @Override
  public List<Object> roots() {
    return List.of(Folder.SOURCES, Folder.LANDFORMS);
  }

  @Override
  public boolean hasChildren(Object row) {
    return count(row) > 0;
  }

  @Override
  public List<Object> children(Object row) {
    CityState state = city.state();
    if (row instanceof Item.OfBlock block) {
      List<ObjectRow> owned = state.search().inBlock(block.key());
      owned.forEach(object -> objects.put(new Item.OfObject(object.key()), object));
      return owned.stream()
          .sorted(Comparator.comparing(ObjectRow::objectClass))
          .<Object>map(object -> new Item.OfObject(object.key()))
          .toList();
    }
    return row == Folder.SOURCES
        ? currentSources()
        : row == Folder.LANDFORMS
            ? List.copyOf(landforms.keySet())
            : blocks.getOrDefault(row, List.of());
  }

  @Override
  public String[] cells(Object row) {
    if (row instanceof Item.OfObject) {
      ObjectRow object = Objects.requireNonNull(objects.get(row));
      return new String[] {
        object.name().isEmpty() ? object.id() : object.name(), Words.of(object.objectClass())
      };
    }
    if (row instanceof Item.OfSource item) {
      Source source = sources.get(item.index());
      String name = (source.getFile() + " " + source.getLayer()).strip();
      return new String[] {
        name.isEmpty() ? source.getFormat() : name,
        Figures.count(source.getKept() + source.getRepaired())
      };
    }
    String name =
        row instanceof Item.OfBlock block
            ? city.state().summary(block.key()).orElseThrow().id()
            : row == Folder.SOURCES ? "Sources" : landforms.getOrDefault(row, "Landforms");
    return new String[] {name, Figures.count(count(row))};
  }

  @Override
  public Image image(Object row) {
    if (row instanceof Item.OfObject) {
      return Icon.of(Objects.requireNonNull(objects.get(row)).objectClass()).image();
    }
    return (row instanceof Folder
            ? Icon.GROUP
            : row instanceof Item.OfBlock
                ? Icon.BLOCK
                : row instanceof Item.OfLandform ? Icon.LANDFORM : Icon.IMPORT)
        .image();
  }

  private List<Object> currentSources() {
    return IntStream.range(0, sources.size())
        .filter(index -> !sources.get(index).isSuperseded())
        .<Object>mapToObj(Item.OfSource::new)
        .toList();
  }

  private int count(Object row) {
    if (row instanceof Item.OfBlock block) {
      return city.state().summary(block.key()).map(BlockSummary::objects).orElse(0);
    }
    return row == Folder.SOURCES
        ? currentSources().size()
        : row == Folder.LANDFORMS ? landforms.size() : blocks.getOrDefault(row, List.of()).size();
  }
}
