package org.insula.io.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.insula.core.Attributes;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Members;
import org.insula.core.shape.Model;
import org.insula.core.shape.Shape;
import org.insula.io.Companions;
import org.insula.io.LayerSink;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/**
 * Cuts a scene into features. Each node under the root is one, with its descendants as parts,
 * unless it only gathers things that spread wider than a building. Meshes that several nodes show
 * are shared.
 */
final class SceneFeatures {
  private static final double WIDEST_OBJECT_METRES = 100;
  private static final double MILLIMETRE = 0.001;

  private final ModelSource source;
  private final MeshSurfaces surfaces;
  private final SceneBounds bounds;
  private final ModelChoices choices;
  private final Map<List<Integer>, Integer> uses = new HashMap<>();
  private final Map<List<Integer>, Prototype> prototypes = new HashMap<>();
  private final Map<String, Integer> names = new HashMap<>();
  private final List<Placed> objects = new ArrayList<>();

  private record Prototype(Model model, Set<String> repairs) {}

  /** The {@code group} names the nodes above it that were opened. */
  private record Placed(SceneNode node, Matrix4x3dc worldFromParent, String group) {}

  SceneFeatures(
      ModelSource source, MeshSurfaces surfaces, SceneBounds bounds, ModelChoices choices) {
    this.source = source;
    this.surfaces = surfaces;
    this.bounds = bounds;
    this.choices = choices;
  }

  void deliver(SceneNode root, LayerSink sink, Progress progress) {
    descendants(root).forEach(node -> uses.merge(node.meshes, 1, Integer::sum));
    gather(root, choices.worldFromFile(), "", true);
    objects.forEach(object -> names.merge(object.node().name, 1, Integer::sum));
    for (int i = 0; i < objects.size(); i++) {
      progress.checkCancelled();
      progress.report("Reading " + source.input.name(), (double) i / objects.size());
      deliver(objects.get(i), sink);
    }
  }

  private static Stream<SceneNode> descendants(SceneNode node) {
    return Stream.concat(
        Stream.of(node), node.children.stream().flatMap(SceneFeatures::descendants));
  }

  private void gather(SceneNode node, Matrix4x3dc worldFromParent, String group, boolean isRoot) {
    boolean wraps = node.children.size() == 1 && node.children.get(0).isCollection;
    boolean opens =
        isRoot
            || wraps
            || node.isCollection
            || node.children.size() > 0
                && bounds.size(node) * choices.unitMetres() > WIDEST_OBJECT_METRES;
    if (!node.meshes.isEmpty() || !opens) {
      objects.add(new Placed(node, worldFromParent, group));
      return;
    }
    Matrix4x3d world = worldFromParent.mul(node.parentFromNode, new Matrix4x3d());
    String inner =
        isRoot || node.name.isEmpty()
            ? group
            : group.isEmpty() ? node.name : group + "/" + node.name;
    node.children.forEach(child -> gather(child, world, inner, false));
  }

  private void deliver(Placed object, LayerSink sink) {
    SceneNode node = object.node();
    Set<String> repairs = new LinkedHashSet<>(source.repairs(node.name));
    Feature feature =
        feature(
            node,
            object.worldFromParent(),
            choices.role().orElseGet(() -> classOf(object)),
            repairs);
    // A name serves as the id only if it is the only one of its kind.
    String id = names.get(node.name) == 1 ? node.name : "";
    if (!hasFaces(feature)) {
      sink.reject(
          id,
          ("The object " + node.name).strip()
              + " has no face that can be used. "
              + repairs.stream().findFirst().orElse("Lines and points are not read."));
      return;
    }
    if (!object.group().isEmpty() && !node.attributes.containsKey("group")) {
      feature = feature.withAttributes(feature.attributes().with("group", object.group()));
    }
    sink.add(
        feature
            .withId(id)
            .withName(
                node.name.isEmpty() && objects.size() == 1
                    ? Companions.stem(source.input)
                    : node.name),
        List.copyOf(repairs));
  }

  private static boolean hasFaces(Feature feature) {
    return !(feature.shape() instanceof Members)
        || feature.parts().stream().anyMatch(SceneFeatures::hasFaces);
  }

  /** A material tells only if all of the object's agree: a house can have a pond. */
  private ObjectClass classOf(Placed object) {
    List<Optional<ObjectClass>> byMaterial =
        descendants(object.node())
            .flatMap(node -> node.meshes.stream())
            .map(mesh -> ClassWords.of(surfaces.materialName(mesh)))
            .distinct()
            .toList();
    return ClassWords.of(object.node().name)
        .or(() -> ClassWords.of(object.group()))
        .or(() -> byMaterial.size() == 1 ? byMaterial.get(0) : Optional.empty())
        .or(
            () ->
                ClassWords.of(Companions.stem(source.input))
                    .filter(
                        kind ->
                            objects.size() == 1
                                || kind != ObjectClass.STREET
                                    && kind != ObjectClass.GREEN
                                    && kind != ObjectClass.WATER))
        .orElse(ObjectClass.BUILDING);
  }

  private Feature feature(
      SceneNode node, Matrix4x3dc worldFromParent, ObjectClass objectClass, Set<String> repairs) {
    Matrix4x3d world = worldFromParent.mul(node.parentFromNode, new Matrix4x3d());
    List<Feature> parts =
        node.children.stream().map(child -> feature(child, world, objectClass, repairs)).toList();
    return Feature.of("", objectClass, shape(node, world, repairs))
        .withName(node.name)
        .withAttributes(Attributes.of(new LinkedHashMap<>(node.attributes)))
        .withParts(parts);
  }

  private Shape shape(SceneNode node, Matrix4x3d world, Set<String> repairs) {
    if (!world.isFinite()) {
      repairs.add("A placement is not a number; what it places is left out.");
      return Members.NONE;
    }
    if (!source.isExact()
        && node.meshes.stream()
            .anyMatch(
                mesh ->
                    bounds.roundingStep(mesh) * world.getScale(new Vector3d()).x
                        > 2 * MILLIMETRE)) {
      repairs.add(
          "Its coordinates are so large that single precision rounds them by over a millimetre. As OBJ they would stay exact.");
    }
    if (node.meshes.isEmpty() || uses.get(node.meshes) == 1) {
      Model model = surfaces.build(node.meshes, world, repairs);
      return model.geometries().isEmpty() ? Members.NONE : model;
    }
    // A prototype is stored upright and in metres, as the city is.
    Prototype prototype =
        prototypes.computeIfAbsent(
            node.meshes,
            meshes -> {
              Set<String> own = new LinkedHashSet<>();
              return new Prototype(surfaces.build(meshes, choices.worldFromFile(), own), own);
            });
    repairs.addAll(prototype.repairs());
    return prototype.model().geometries().isEmpty()
        ? Members.NONE
        : new Instance(
            prototype.model(), world.mul(choices.worldFromFile().invert(), new Matrix4x3d()));
  }
}
