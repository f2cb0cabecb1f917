package org.insula.io.citygml;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.citygml4j.core.model.appearance.AbstractSurfaceData;
import org.citygml4j.core.model.appearance.AbstractTextureParameterization;
import org.citygml4j.core.model.appearance.Color;
import org.citygml4j.core.model.appearance.GeoreferencedTexture;
import org.citygml4j.core.model.appearance.ParameterizedTexture;
import org.citygml4j.core.model.appearance.TexCoordGen;
import org.citygml4j.core.model.appearance.TexCoordList;
import org.citygml4j.core.model.appearance.TextureAssociation;
import org.citygml4j.core.model.appearance.TextureAssociationProperty;
import org.citygml4j.core.model.appearance.TextureCoordinates;
import org.citygml4j.core.model.appearance.X3DMaterial;
import org.jspecify.annotations.Nullable;

/** What one CityGML material or texture says of one surface or ring. */
record Paint(Kind kind, String theme, boolean front, String image, double[] values) {
  /** What the values are. */
  enum Kind {
    /** Red, green, blue and transparency. */
    COLOUR,
    /** Two texture coordinates for each corner of a ring. */
    CORNERS,
    /** A matrix of three rows and four columns, from the world to the texture. */
    PROJECTED,
    /** The top left corner and a 2 by 2 matrix, or none if only a world file places the image. */
    GEOREFERENCED
  }

  /** Gives each target's id with its paint. A ring with no id goes by {@link #ringKey}. */
  static void unpack(
      @Nullable AbstractSurfaceData data, String theme, BiConsumer<String, Paint> out) {
    boolean front = data == null || !Boolean.FALSE.equals(data.getIsFront());
    if (data instanceof X3DMaterial material) {
      Color colour = material.getDiffuseColor();
      Paint paint =
          new Paint(
              Kind.COLOUR,
              theme,
              front,
              "",
              new double[] {
                colour.getRed(), colour.getGreen(), colour.getBlue(), material.getTransparency()
              });
      material
          .getTargets()
          .forEach(target -> out.accept(GmlFragment.idIn(target.getHref()), paint));
    } else if (data instanceof GeoreferencedTexture texture) {
      Paint paint =
          new Paint(
              Kind.GEOREFERENCED,
              theme,
              front,
              Objects.toString(texture.getImageURI(), "").strip(),
              placement(texture));
      texture.getTargets().forEach(target -> out.accept(GmlFragment.idIn(target.getHref()), paint));
    } else if (data instanceof ParameterizedTexture texture) {
      Paint blank =
          new Paint(
              Kind.CORNERS,
              theme,
              front,
              Objects.toString(texture.getImageURI(), "").strip(),
              new double[0]);
      for (TextureAssociationProperty property : texture.getTextureParameterizations()) {
        TextureAssociation association = property.getObject();
        if (association != null && association.getTextureParameterization() != null) {
          blank.unpack(association, out);
        }
      }
    }
  }

  static String ringKey(String surfaceId, int ring) {
    return surfaceId + " " + ring;
  }

  /** Of several paints for a face, the one of highest rank shows. */
  int rank() {
    return (front ? 2 : 0) + Faces.rank(theme);
  }

  private void unpack(TextureAssociation association, BiConsumer<String, Paint> out) {
    String target =
        association.getTarget() == null ? "" : GmlFragment.idIn(association.getTarget().getHref());
    AbstractTextureParameterization mapping = association.getTextureParameterization().getObject();
    if (mapping instanceof TexCoordList list) {
      int index = 0;
      for (TextureCoordinates ring : list.getTextureCoordinates()) {
        String id = ring.getRing() == null ? "" : GmlFragment.idIn(ring.getRing().getHref());
        out.accept(
            id.isEmpty() || id.equals(target) ? ringKey(target, index) : id,
            new Paint(Kind.CORNERS, theme, front, image, Doubles.unboxed(ring.getValue())));
        index++;
      }
    } else if (mapping instanceof TexCoordGen generator && generator.getWorldToTexture() != null) {
      out.accept(
          target,
          new Paint(
              Kind.PROJECTED,
              theme,
              front,
              image,
              Doubles.unboxed(generator.getWorldToTexture().toRowMajorList())));
    }
  }

  private static double[] placement(GeoreferencedTexture texture) {
    if (texture.getOrientation() == null
        || texture.getReferencePoint() == null
        || texture.getReferencePoint().getObject() == null) {
      return new double[0];
    }
    List<Double> corner = texture.getReferencePoint().getObject().toCoordinateList3D();
    List<Double> matrix = texture.getOrientation().toRowMajorList();
    return corner.size() < 2
        ? new double[0]
        : new double[] {
          corner.get(0), corner.get(1), matrix.get(0), matrix.get(1), matrix.get(2), matrix.get(3)
        };
  }
}
