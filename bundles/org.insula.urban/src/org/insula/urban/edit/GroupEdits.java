package org.insula.urban.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.model.city.City;
import org.insula.model.city.CityFactory;
import org.insula.model.city.SceneGroup;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;

/**
 * Groups, which hold objects and other groups. Each has a frame; transforming it transforms all
 * beneath it. Objects keep their coordinates in the city's frame, so drawing never walks this tree.
 */
public record GroupEdits(CityState city, Progress progress) {
  /** A group's frame in that of its parent, or of the city. */
  public record Placement(double x, double y, double z, double turnDegrees, double scale) {}

  /**
   * Makes a group of objects and groups. It lies in the group that all of them lay in, if there is
   * one.
   */
  public CityChange group(String name, Collection<Long> objects, Collection<Long> groups) {
    Rework work = new Rework(city, "Group", progress);
    SceneGroup group =
        Parts.create(work, work.root().getGroups(), CityFactory.eINSTANCE.createSceneGroup(), name);
    Coordinate origin =
        new ObjectEdits(city, progress)
            .pivot(
                Stream.concat(
                        objects.stream(),
                        groups.stream().flatMap(key -> objectsUnder(key).stream()))
                    .toList());
    group.setX(origin.x);
    group.setY(origin.y);
    group.setZ(Double.isNaN(origin.getZ()) ? 0 : origin.getZ());
    Set<Long> parents = new HashSet<>();
    for (long key : new TreeSet<>(groups)) {
      parents.add(group(work.root(), key).getParent());
      group(work.root(), key).setParent(group.getKey());
    }
    work.file(
        work.find(objects),
        links -> {
          parents.add(links.group());
          return links.withGroup(group.getKey());
        });
    group.setParent(parents.size() == 1 ? parents.iterator().next() : 0);
    return work.finish();
  }

  /** Moves objects and groups into a group, or with 0 out of all; nothing moves in the city. */
  public CityChange moveInto(long groupKey, Collection<Long> objects, Collection<Long> groups) {
    Rework work = new Rework(city, "Move into Group", progress);
    String target = groupKey == 0 ? "" : group(work.root(), groupKey).getName();
    for (long key : groups) {
      SceneGroup moved = group(work.root(), key);
      if (family(work.root(), key).stream().anyMatch(member -> member.getKey() == groupKey)) {
        throw new Refusal(
            moved.getName() + " cannot go into " + target + ": a group cannot lie inside itself.");
      }
      moved.setParent(groupKey);
    }
    return work.file(work.find(objects), links -> links.withGroup(groupKey)).finish();
  }

  /** Removes a group, and hands what it held to its parent. */
  public CityChange ungroup(long groupKey) {
    Rework work = new Rework(city, "Ungroup", progress);
    SceneGroup group = group(work.root(), groupKey);
    work.root().getGroups().remove(group);
    work.root().getGroups().stream()
        .filter(child -> child.getParent() == groupKey)
        .forEach(child -> child.setParent(group.getParent()));
    return work.file(city.links().byBlock(groupKey), links -> links.withGroup(group.getParent()))
        .finish();
  }

  /** Transforms a group's frame, and all that is present beneath it. */
  private CityChange transform(long groupKey, Transform transform) {
    Rework work = new Rework(city, transform.label() + " Group", progress);
    for (SceneGroup group : family(work.root(), groupKey)) {
      Vector3d origin =
          transform
              .inPlan()
              .transformPosition(new Vector3d(group.getX(), group.getY(), group.getZ()));
      group.setX(origin.x);
      group.setY(origin.y);
      group.setZ(origin.z + transform.move().z());
      group.setTurnDegrees(
          Math.IEEEremainder(group.getTurnDegrees() + transform.turnDegrees(), 360));
      group.setScale(group.getScale() * transform.planScale());
    }
    return work.edit(
            objectsUnder(groupKey),
            ObjectEdits.reshaping(feature -> transform.apply(feature, work.space.ground)))
        .finish();
  }

  public Placement placement(long groupKey) {
    SceneGroup group = group(city.root(), groupKey);
    SceneGroup parent = parentOf(group);
    Vector3d at =
        frame(parent)
            .invert()
            .transformPosition(new Vector3d(group.getX(), group.getY(), group.getZ()));
    return new Placement(
        at.x,
        at.y,
        at.z,
        Math.IEEEremainder(group.getTurnDegrees() - parent.getTurnDegrees(), 360),
        group.getScale() / parent.getScale());
  }

  public CityChange setPlacement(long groupKey, Placement wanted) {
    SceneGroup group = group(city.root(), groupKey);
    Placement now = placement(groupKey);
    Vector3d move =
        frame(parentOf(group))
            .transformDirection(new Vector3d(wanted.x - now.x, wanted.y - now.y, wanted.z - now.z));
    return transform(
        groupKey,
        new Transform(
            new Coordinate(group.getX(), group.getY()),
            new Vector3d(wanted.scale / now.scale),
            wanted.turnDegrees - now.turnDegrees,
            move));
  }

  /** Returns the present objects of a group and of all the groups beneath it. */
  public List<Long> objectsUnder(long groupKey) {
    return family(city.root(), groupKey).stream()
        .flatMap(group -> city.links().members(group.getKey()).stream())
        .toList();
  }

  /** Returns a group, and then all beneath it. */
  private static List<SceneGroup> family(City root, long key) {
    List<SceneGroup> family = new ArrayList<>(List.of(group(root, key)));
    for (int i = 0; i < family.size(); i++) {
      long parent = family.get(i).getKey();
      root.getGroups().stream()
          .filter(group -> group.getParent() == parent && group.getKey() != key)
          .forEach(family::add);
    }
    return family;
  }

  /** A new group has the city's own frame. */
  private SceneGroup parentOf(SceneGroup group) {
    return group.getParent() == 0
        ? CityFactory.eINSTANCE.createSceneGroup()
        : group(city.root(), group.getParent());
  }

  private static Matrix4x3d frame(SceneGroup group) {
    return new Matrix4x3d()
        .translation(group.getX(), group.getY(), group.getZ())
        .rotateZ(Math.toRadians(group.getTurnDegrees()))
        .scale(group.getScale());
  }

  private static SceneGroup group(City root, long key) {
    return Parts.withKey(root.getGroups(), "group", key);
  }
}
