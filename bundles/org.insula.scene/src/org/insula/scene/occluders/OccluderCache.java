package org.insula.scene.occluders;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.insula.core.CitySnapshot;
import org.insula.core.EncodedImages;
import org.insula.core.shape.Material;
import org.insula.meshing.Patterns;
import org.insula.scene.Faces;
import org.insula.scene.Triangles;
import org.jspecify.annotations.Nullable;

/**
 * Makes a piece's occluders when they are first wanted, which for most pieces is never. They last
 * as long as the triangles, so an edit or another level gets its own. One thread at a time may use
 * it.
 */
public final class OccluderCache {
  private static final long MOST_BYTES = 24L << 20;

  private final Map<Triangles, @Nullable Occluders[]> known = new WeakHashMap<>();
  private final Map<String, Boolean> solidImages = new HashMap<>();
  private long bytes;

  /** Returns the occluders of a piece, whose images are those of a city. */
  public Occluders of(Triangles triangles, int piece, CitySnapshot city) {
    if (bytes > MOST_BYTES) {
      known.clear();
      bytes = 0;
    }
    @Nullable Occluders[] ofPieces =
        known.computeIfAbsent(triangles, fresh -> new Occluders[fresh.objectCount()]);
    Occluders found = ofPieces[piece];
    if (found == null) {
      found = OccluderFinder.find(triangles, piece, material -> isSolid(material, city));
      ofPieces[piece] = found;
      bytes += found.bytes();
    }
    return found;
  }

  /** Tells whether nothing can show through a material of a city. */
  public boolean isSolid(Material material, CitySnapshot city) {
    return !Faces.isSeeThrough(material)
        && (!Patterns.hasImage(material)
            || solidImages.computeIfAbsent(material.texture(), name -> lacksAlpha(name, city)));
  }

  /** Reads only the header, so any image that could have holes counts as having some. */
  private static boolean lacksAlpha(String name, CitySnapshot city) {
    try {
      return EncodedImages.read(
              city.image(name),
              reader -> !reader.getImageTypes(0).next().getColorModel().hasAlpha())
          .orElse(false);
    } catch (IOException | RuntimeException e) {
      return false; // the renderer warns of a broken image
    }
  }
}
