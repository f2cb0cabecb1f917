package org.insula.export.mesh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;
import org.insula.core.CitySnapshot;
import org.insula.core.shape.Material;
import org.insula.export.Decimals;
import org.insula.export.ObjectMesh;
import org.insula.meshing.Mesh;
import org.jspecify.annotations.Nullable;

/** The lines of an OBJ file. */
final class ObjText {
  private static final int DECIMALS = 4;

  private final Writer out;
  private final ObjMaterials materials;
  private final StringBuilder text = new StringBuilder();
  private long vertexCount;
  private long uvCount;
  private @Nullable Material current;

  ObjText(Writer out, ObjMaterials materials) {
    this.out = out;
    this.materials = materials;
  }

  void header(CitySnapshot city) throws IOException {
    out.write("# Exported by Insula. Metres; X east, Y up, Z south.\n");
    if (city.origin().isPresent()) {
      out.write(
          "# Origin: longitude "
              + city.origin().get().longitude()
              + ", latitude "
              + city.origin().get().latitude()
              + " (WGS 84).\n");
    }
    for (String credit : city.credits()) {
      out.write("# " + credit.replaceAll("[\\p{Cntrl}\\\\]", " ") + "\n");
    }
    out.write("mtllib " + materials.libraryName() + "\n");
  }

  void object(ObjectMesh object) {
    text.setLength(0);
    text.append("o ").append(word(object.id())).append('\n');
    current = null;
    object.pieces().forEach(this::piece);
    try {
      out.append(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes one word of any text, by writing as %XX what would end it or begin a comment. */
  private static String word(String name) {
    StringBuilder word = new StringBuilder();
    name.codePoints()
        .forEach(
            letter -> {
              if (Character.isISOControl(letter)
                  || Character.isSpaceChar(letter)
                  || "#\\%".indexOf(letter) >= 0
                  || Character.getType(letter) == Character.SURROGATE) {
                word.append(
                    HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(Character.toString(letter).getBytes(StandardCharsets.UTF_8)));
              } else {
                word.appendCodePoint(letter);
              }
            });
    return word.toString();
  }

  private void piece(Mesh mesh) {
    float[] positions = mesh.positions();
    for (int at = 0; at < positions.length; at += 3) {
      text.append('v');
      number(mesh.origin().x() + positions[at]);
      number(mesh.origin().z() + positions[at + 2]);
      number(-(mesh.origin().y() + positions[at + 1]));
      text.append('\n');
    }
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Material material = mesh.materials().get(mesh.triangleMaterials()[triangle]);
      if (!Objects.equals(material, current)) {
        current = material;
        text.append("usemtl ").append(materials.nameOf(material)).append('\n');
      }
      face(mesh, triangle, material);
    }
    vertexCount += positions.length / 3;
  }

  private void face(Mesh mesh, int triangle, Material material) {
    for (int corner = 0; material.isTextured() && corner < 3; corner++) {
      text.append("vt");
      number(mesh.uv()[6 * triangle + 2 * corner]);
      number(mesh.uv()[6 * triangle + 2 * corner + 1]);
      text.append('\n');
    }
    text.append('f');
    for (int corner = 0; corner < 3; corner++) {
      text.append(' ').append(vertexCount + mesh.indices()[3 * triangle + corner] + 1);
      if (material.isTextured()) {
        text.append('/').append(++uvCount);
      }
    }
    text.append('\n');
  }

  private void number(double value) {
    Decimals.append(text.append(' '), value, DECIMALS);
  }
}
