package org.insula.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.insula.core.ObjectClass;
import org.insula.core.Refusal;
import org.insula.model.city.City;
import org.insula.operations.edit.EditRun;
import org.insula.store.CityChange;
import org.insula.urban.edit.GroupEdits;
import org.insula.urban.edit.ImageFile;
import org.insula.urban.edit.LayerEdits;
import org.insula.urban.edit.ObjectEdits;
import org.insula.urban.edit.Parts;
import org.insula.urban.edit.PropertyEdits;
import org.insula.urban.edit.PrototypeEdits;
import org.insula.urban.edit.Transform;
import org.insula.urban.edit.Typed;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import picocli.CommandLine.Option;

/**
 * The flags of {@code edit} that alter the objects of {@code --where}, or those just added. They
 * apply in this order.
 */
final class ObjectEditFlags {
  @Option(names = "--unlock", description = "Let edits change them again.")
  boolean unlock;

  @Option(names = "--duplicate", description = "Add copies; the other flags then apply to those.")
  boolean duplicate;

  @Option(
      names = "--replace",
      paramLabel = "MODEL",
      description = "Stand a glTF or OBJ model in their place, keeping ids and attributes.")
  @Nullable Path replace;

  @Option(
      names = "--corners",
      paramLabel = "X,Y,X,Y...",
      description = "Give one object a new footprint or centre line.")
  @Nullable String corners;

  @Option(
      names = "--scale",
      paramLabel = "S|SX,SY,SZ",
      description = "Scale about their common middle.")
  @Nullable String scale;

  @Option(
      names = "--rotate",
      paramLabel = "DEGREES",
      description = "Turn anticlockwise about their common middle.")
  @Nullable String rotate;

  @Option(names = "--each", description = "Scale and turn each about its own middle.")
  boolean each;

  @Option(
      names = "--move",
      paramLabel = "DX,DY,DZ",
      description = "Move by metres. With a DZ of 0, what stands on the ground stays on it.")
  @Nullable String move;

  @Option(names = "--drop", description = "Stand them on the ground.")
  boolean drop;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Set attr.NAME, name, class, x, y, base, height, storeys, roof, roof-height, roof-colour, colour, facade, width or level. May be repeated.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--unset",
      paramLabel = "attr.NAME",
      description = "Remove an attribute. May be repeated.")
  List<String> unset = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "low, intermediate, advanced, top, or auto to follow the policy.")
  @Nullable String level;

  @Option(
      names = "--texture",
      paramLabel = "IMAGE",
      description = "Cover their walls with an image.")
  @Nullable Path texture;

  @Option(
      names = "--texture-size",
      paramLabel = "METRES",
      description = "The wall that one repeat covers; default 3.")
  String textureSize = String.valueOf(ImageFile.USUAL_REPEAT_METRES);

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "Put them in a group, which is made if need be.")
  @Nullable String group;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "Put them in a layer, which is made if need be.")
  @Nullable String layer;

  @Option(
      names = "--scatter",
      paramLabel = "WHAT",
      description = "Line these streets with tree, a prototype's name or a model file.")
  @Nullable String scatter;

  @Option(
      names = "--spacing",
      paramLabel = "METRES",
      description = "Between scattered objects; default 12.")
  String spacing = "12";

  @Option(names = "--hide", description = "Leave them out of pictures.")
  boolean hide;

  @Option(names = "--show", description = "Draw them again.")
  boolean show;

  @Option(names = "--lock", description = "Have edits refuse them.")
  boolean lock;

  @Option(names = "--delete", description = "Delete them.")
  boolean delete;

  /** Reads the values, and returns the edits that they ask for. */
  List<Consumer<EditRun>> steps(Subcommand command) {
    Steps steps = new Steps(command);
    steps.when(unlock, run -> run.alter(objects(run).setLocked(run.chosen(), false)));
    steps.when(
        duplicate, run -> run.add(objects(run).duplicate(run.chosen(), Transform.move(0, 0, 0))));
    addShaping(steps);
    addValues(steps);
    addFiling(steps);
    if (hide && show) {
      throw command.usage("Give --hide or --show, not both.");
    }
    return steps.list;
  }

  private void addShaping(Steps steps) {
    steps.with(
        replace,
        (run, file) ->
            run.alter(
                new PrototypeEdits(run.city(), run.progress())
                    .replace(run.chosen(), run.model(file))));
    steps.with(
        "--corners",
        corners,
        Typed::points,
        (run, points) -> {
          if (run.chosen().size() != 1) {
            throw new Refusal(
                "--corners needs exactly one object, but " + run.chosen().size() + " are chosen.");
          }
          run.alter(objects(run).setCorners(run.chosen().get(0), points));
        });
    steps.with(
        "--scale",
        scale,
        ObjectEditFlags::factors,
        (run, by) -> transform(run, Transform.scale(new Coordinate(), by[0], by[1], by[2])));
    steps.with(
        "--rotate",
        rotate,
        Typed::number,
        (run, degrees) -> transform(run, Transform.turn(new Coordinate(), degrees)));
    steps.with(
        "--move",
        move,
        text -> Steps.numbers(text, 3),
        (run, by) ->
            run.alter(objects(run).transform(run.chosen(), Transform.move(by[0], by[1], by[2]))));
    steps.when(drop, run -> run.alter(objects(run).dropToGround(run.chosen())));
  }

  private void addValues(Steps steps) {
    settings.forEach(
        setting ->
            steps.with(
                "--set",
                setting,
                Steps::pair,
                (run, pair) -> run.alter(properties(run).set(run.chosen(), pair[0], pair[1]))));
    unset.forEach(
        name ->
            steps.when(
                true,
                run ->
                    run.alter(
                        properties(run)
                            .removeAttribute(run.chosen(), PropertyEdits.attributeName(name)))));
    steps.with(
        "--level",
        level,
        PropertyEdits::level,
        (run, chosen) -> run.alter(objects(run).setLevel(run.chosen(), chosen)));
    steps.with(
        texture,
        (run, file) ->
            run.alter(
                properties(run)
                    .setImage(run.chosen(), ImageFile.read(file), Typed.metres(textureSize))));
  }

  private void addFiling(Steps steps) {
    steps.with(group, ObjectEditFlags::group);
    steps.with(
        layer,
        (run, name) -> {
          long key =
              run.part(
                  City::getLayers,
                  name,
                  () -> new LayerEdits(run.city(), run.progress()).addLayer(name));
          run.alter(new LayerEdits(run.city(), run.progress()).moveToLayer(run.chosen(), key));
        });
    steps.with(scatter, this::scatter);
    steps.when(hide || show, run -> run.alter(objects(run).setHidden(run.chosen(), hide)));
    steps.when(lock, run -> run.alter(objects(run).setLocked(run.chosen(), true)));
    steps.when(delete, run -> run.alter(objects(run).delete(run.chosen())));
  }

  private void transform(EditRun run, Transform transform) {
    ObjectEdits edits = objects(run);
    run.alter(
        each
            ? edits.transformEach(run.chosen(), transform)
            : edits.transform(run.chosen(), transform.about(edits.pivot(run.chosen()))));
  }

  private void scatter(EditRun run, String what) {
    long prototype = what.equals("tree") ? PrototypeEdits.TREE : prototype(run, what);
    run.add(
        new PrototypeEdits(run.city(), run.progress())
            .scatter(
                run.chosen(),
                prototype,
                Typed.metres(spacing),
                PrototypeEdits.USUAL_FROM_KERB_METRES));
  }

  private static long prototype(EditRun run, String what) {
    if (!Files.isRegularFile(Path.of(what))) {
      return Parts.named(run.city().root().getPrototypes(), "prototype", what).getKey();
    }
    CityChange added =
        new PrototypeEdits(run.city(), run.progress())
            .add(run.model(Path.of(what)), ObjectClass.FURNITURE);
    run.apply(added);
    return added.created().get(0);
  }

  private static void group(EditRun run, String name) {
    GroupEdits groups = new GroupEdits(run.city(), run.progress());
    run.alter(
        Parts.find(run.city().root().getGroups(), name)
            .map(known -> groups.moveInto(known.getKey(), run.chosen(), List.of()))
            .orElseGet(() -> groups.group(name, run.chosen(), List.of())));
  }

  /** One factor may have a decimal comma. */
  private static double[] factors(String text) {
    if (Typed.numbers(text).length >= 3) {
      return Steps.numbers(text, 3);
    }
    double factor = Typed.number(text);
    return new double[] {factor, factor, factor};
  }

  private static ObjectEdits objects(EditRun run) {
    return new ObjectEdits(run.city(), run.progress());
  }

  private static PropertyEdits properties(EditRun run) {
    return new PropertyEdits(run.city(), run.progress());
  }
}
