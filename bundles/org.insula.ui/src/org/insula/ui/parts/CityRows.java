package org.insula.ui.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.insula.core.BlockSummary;
import org.insula.core.LandformSummary;
import org.insula.model.city.Source;
import org.insula.store.CityState;
import org.insula.store.ObjectRow;
import org.insula.ui.Icon;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Readings;

/**
 * The rows of the City tree: two folders, and {@link Item}s beneath them. Jobs read them, and what
 * was read last shows meanwhile.
 */
final class CityRows implements Rows<Object> {
  private static final int BLOCKS_KEPT = 256;

  enum Folder {
    SOURCES,
    LANDFORMS
  }

  private final Readings<Folder, Outline> outlines;
  private final Readings<Long, List<ObjectRow>> contents;
  private final Readings<Long, Optional<Long>> owners;
  private final Map<Object, ObjectRow> objects = new HashMap<>();
  private Outline outline;

  /** All above the objects. */
  private record Outline(
      CityState state,
      List<Source> sources,
      Map<Object, String> landforms,
      Map<Object, List<Object>> blocks) {
    static Outline of(CityState state) {
      Outline outline =
          new Outline(state, state.root().getSources(), new LinkedHashMap<>(), new HashMap<>());
      for (LandformSummary land : state.landforms()) {
        outline.landforms.put(new Item.OfLandform(land.key()), land.id());
      }
      for (BlockSummary block : state.blocks()) {
        outline
            .blocks
            .computeIfAbsent(new Item.OfLandform(block.landformKey()), first -> new ArrayList<>())
            .add(new Item.OfBlock(block.key()));
      }
      return outline;
    }
  }

  /** Tells {@code changed} when there are other rows, and {@code located} when there are paths. */
  CityRows(OpenCity city, Runnable changed, Runnable located) {
    outline = new Outline(city.state(), List.of(), Map.of(), Map.of());
    outlines = new Readings<>(city, 1, (state, any) -> Outline.of(state), changed);
    contents = new Readings<>(city, BLOCKS_KEPT, CityRows::ownedBy, changed);
    owners =
        new Readings<>(
            city,
            BLOCKS_KEPT,
            (state, key) -> state.search().object(key).map(ObjectRow::blockKey),
            located);
  }

  private static List<ObjectRow> ownedBy(CityState state, long block) {
    return state.search().inBlock(block).stream()
        .sorted(Comparator.comparing(ObjectRow::objectClass))
        .toList();
  }

  /** Tells whether the rows are those of the present state. If not, they soon will be. */
  boolean isCurrent() {
    return outlines.get(Folder.LANDFORMS).isPresent();
  }

  /** Takes up what has been read. Call it before the tree is refreshed. */
  void reload() {
    objects.clear();
    outline = outlines.last(Folder.LANDFORMS).orElse(outline);
  }

  /** Returns the rows from a root to an item, if they have been read; none if it has no row. */
  Optional<List<Object>> path(Item item) {
    if (item instanceof Item.OfObject object) {
      return owners
          .get(object.key())
          .flatMap(owner -> owner.isEmpty() ? Optional.of(List.of()) : pathIn(owner.get(), item));
    }
    if (item instanceof Item.OfSource) {
      return Optional.of(List.of(Folder.SOURCES, item));
    }
    if (item instanceof Item.OfBlock block) {
      return Optional.of(pathTo(block.key()).toList());
    }
    return Optional.of(
        item instanceof Item.OfLandform ? List.of(Folder.LANDFORMS, item) : List.of());
  }

  private Optional<List<Object>> pathIn(long block, Item item) {
    return contents.get(block).map(read -> Stream.concat(pathTo(block), Stream.of(item)).toList());
  }

  private Stream<Object> pathTo(long block) {
    return outline.state.summary(block).stream()
        .flatMap(
            summary ->
                Stream.of(
                    Folder.LANDFORMS,
                    new Item.OfLandform(summary.landformKey()),
                    new Item.OfBlock(block)));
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
    if (row instanceof Item.OfBlock block) {
      return contents.last(block.key()).map(this::itemsOf).orElse(List.of(Rows.UNREAD));
    }
    return row == Folder.SOURCES
        ? currentSources()
        : row == Folder.LANDFORMS
            ? List.copyOf(outline.landforms.keySet())
            : outline.blocks.getOrDefault(row, List.of());
  }

  private List<Object> itemsOf(List<ObjectRow> owned) {
    List<Object> items = new ArrayList<>();
    for (ObjectRow object : owned) {
      Item item = new Item.OfObject(object.key());
      items.add(item);
      objects.put(item, object);
    }
    return items;
  }

  @Override
  public String[] cells(Object row) {
    if (row instanceof Item.OfObject || row == Rows.UNREAD) {
      return Rows.cellsOf(Optional.ofNullable(objects.get(row)));
    }
    if (row instanceof Item.OfSource item) {
      Source source = outline.sources.get(item.index());
      String name = (source.getFile() + " " + source.getLayer()).strip();
      return new String[] {
        name.isEmpty() ? source.getFormat() : name,
        Figures.count(source.getKept() + source.getRepaired())
      };
    }
    String name =
        row instanceof Item.OfBlock block
            ? outline.state.summary(block.key()).orElseThrow().id()
            : row == Folder.SOURCES ? "Sources" : outline.landforms.getOrDefault(row, "Landforms");
    return new String[] {name, Figures.count(count(row))};
  }

  @Override
  public Image image(Object row) {
    if (row instanceof Item.OfObject || row == Rows.UNREAD) {
      return Rows.imageOf(Optional.ofNullable(objects.get(row)));
    }
    return (row instanceof Folder
            ? Icon.GROUP
            : row instanceof Item.OfBlock
                ? Icon.BLOCK
                : row instanceof Item.OfLandform ? Icon.LANDFORM : Icon.IMPORT)
        .image();
  }

  private List<Object> currentSources() {
    return IntStream.range(0, outline.sources.size())
        .filter(index -> !outline.sources.get(index).isSuperseded())
        .<Object>mapToObj(Item.OfSource::new)
        .toList();
  }

  private int count(Object row) {
    if (row instanceof Item.OfBlock block) {
      return outline.state.summary(block.key()).map(BlockSummary::objects).orElse(0);
    }
    return row == Folder.SOURCES
        ? currentSources().size()
        : row == Folder.LANDFORMS
            ? outline.landforms.size()
            : outline.blocks.getOrDefault(row, List.of()).size();
  }
}
