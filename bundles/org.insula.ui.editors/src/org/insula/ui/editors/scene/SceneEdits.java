package org.insula.ui.editors.scene;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.ReadOptions;
import org.insula.model.city.Named;
import org.insula.operations.Services;
import org.insula.scene.Scene;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.insula.ui.city.EditQueue;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.city.SelectedObjects;
import org.insula.urban.edit.GroupEdits;
import org.insula.urban.edit.ImageFile;
import org.insula.urban.edit.LayerEdits;
import org.insula.urban.edit.Layers;
import org.insula.urban.edit.MaterialEdits;
import org.insula.urban.edit.ModelFile;
import org.insula.urban.edit.Parts;
import org.insula.urban.edit.PrototypeEdits;
import org.insula.urban.edit.ViewEdits;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Asks for what an edit of the scene graph needs, and starts it. */
record SceneEdits(Shell shell, OpenCity city) {
  private static final int NEW_MATERIAL = 0xFFC08060;

  /** An edit of the objects that some items stand for. */
  interface OfObjects {
    CityChange prepare(CityState state, Progress progress, Set<Long> objects);
  }

  void run(String task, EditQueue.Edit edit) {
    city.edits().run(task, edit);
  }

  void run(String task, List<Item> items, OfObjects edit) {
    Scene scene = city.scene();
    run(
        task,
        (state, progress) ->
            edit.prepare(state, progress, SelectedObjects.keys(items, scene, state, progress)));
  }

  List<Item> selected() {
    return city.selection().items();
  }

  boolean hasSelection() {
    return !selected().isEmpty();
  }

  /** Returns the selected object, if there is exactly one. */
  OptionalLong sample() {
    return selected().size() == 1 && selected().get(0) instanceof Item.OfObject object
        ? OptionalLong.of(object.key())
        : OptionalLong.empty();
  }

  /** Makes the edits so far a scenario, or with none starts an empty one. */
  void makeScenario() {
    city.edits()
        .inTurn(
            () -> {
              int count = city.looseEdits().count();
              CityState start = city.looseEdits().start();
              if (count == 0) {
                startScenario();
              } else {
                askName(
                        Kind.SCENARIO,
                        "Make Scenario",
                        "Proposal",
                        (count == 1
                                ? "The edit so far becomes"
                                : "The " + count + " edits so far become")
                            + " a proposal, and the city as it was stays a scenario too. Name the proposal:")
                    .ifPresent(
                        name ->
                            run(
                                "Make Scenario",
                                (state, progress) ->
                                    new LayerEdits(state, progress)
                                        .proposeEditsSince(start, name)));
              }
            });
  }

  void startScenario() {
    askName(
            Kind.SCENARIO,
            "Start Scenario",
            "Proposal",
            "Later edits go into a new proposal, and the city as it is stays a scenario too. Name the proposal:")
        .ifPresent(
            name ->
                run(
                    "Start Scenario",
                    (state, progress) -> new LayerEdits(state, progress).propose(name)));
  }

  void saveShownLayers() {
    askName(
            Kind.SCENARIO,
            "Save Shown Layers",
            "Scenario",
            "Name the scenario that shows these layers:")
        .ifPresent(
            name ->
                run(
                    "Save Scenario",
                    (state, progress) ->
                        new LayerEdits(state, progress)
                            .saveScenario(name, Layers.shown(state.root()))));
  }

  void flip() {
    run("Flip Scenario", (state, progress) -> new LayerEdits(state, progress).showNextScenario());
  }

  void addLayer() {
    askName(Kind.LAYER)
        .ifPresent(
            name ->
                run(
                    "Add Layer",
                    (state, progress) -> new LayerEdits(state, progress).addLayer(name)));
  }

  void group(List<Item> items, List<Long> groups) {
    askName(Kind.GROUP)
        .ifPresent(
            name ->
                run(
                    "Group",
                    items,
                    (state, progress, objects) ->
                        new GroupEdits(state, progress).group(name, objects, groups)));
  }

  void addMaterial() {
    askName(Kind.MATERIAL)
        .ifPresent(
            name ->
                run(
                    "Add Material",
                    (state, progress) ->
                        new MaterialEdits(state, progress).add(name, NEW_MATERIAL)));
  }

  void definePrototype() {
    long sample = sample().orElseThrow();
    askName(Kind.PROTOTYPE)
        .ifPresent(
            name ->
                run(
                    "Make Prototype",
                    (state, progress) -> new PrototypeEdits(state, progress).define(sample, name)));
  }

  void readPrototype() {
    askModel()
        .ifPresent(
            file ->
                run(
                    "Add Prototype",
                    (state, progress) ->
                        new PrototypeEdits(state, progress)
                            .add(model(file, progress), ObjectClass.BUILDING)));
  }

  void replaceModel(Part prototype) {
    askModel()
        .ifPresent(
            file ->
                run(
                    "Replace Prototype",
                    (state, progress) ->
                        new PrototypeEdits(state, progress)
                            .setModel(prototype.key(), model(file, progress))));
  }

  void chooseImage(Part material) {
    askFile("Choose an Image for Walls", "*.png;*.jpg;*.jpeg")
        .ifPresent(
            file ->
                run(
                    "Change Material",
                    (state, progress) ->
                        new MaterialEdits(state, progress)
                            .setImage(
                                material.key(),
                                Optional.of(ImageFile.read(file)),
                                ImageFile.USUAL_REPEAT_METRES)));
  }

  void addView() {
    askName(Kind.VIEW).ifPresent(this::saveView);
  }

  void saveView(String name) {
    Pose pose = city.viewpoint().pose();
    Vector3dc target = pose.forward().mul(100).add(pose.eye());
    run(
        "Save Viewpoint",
        (state, progress) -> new ViewEdits(state).saveView(name, pose.eye(), target));
  }

  /** Puts objects and groups into a part; the key 0 takes them out of all of its kind. */
  void put(Part part, List<Item> items, List<Long> groups) {
    run(
        "Add to " + part.kind().noun(),
        items,
        (state, progress, chosen) -> {
          GroupEdits grouping = new GroupEdits(state, progress);
          if (part.kind() == Kind.GROUP) {
            return grouping.moveInto(part.key(), chosen, groups);
          }
          Set<Long> objects = new TreeSet<>(chosen);
          groups.forEach(group -> objects.addAll(grouping.objectsUnder(group)));
          return switch (part.kind()) {
            case LAYER -> new LayerEdits(state, progress).moveToLayer(objects, part.key());
            case MATERIAL -> new MaterialEdits(state, progress).apply(objects, part.key());
            default -> new PrototypeEdits(state, progress).replace(objects, part.key());
          };
        });
  }

  /** Selects a part's objects, and flies to them. */
  void selectObjects(Part part) {
    CityState state = city.state();
    city.start(
        "Selecting",
        progress ->
            part.kind() == Kind.GROUP
                ? new GroupEdits(state, progress).objectsUnder(part.key())
                : state.links().members(part.key()),
        keys -> {
          city.selection().set(keys.stream().map(Item.OfObject::new).toList(), this);
          if (!city.isClosed()) {
            city.frameSelection();
          }
        });
  }

  void rename(Part part) {
    part.in(city.state().root())
        .flatMap(
            named ->
                ask(
                    "Rename " + part.kind().noun(),
                    "Name:",
                    named.getName(),
                    part.kind().in(city.state().root()).stream()
                        .filter(other -> other.getKey() != part.key())
                        .toList()))
        .ifPresent(
            name -> run("Rename", (state, progress) -> Parts.rename(state, part.key(), name)));
  }

  void delete(Part part) {
    long key = part.key();
    run(
        "Delete " + part.kind().noun(),
        (state, progress) ->
            switch (part.kind()) {
              case SCENARIO -> new LayerEdits(state, progress).deleteScenario(key);
              case LAYER -> new LayerEdits(state, progress).deleteLayer(key);
              case GROUP -> new GroupEdits(state, progress).ungroup(key);
              case MATERIAL -> new MaterialEdits(state, progress).delete(key);
              case PROTOTYPE -> new PrototypeEdits(state, progress).delete(key);
              case VIEW -> new ViewEdits(state).deleteView(key);
            });
  }

  private Optional<String> askName(Kind kind) {
    return askName(kind, "New " + kind.noun(), kind.noun(), "Name:");
  }

  private Optional<String> askName(Kind kind, String title, String wish, String question) {
    List<? extends Named> others = kind.in(city.state().root());
    return ask(title, question, Parts.freeName(others, wish), others);
  }

  private Optional<String> ask(
      String title, String question, String name, List<? extends Named> others) {
    InputDialog dialog =
        new InputDialog(shell, title, question, name, text -> fault(String.valueOf(text), others));
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }

  private static @Nullable String fault(String name, List<? extends Named> others) {
    try {
      Parts.checkName(name, others);
      return null;
    } catch (Refusal refusal) {
      return refusal.getMessage();
    }
  }

  private Optional<Path> askModel() {
    return askFile("Choose a Model", "*.glb;*.gltf;*.obj");
  }

  private Optional<Path> askFile(String title, String endings) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterExtensions(endings, "*");
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private static ModelFile model(Path file, Progress progress) {
    return ModelFile.read(file, Services.readers(), ReadOptions.NONE, progress);
  }
}
