package org.insula.io.citygml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.joml.Matrix4x3dc;

/** A city object as CityGML and CityJSON both describe it, before it is known what is drawn. */
final class Draft {
  static final int MOST_DEPTH = 32;

  final String id;
  final String type;
  final Map<String, Object> attributes = new LinkedHashMap<>();
  final List<Surfaces> geometries = new ArrayList<>();
  final List<Use> uses = new ArrayList<>();
  final List<Draft> parts = new ArrayList<>();
  final List<String> members = new ArrayList<>();

  /** The role of each member that has one, by its id. */
  final Map<String, Object> roles = new LinkedHashMap<>();

  String name = "";

  /** A template, in the two forms that its uses share: as the fine model, and as a spare level. */
  record Template(Model drawn, Model spare) {
    static Template of(List<Surfaces> geometries) {
      return new Template(
          new Model(
              geometries.stream()
                  .map(one -> FineModel.drawn(one, FineModel.hasFaces(one)))
                  .toList()),
          new Model(List.copyOf(geometries)));
    }
  }

  /** One use of a template. */
  record Use(Template template, String lod, Matrix4x3dc worldFromTemplate) {}

  Draft(String id, String type) {
    this.id = id;
    this.type = type;
  }

  boolean hasGeometry() {
    return !geometries.isEmpty() || !uses.isEmpty() || parts.stream().anyMatch(Draft::hasGeometry);
  }
}
