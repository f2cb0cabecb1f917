package org.insula.operations.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.insula.core.Json;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.shape.Line;
import org.insula.index.BqrTree;
import org.insula.scene.Scene;
import org.insula.store.CityChange;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.store.ObjectRow;
import org.insula.urban.edit.DrawEdits;
import org.insula.urban.edit.ObjectEdits;
import org.insula.urban.edit.PropertyEdits;
import org.insula.urban.edit.Transform;
import org.locationtech.jts.geom.Coordinate;

/**
 * Times edits of a city, from the call until the scene has them, and prints JSON. It saves nothing.
 * Its one argument is the city file.
 */
public final class EditBench {
  private static final int ROUNDS = 21;
  private static final int BULK_OBJECTS = 100_000;
  private static final Progress NONE = Progress.NONE;

  private final Map<String, Object> figures = new LinkedHashMap<>();
  private final CityDocument document;
  private Scene scene;

  private EditBench(CityDocument document) {
    this.document = document;
    scene = Scene.build(document.state(), new BqrTree(), NONE).withLevels(NONE);
  }

  public static void main(String[] arguments) {
    try (CityDocument document = CityDocument.open(Path.of(arguments[0]))) {
      EditBench bench = new EditBench(document);
      bench.time(
          "move",
          (city, house) ->
              new ObjectEdits(city, NONE)
                  .transform(List.of(house.key()), Transform.move(30, 0, 0)));
      bench.time(
          "street",
          (city, house) ->
              new DrawEdits(city, NONE)
                  .street(
                      List.of(
                          new Coordinate(house.x() - 100, house.y()),
                          new Coordinate(house.x() + 100, house.y() + 9)),
                      Line.Kind.ROAD,
                      7));
      bench.bulk();
      System.out.println(Json.write(bench.figures));
    }
  }

  private void time(String name, BiFunction<CityState, ObjectRow, CityChange> edit) {
    Random random = new Random(name.length());
    List<Long> edits = new ArrayList<>();
    List<Long> wholes = new ArrayList<>();
    while (edits.size() < ROUNDS) {
      CityState city = document.state();
      city.search().inBlock(city.blocks().get(random.nextInt(city.blocks().size())).key()).stream()
          .filter(row -> row.objectClass() == ObjectClass.BUILDING)
          .findFirst()
          .ifPresent(
              house -> {
                long start = System.nanoTime();
                document.execute(edit.apply(city, house));
                edits.add(millisSince(start));
                scene = scene.update(document.state(), NONE);
                wholes.add(millisSince(start));
                scene = scene.withLevels(NONE);
              });
    }
    long first = wholes.get(0);
    Collections.sort(edits);
    Collections.sort(wholes);
    figures.put(name + "Ms", edits.get(ROUNDS / 2));
    figures.put(name + "WithSceneMs", wholes.get(ROUNDS / 2));
    figures.put(name + "FirstMs", first);
  }

  private void bulk() {
    CityState city = document.state();
    List<Long> keys =
        city.blocks().stream()
            .map(block -> city.search().inBlock(block.key()))
            .flatMap(List::stream)
            .limit(BULK_OBJECTS)
            .map(ObjectRow::key)
            .toList();
    long start = System.nanoTime();
    CityChange change = new PropertyEdits(city, NONE).setAttributeText(keys, "surveyed", "true");
    document.execute(change);
    figures.put("bulkMs", millisSince(start));
    figures.put("bulkObjects", (long) change.changedObjects());
    start = System.nanoTime();
    document.commands().undo();
    figures.put("undoMs", millisSince(start));
  }

  private static long millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1_000_000;
  }
}
