package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.shape.Cover;
import org.insula.geometry.Plans;
import org.insula.geometry.Ray;
import org.insula.index.Invariants;
import org.insula.operations.Cities;
import org.insula.operations.Services;
import org.insula.scene.Pick;
import org.insula.scene.Scene;
import org.insula.store.CityChange;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.store.Expression;
import org.insula.store.ObjectRow;
import org.insula.store.codec.PackNames;
import org.insula.store.codec.Packs;
import org.insula.store.codec.Xmi;
import org.insula.urban.edit.Validation;
import org.insula.urban.layout.BlockPlan;
import org.insula.urban.layout.Layout;
import org.insula.urban.layout.Parcels;
import org.insula.urban.layout.Seating;
import org.joml.Vector3d;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/**
 * Runs every kind of edit in a random order, and compares the outcome with what is built from
 * scratch.
 */
class EditSequenceTest {
  private static final Progress NONE = Progress.NONE;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void anySequenceOfEditsEqualsARebuildAndUndoesAndSaves(long seed) throws IOException {
    Path file = folder.resolve("city.insula");
    Cities.generate(file, 120, seed, false, NONE);
    if (seed % 2 == 0) {
      Insula.json("edit", file, "--remove-terrain");
    }
    List<Object> last;
    try (CityDocument document = CityDocument.open(file)) {
      List<Object> first = contents(document.state());
      List<Scene> scenes =
          Services.indexes().stream()
              .map(index -> Scene.build(document.state(), index, NONE))
              .collect(Collectors.toList());
      Map<String, Supplier<CityChange>> kinds = new RandomEdits(seed, document, folder).kinds();
      List<String> waiting = new ArrayList<>(kinds.keySet());
      Random random = new Random(seed);
      for (int attempt = 0; attempt < 400 && !waiting.isEmpty(); attempt++) {
        String kind = waiting.get(random.nextInt(waiting.size()));
        if (ran(document, kinds.get(kind))) {
          waiting.remove(kind);
          scenes.set(
              attempt % scenes.size(),
              scenes.get(attempt % scenes.size()).update(document.state(), NONE));
          if (waiting.size() % 16 == 0) {
            document.save();
            assertSound(document.state());
          }
        }
      }
      assertThat(waiting).as("edits that never found what they need").hasSizeLessThan(5);
      scenes.forEach(scene -> assertSameAsRebuilt(scene.update(document.state(), NONE)));
      assertSound(document.state());
      last = contents(document.state());

      document.save();
      while (document.commands().canUndo()) {
        document.commands().undo();
      }
      assertThat(contents(document.state())).isEqualTo(first);
      document.save();
      while (document.commands().canRedo()) {
        document.commands().redo();
      }
      document.save();
    }
    try (CityDocument reopened = CityDocument.open(file)) {
      assertThat(contents(reopened.state())).isEqualTo(last);
    }
  }

  private static boolean ran(CityDocument document, Supplier<CityChange> edit) {
    CityChange change;
    try {
      change = edit.get();
    } catch (Refusal | NoSuchElementException lacking) {
      return false;
    }
    document.execute(change);
    return true;
  }

  static List<Object> contents(CityState city) {
    List<Object> all = new ArrayList<>(List.of(Packs.hash(Xmi.save(city.root()))));
    city.blocks().forEach(block -> all.add(city.block(block.key())));
    city.blocks()
        .forEach(
            block ->
                city.block(block.key()).allObjects().stream()
                    .flatMap(PackNames::images)
                    .forEach(image -> all.add(city.image(image).length)));
    city.search().forEach(Expression.ALL, all::add, NONE);
    return all;
  }

  private static void assertSameAsRebuilt(Scene updated) {
    Scene rebuilt = Scene.build(updated.city(), updated.indexBuilder(), NONE);
    assertThat(Invariants.faults(updated.index())).as(updated.indexBuilder().name()).isEmpty();
    assertThat(drawn(updated)).isEqualTo(drawn(rebuilt));
    assertThat(updated.ground().horizon()).isEqualTo(rebuilt.ground().horizon());
    assertThat(updated.weights().tops()).isEqualTo(rebuilt.weights().tops());
    Random random = new Random(0);
    for (int i = 0; i < 40; i++) {
      Ray ray =
          new Ray(
              new Vector3d(random.nextGaussian() * 150, random.nextGaussian() * 150, 300),
              new Vector3d(random.nextGaussian(), random.nextGaussian(), -4).normalize());
      assertThat(updated.pick(ray).map(Pick::distance))
          .isEqualTo(rebuilt.pick(ray).map(Pick::distance));
    }
  }

  private static List<Object> drawn(Scene scene) {
    return scene.blocks().stream()
        .<Object>map(
            block ->
                List.of(
                    block.summary(),
                    block.fine().triangles().count(),
                    Arrays.toString(block.fine().triangles().objectKeys())))
        .toList();
  }

  /** Checks what import promises of every city, and the ground against a layout of the whole. */
  static void assertSound(CityState city) {
    List<BlockSnapshot> blocks =
        city.blocks().stream().map(block -> city.block(block.key())).toList();
    Envelope rectangle = new Envelope();
    Layout layout = new Layout();
    for (BlockSnapshot block : blocks) {
      rectangle.expandToInclude(block.outline().getEnvelopeInternal());
      assertThat(city.search().inBlock(block.key()).stream().map(ObjectRow::key))
          .containsExactlyElementsOf(block.features().stream().map(Feature::key).toList());
      for (Feature feature : block.features()) {
        layout.add(feature, 0);
        assertThat(
                block
                    .outline()
                    .distance(Plans.FACTORY.createPoint(Parcels.centreOf(feature).orElseThrow())))
            .as(feature.id())
            .isLessThan(0.1);
        city.terrain()
            .ifPresent(
                terrain -> assertThat(Seating.seat(feature, terrain.field())).isEqualTo(feature));
      }
    }
    assertThat(blocks.stream().map(BlockSnapshot::id)).doesNotHaveDuplicates();
    assertThat(blocks.stream().mapToDouble(block -> block.outline().getArea()).sum())
        .isCloseTo(rectangle.getArea(), within(1.0));
    assertThat(new Validation().check(city, NONE))
        .noneMatch(problem -> problem.error() && !problem.message().contains("version"));
    layout.finish(Optional.empty(), NONE);
    for (BlockSnapshot block : blocks) {
      Map<Cover, Double> difference = new EnumMap<>(Cover.class);
      block
          .ground()
          .forEach(patch -> difference.merge(patch.cover(), patch.area().getArea(), Double::sum));
      layout
          .ground(new BlockPlan("", block.outline(), new int[0]))
          .forEach(patch -> difference.merge(patch.cover(), -patch.area().getArea(), Double::sum));
      // A line is drawn to within 0.5 m, and where it is thinned depends on its junctions.
      assertThat(difference.values())
          .as(block.id() + " " + difference)
          .allMatch(squareMetres -> Math.abs(squareMetres) < 0.1 * block.outline().getLength());
    }
  }
}
