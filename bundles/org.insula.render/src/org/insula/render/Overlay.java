package org.insula.render;

import java.util.List;
import java.util.Set;
import org.insula.geometry.Box;
import org.insula.geometry.Sphere;

/**
 * What the workbench marks in a picture.
 *
 * @param objectKeys the objects to highlight
 */
public record Overlay(Set<Long> objectKeys, List<Box> boxes, List<Sphere> spheres) {
  public static final Overlay NONE = new Overlay(Set.of(), List.of(), List.of());

  public Overlay {
    objectKeys = Set.copyOf(objectKeys);
    boxes = List.copyOf(boxes);
    spheres = List.copyOf(spheres);
  }
}
