package org.insula.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.insula.core.BlockSummary;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.policy.Level;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;
import org.insula.geometry.Plans;
import org.insula.io.ReadOptions;
import org.insula.meshing.Patterns;
import org.insula.model.city.City;
import org.insula.model.city.Named;
import org.insula.operations.Services;
import org.insula.store.CityChange;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.store.Expression;
import org.insula.store.ObjectRow;
import org.insula.urban.edit.BlockEdits;
import org.insula.urban.edit.Clipping;
import org.insula.urban.edit.DrawEdits;
import org.insula.urban.edit.GroupEdits;
import org.insula.urban.edit.ImageFile;
import org.insula.urban.edit.LayerEdits;
import org.insula.urban.edit.MaterialEdits;
import org.insula.urban.edit.ModelFile;
import org.insula.urban.edit.ObjectEdits;
import org.insula.urban.edit.Property;
import org.insula.urban.edit.PropertyEdits;
import org.insula.urban.edit.PrototypeEdits;
import org.insula.urban.edit.Transform;
import org.insula.urban.edit.ViewEdits;
import org.insula.urban.generate.Infill;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Every kind of edit, with random arguments. Some are refused. */
final class RandomEdits {
  private static final Progress NONE = Progress.NONE;

  private final Random random;
  private final CityDocument document;
  private final CityState first;
  private final ModelFile model;
  private final ImageFile image;
  private CityState city;

  RandomEdits(long seed, CityDocument document, Path folder) throws IOException {
    random = new Random(seed);
    this.document = document;
    first = document.state();
    city = first;
    model = shed(folder);
    image = ImageFile.read(folder.resolve("wall.png"));
  }

  /** Writes shed.obj, a textured pyramid 4 m wide and 3 m tall, and reads it. */
  static ModelFile shed(Path folder) throws IOException {
    Files.write(folder.resolve("wall.png"), Patterns.png(Patterns.LINING));
    Files.writeString(folder.resolve("shed.mtl"), "newmtl wall\nmap_Kd wall.png\n");
    Files.writeString(
        folder.resolve("shed.obj"),
        "mtllib shed.mtl\nv 0 0 0\nv 4 0 0\nv 4 0 -4\nv 0 0 -4\nv 2 3 -2\nvt 0 0\nvt 1 0\nvt 0 1\nusemtl wall\nf 1/1 2/2 5/3\nf 2/1 3/2 5/3\nf 3/1 4/2 5/3\nf 4/1 1/2 5/3\n");
    return ModelFile.read(
        folder.resolve("shed.obj"),
        Services.readers(),
        new ReadOptions("", Optional.empty(), Map.of(ReadOptions.UP, "y")),
        NONE);
  }

  /**
   * Returns the kinds by name; one whose part or object is lacking throws {@link
   * NoSuchElementException}.
   */
  Map<String, Supplier<CityChange>> kinds() {
    Map<String, Supplier<CityChange>> kinds = new LinkedHashMap<>();
    kinds.put(
        "move",
        () ->
            objects()
                .transform(
                    some(),
                    Transform.move(between(-90, 90), between(-90, 90), random.nextInt(2) * 3)));
    kinds.put(
        "move far",
        () -> objects().transform(one("building"), Transform.move(900, between(-200, 200), 0)));
    kinds.put(
        "turn", () -> objects().transformEach(some(), Transform.turn(place(), between(-180, 180))));
    kinds.put(
        "scale",
        () ->
            objects()
                .transformEach(
                    some(),
                    Transform.scale(
                        place(), between(0.5, 1.5), between(0.5, 1.5), between(0.5, 2))));
    kinds.put("drop", () -> objects().dropToGround(some()));
    kinds.put("delete", () -> objects().delete(some()));
    kinds.put("duplicate", () -> objects().duplicate(some(), Transform.move(30, 20, 0)));
    kinds.put("paste", () -> Clipping.copy(city, some(), NONE).paste(city, place(), NONE));
    kinds.put("hide", () -> objects().setHidden(some(), true));
    kinds.put("lock", () -> objects().setLocked(one("tree"), true));
    kinds.put("level", () -> objects().setLevel(some(), Optional.of(Level.TOP)));
    kinds.put("move corner", () -> objects().moveCorner(one("street").get(0), 0, place()));
    kinds.put(
        "add corner",
        () -> {
          long street = one("street").get(0);
          Coordinate at = place();
          return objects().addCorner(street, at, at);
        });
    kinds.put("remove corner", () -> objects().removeCorner(one("building").get(0), 1));
    kinds.put("reshape", () -> objects().setCorners(one("building").get(0), footprint()));
    kinds.put("building", () -> new DrawEdits(city, NONE).building(footprint(), between(3, 40)));
    kinds.put("area", () -> new DrawEdits(city, NONE).area(footprint(), Cover.GRASS));
    kinds.put(
        "street",
        () ->
            new DrawEdits(city, NONE)
                .street(List.of(place(), place(), place()), Line.Kind.ROAD, 7));
    kinds.put(
        "move street",
        () ->
            objects()
                .transform(one("street"), Transform.move(between(-20, 20), between(-20, 20), 0)));
    kinds.put("delete street", () -> objects().delete(one("street")));
    kinds.put("widen", () -> properties().set(one("street"), Property.WIDTH, "14,5"));
    new TreeMap<>(
            Map.of(
                "storeys",
                "7",
                "height",
                "21",
                "roof",
                "dome",
                "colour",
                "#aa3311",
                "roof-colour",
                "#1133aa",
                "facade",
                "glass",
                "base",
                "40",
                "name",
                "N",
                "attr.a",
                "1"))
        .forEach(
            (name, value) -> kinds.put(name, () -> properties().set(one("building"), name, value)));
    kinds.put("image", () -> properties().setImage(one("building"), image, 2));
    addBlockEdits(kinds);
    addGraphEdits(kinds);
    kinds.replaceAll(
        (name, edit) ->
            () -> {
              city = document.state();
              return edit.get();
            });
    return kinds;
  }

  private void addBlockEdits(Map<String, Supplier<CityChange>> kinds) {
    kinds.put(
        "split",
        () -> {
          Coordinate at = place();
          return blocks()
              .split(blockAt(at), List.of(at, new Coordinate(at.x + 1, at.y + between(-2, 2))));
        });
    kinds.put(
        "merge",
        () -> {
          Coordinate at = place();
          return blocks().merge(List.of(blockAt(at), blockAt(new Coordinate(at.x + 60, at.y))));
        });
    kinds.put("name block", () -> blocks().rename(blockAt(place()), name()));
    kinds.put("clear", () -> blocks().clear(List.of(blockAt(place()))));
    kinds.put(
        "fill",
        () ->
            blocks()
                .fill(
                    city.blocks().stream()
                        .filter(block -> block.objects() < 12)
                        .min(Comparator.comparingDouble(block -> block.bounds().radius()))
                        .orElseThrow()
                        .key(),
                    pick(List.of(Infill.Style.values())),
                    1));
  }

  private void addGraphEdits(Map<String, Supplier<CityChange>> kinds) {
    kinds.put("place", () -> prototypes().place(model, ObjectClass.BUILDING, place(), 30));
    kinds.put("replace", () -> prototypes().replace(one("building"), model));
    kinds.put("define", () -> prototypes().define(one("building").get(0), name()));
    kinds.put(
        "scatter", () -> prototypes().scatter(one("street"), part(City::getPrototypes), 40, 2));
    kinds.put(
        "prototype",
        () ->
            prototypes()
                .transform(
                    part(City::getPrototypes), Transform.scale(new Coordinate(), 1.2, 1.2, 2)));
    kinds.put("add material", () -> new MaterialEdits(city, NONE).add(name(), 0xFF223344));
    kinds.put(
        "apply material",
        () -> new MaterialEdits(city, NONE).apply(one("building"), part(City::getMaterials)));
    kinds.put(
        "material",
        () ->
            new MaterialEdits(city, NONE)
                .setImage(part(City::getMaterials), Optional.of(image), between(1, 4)));
    kinds.put(
        "group",
        () ->
            groups()
                .group(
                    name(),
                    some(),
                    city.root().getGroups().stream().limit(1).map(Named::getKey).toList()));
    kinds.put(
        "move group",
        () ->
            groups()
                .setPlacement(
                    part(City::getGroups),
                    shifted(groups().placement(city.root().getGroups().get(0).getKey()))));
    kinds.put("ungroup", () -> groups().ungroup(part(City::getGroups)));
    kinds.put("propose", () -> layers().proposeEditsSince(first, name()));
    kinds.put("add layer", () -> layers().addLayer(name()));
    kinds.put("to layer", () -> layers().moveToLayer(some(), part(City::getLayers)));
    kinds.put("hide layer", () -> layers().setShown(part(City::getLayers), false));
    kinds.put("activate", () -> layers().activate(part(City::getLayers)));
    kinds.put("flip", () -> layers().showScenario(part(City::getScenarios)));
    kinds.put(
        "delete layer",
        () ->
            random.nextBoolean()
                ? layers().deleteLayer(part(City::getLayers))
                : layers().mergeLayer(part(City::getLayers)));
    kinds.put(
        "view", () -> new ViewEdits(city).saveView(name(), new Vector3d(1, 2, 3), new Vector3d()));
    kinds.put(
        "sun", () -> new ViewEdits(city).setSun(LocalDate.of(2025, 6, 21), between(5, 20), true));
  }

  private static GroupEdits.Placement shifted(GroupEdits.Placement old) {
    return new GroupEdits.Placement(
        old.x() + 15, old.y(), old.z(), old.turnDegrees() + 10, old.scale());
  }

  private List<Coordinate> footprint() {
    Coordinate at = place();
    return List.of(
        at,
        new Coordinate(at.x + between(5, 20), at.y),
        new Coordinate(at.x + 12, at.y + 15),
        new Coordinate(at.x, at.y + between(5, 20)));
  }

  private Coordinate place() {
    ObjectRow near = city.search().object(one("building").get(0)).orElseThrow();
    return new Coordinate(near.x() + between(-40, 40), near.y() + between(-40, 40));
  }

  private long blockAt(Coordinate at) {
    return city.blocksNear(new Envelope(at)).stream()
        .map(BlockSummary::key)
        .filter(key -> city.block(key).outline().intersects(Plans.FACTORY.createPoint(at)))
        .findFirst()
        .orElseThrow();
  }

  private List<Long> some() {
    return Stream.of("building", "building", "tree", pick(List.of("green", "street", "land")))
        .flatMap(kind -> one(kind).stream())
        .toList();
  }

  private List<Long> one(String objectClass) {
    return List.of(
        pick(city.search().keys(Expression.parse("class = '" + objectClass + "'"), NONE)));
  }

  private long part(Function<City, List<? extends Named>> kind) {
    return pick(kind.apply(city.root())).getKey();
  }

  private <T> T pick(List<T> choices) {
    return choices.stream()
        .skip(random.nextInt(Math.max(1, choices.size())))
        .findFirst()
        .orElseThrow();
  }

  private String name() {
    return "Name " + random.nextInt(1_000_000);
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private ObjectEdits objects() {
    return new ObjectEdits(city, NONE);
  }

  private PropertyEdits properties() {
    return new PropertyEdits(city, NONE);
  }

  private BlockEdits blocks() {
    return new BlockEdits(city, NONE);
  }

  private PrototypeEdits prototypes() {
    return new PrototypeEdits(city, NONE);
  }

  private GroupEdits groups() {
    return new GroupEdits(city, NONE);
  }

  private LayerEdits layers() {
    return new LayerEdits(city, NONE);
  }
}
