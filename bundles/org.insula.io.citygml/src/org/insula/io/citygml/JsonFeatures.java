package org.insula.io.citygml;

import static org.insula.io.citygml.JsonValues.index;
import static org.insula.io.citygml.JsonValues.item;
import static org.insula.io.citygml.JsonValues.list;
import static org.insula.io.citygml.JsonValues.map;
import static org.insula.io.citygml.JsonValues.numbers;
import static org.insula.io.citygml.JsonValues.text;
import static org.insula.io.citygml.JsonValues.texts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.insula.io.Images;

/**
 * Reads the features of one CityJSON file, which share its transform and templates. Any thread may
 * call it.
 */
final class JsonFeatures {
  private static final Set<String> STRUCTURE =
      Set.of(
          "type",
          "attributes",
          "geometry",
          "parents",
          "children",
          "members",
          "children_roles",
          "geographicalExtent");

  private final JsonTransform transform;
  private final Images images;
  private final Anchors anchors;
  private final String referenceSystem;
  private final List<Draft.Template> templates = new ArrayList<>();
  private final List<Set<String>> templateRepairs = new ArrayList<>();

  /** City objects by ordinal, each with its id. */
  interface Objects {
    Map.Entry<String, Object> get(int ordinal, Set<String> repairs) throws IOException;
  }

  /** A whole file, or one line of a sequence. */
  record Document(Objects objects, JsonFamilies families, JsonTables tables) {}

  JsonFeatures(
      JsonIndex file,
      JsonTransform transform,
      Images images,
      Anchors anchors,
      String referenceSystem) {
    this.transform = transform;
    this.images = images;
    this.anchors = anchors;
    this.referenceSystem = referenceSystem;
    Map<String, Object> library = map(file.header.get("geometry-templates"));
    JsonTables tables =
        file.tables().withVertices(JsonTables.Rows.of(library.get("vertices-templates")));
    for (Object template : list(library.get("templates"))) {
      Set<String> repairs = new LinkedHashSet<>();
      templates.add(Draft.Template.of(JsonGeometry.read(map(template), tables, images, repairs)));
      templateRepairs.add(repairs);
    }
  }

  /** Reads a feature with its parts. The {@code repairs} may hold some already. */
  Outcome read(Document document, int ordinal, long line, Set<String> repairs) throws IOException {
    String id = "";
    try {
      Map.Entry<String, Object> object = document.objects().get(ordinal, repairs);
      id = object.getKey();
      JsonTables tables =
          document.tables().withVertices(transform.apply(document.tables().vertices(), repairs));
      Draft draft =
          draft(
              object,
              ordinal,
              new Document(document.objects(), document.families(), tables),
              repairs);
      return Assembly.of(draft, repairs, line, "");
    } catch (RuntimeException fault) {
      return Outcome.rejected(id, line, fault);
    }
  }

  private Draft draft(
      Map.Entry<String, Object> entry, int ordinal, Document document, Set<String> repairs)
      throws IOException {
    Map<String, Object> object = map(entry.getValue());
    Draft draft = new Draft(entry.getKey(), text(object.get("type")));
    if (draft.type.isEmpty()) {
      repairs.add("The object " + draft.id + " has no type.");
    }
    draft.attributes.putAll(map(object.get("attributes")));
    draft.name = text(draft.attributes.get("name"));
    object.forEach(
        (name, value) -> {
          if (!STRUCTURE.contains(name)) {
            draft.attributes.put(draft.attributes.containsKey(name) ? "@" + name : name, value);
          }
        });
    for (Object geometry : list(object.get("geometry"))) {
      if ("GeometryInstance".equals(map(geometry).get("type"))) {
        addUse(map(geometry), draft, document.tables(), repairs);
      } else {
        draft.geometries.addAll(
            JsonGeometry.read(map(geometry), document.tables(), images, repairs));
      }
    }
    if (JsonFamilies.isGroup(object)) {
      addMembers(object, draft);
    } else {
      addParts(texts(object.get("children")), ordinal, draft, document, repairs);
    }
    return draft;
  }

  private static void addMembers(Map<String, Object> group, Draft draft) {
    draft.members.addAll(
        texts(group.containsKey("members") ? group.get("members") : group.get("children")));
    for (int i = 0; i < draft.members.size(); i++) {
      if (item(group.get("children_roles"), i) instanceof String role) {
        draft.roles.put(draft.members.get(i), role);
      }
    }
  }

  private void addParts(
      List<String> children, int ordinal, Draft draft, Document document, Set<String> repairs)
      throws IOException {
    for (int part : document.families().partsOf(ordinal)) {
      draft.parts.add(draft(document.objects().get(part, repairs), part, document, repairs));
    }
    Map<String, Integer> order = new HashMap<>();
    for (String child : children) {
      order.put(child, order.size());
      if (!document.families().exists(child)) {
        repairs.add("Its part " + child + " is not in the file.");
      }
    }
    draft.parts.sort(Comparator.comparing(part -> order.getOrDefault(part.id, order.size())));
  }

  private void addUse(
      Map<String, Object> use, Draft draft, JsonTables tables, Set<String> repairs) {
    int index = index(use.get("template"));
    if (index < 0
        || index >= templates.size()
        || templates.get(index).spare().geometries().isEmpty()) {
      repairs.add("A template has no geometry in this file; it is left out.");
      return;
    }
    Draft.Template template = templates.get(index);
    int row = index(item(use.get("boundaries"), 0));
    double[] anchor = {
      tables.vertices().get(row, 0), tables.vertices().get(row, 1), tables.vertices().get(row, 2)
    };
    draft.uses.add(
        new Draft.Use(
            template,
            template.spare().geometries().get(0).role().lod(),
            anchors.place(numbers(use.get("transformationMatrix")), anchor, referenceSystem)));
    repairs.addAll(templateRepairs.get(index));
  }
}
