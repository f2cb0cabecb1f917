package org.insula.render;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.insula.scene.Triangles;

/**
 * What the workbench marks in a picture.
 *
 * @param objectKeys the objects to highlight
 * @param holders the triangles of the blocks that draw them; without these, the frame loads them
 * @param tint colours to draw the pieces in, instead of their materials
 */
public record Overlay(
    Set<Long> objectKeys,
    Optional<List<Triangles>> holders,
    List<Wire> wires,
    Optional<Tint> tint,
    Optional<Sketch> sketch) {
  public static final Overlay NONE = new Overlay(Set.of(), List.of(), Optional.empty());

  public Overlay {
    objectKeys = Set.copyOf(objectKeys);
    wires = List.copyOf(wires);
  }

  public Overlay(Set<Long> objectKeys, List<Wire> wires, Optional<Tint> tint) {
    this(objectKeys, Optional.empty(), wires, tint, Optional.empty());
  }

  public Overlay with(Sketch handles) {
    return new Overlay(objectKeys, holders, wires, tint, Optional.of(handles));
  }
}
