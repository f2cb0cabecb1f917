package org.insula.io.gis;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.insula.core.Progress;
import org.insula.geodesy.ReferenceSystem;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Walks the entities of one plan, through its inserts. */
final class DxfDrawing {
  private static final int DEEPEST = 16;

  /** Bounds what inserts may multiply a file to: so many tags for each that it holds, and these. */
  private static final long EXPANSION = 200;

  private static final long FREE_TAGS = 2_000_000;

  private final Reading reading;
  private final DxfSurvey survey;
  private final DxfLayers layers;
  private final Context top;
  private final double unit;
  private boolean hatchPass;
  private long tagsLeft;

  /** What an insert hands down to the entities of its block. */
  private record Context(
      Matrix4d placement, String layer, String idPrefix, Map<String, Object> values, int depth) {}

  DxfDrawing(Reading reading) throws IOException {
    this.reading = reading;
    survey = new DxfSurvey(reading.file(), reading.progress().part(0, 0.3));
    String system = reading.companionText("prj");
    Optional<ReferenceSystem> known = reading.system(system);
    unit = known.map(ReferenceSystem::heightUnitMetres).orElse(1.0);
    top =
        new Context(
            new Matrix4d().scale(survey.scale(reading, known.isPresent(), unit)),
            "0",
            "",
            Map.of(),
            0);
    layers = new DxfLayers(reading, system, survey);
  }

  /** Hatches come last, when it is known which of them only fill an outline. */
  void read() throws IOException {
    double split = survey.hasHatches() ? 0.7 : 1;
    pass(reading.progress().part(0.3, split));
    hatchPass = survey.hasHatches();
    if (hatchPass) {
      pass(reading.progress().part(split, 1));
    }
    layers.finish();
  }

  private void pass(Progress progress) throws IOException {
    tagsLeft = FREE_TAGS;
    try (DxfStream in = new DxfStream(reading.file(), survey.charset(), progress)) {
      for (DxfEntity entity = in.next(); !entity.type().equals("EOF"); entity = in.next()) {
        if (in.section().equals("ENTITIES") && DxfSurvey.isDrawn(entity)) {
          tagsLeft += EXPANSION * entity.tags().size() + 10L * entity.followers().size();
          visit(entity, top);
        }
      }
    }
  }

  private void visit(DxfEntity entity, Context context) {
    spend(entity);
    String layer = entity.text(8).matches("0?") ? context.layer : entity.text(8);
    String id =
        entity.text(5).isEmpty() || context.depth > 0 && context.idPrefix.isEmpty()
            ? ""
            : context.idPrefix + entity.text(5);
    String place = "The " + entity.type() + " at line " + entity.line();
    Map<String, Object> values = new LinkedHashMap<>(context.values);
    values.put("layer", layer);
    boolean due = entity.type().equals("HATCH") == hatchPass;
    try {
      if (entity.text(67).equals("1")) {
        throw new BadRecord("lies on a sheet, not in the model");
      }
      if (entity.type().equals("INSERT")) {
        insert(entity, place, new Context(context.placement, layer, id, values, context.depth + 1));
      } else if (due) {
        double thickness =
            Math.abs(entity.number(39, 0)) * context.placement.getScale(new Vector3d()).z * unit;
        if (thickness > 0) {
          values.put(DxfReader.THICKNESS, thickness);
        }
        layers.add(layer, entity.type(), row(entity, place, id, values, context.placement));
      }
    } catch (BadRecord fault) {
      if (due) {
        layers
            .layer(layer, Optional.empty())
            .reject(place, id, values, String.valueOf(fault.getMessage()));
      }
    }
  }

  private void spend(DxfEntity entity) {
    reading.progress().checkCancelled();
    tagsLeft -= 10 + entity.tags().size() + 10L * entity.followers().size();
    if (tagsLeft < 0) {
      throw reading
          .file()
          .refusal(
              "Its inserts, such as the one that leads to line "
                  + entity.line()
                  + ", multiply it more than "
                  + EXPANSION
                  + " times.");
    }
  }

  private static Row row(
      DxfEntity entity, String place, String id, Map<String, Object> values, Matrix4d placement) {
    Outlines outlines = new Outlines();
    Geometry geometry = new DxfGeometry(entity, placement, outlines).decode();
    return new Row(place, id, geometry, values, outlines.repairs());
  }

  private void insert(DxfEntity insert, String place, Context own) {
    own.values.put("block", insert.text(2));
    insert.followers().stream()
        .filter(follower -> follower.type().equals("ATTRIB"))
        .forEach(attribute -> own.values.put(attribute.text(2), attribute.text(1)));
    Optional<Theme> symbol =
        layers
            .theme(own.layer)
            .or(() -> layers.theme(insert.text(2)))
            .filter(theme -> theme == Theme.TREE || theme == Theme.FURNITURE);
    if (symbol.isPresent()) {
      if (!hatchPass) {
        layers
            .layer(own.layer, layers.theme(own.layer).isEmpty() ? symbol : Optional.empty())
            .add(row(insert, place, own.idPrefix, own.values, own.placement));
      }
      return;
    }
    if (own.depth > DEEPEST) {
      throw new BadRecord("is nested more than " + DEEPEST + " deep, or in itself");
    }
    DxfEntity block =
        survey
            .block(insert.text(2))
            .orElseThrow(() -> new BadRecord("refers to the missing block " + insert.text(2)));
    int columns = (int) Math.max(1, insert.number(70, 1));
    long copies = columns * (long) Math.max(1, Math.min(1e9, insert.number(71, 1)));
    for (long copy = 0; copy < copies; copy++) {
      spend(insert);
      Matrix4d placement =
          new Matrix4d(own.placement).mul(placement(insert, block, copy % columns, copy / columns));
      String prefix =
          own.idPrefix.isEmpty() ? "" : own.idPrefix + (copies > 1 ? "." + copy : "") + "/";
      block
          .followers()
          .forEach(
              entity ->
                  visit(entity, new Context(placement, own.layer, prefix, own.values, own.depth)));
    }
  }

  /** Returns where an insert puts one of the copies that it arranges in columns and rows. */
  private static Matrix4d placement(DxfEntity insert, DxfEntity block, long column, long row) {
    Coordinate at = insert.point(10);
    Coordinate base = block.point(10);
    return new Matrix4d(DxfGeometry.plane(insert))
        .translate(at.x, at.y, at.getZ())
        .rotateZ(Math.toRadians(insert.number(50, 0)))
        .translate(column * insert.number(44, 0), row * insert.number(45, 0), 0)
        .scale(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1))
        .translate(-base.x, -base.y, -base.getZ());
  }
}
