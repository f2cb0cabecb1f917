package org.insula.core.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.insula.geometry.IntList;

/** Gathers {@link Surfaces}: add corners, then end the ring, the face, the shell and the solid. */
public final class SurfacesBuilder {
  private final IntList ringEnds = new IntList();
  private final IntList faceEnds = new IntList();
  private final IntList shellEnds = new IntList();
  private final IntList solidEnds = new IntList();
  private final IntList faceSemantics = new IntList();
  private final IntList faceMaterials = new IntList();
  private final List<Semantic> semantics = new ArrayList<>();
  private final Map<Material, Integer> materials = new LinkedHashMap<>();
  private double[] xyz = new double[48];
  private float[] uv = new float[0];
  private int cornerCount;

  public void corner(double x, double y, double z) {
    int at = 3 * cornerCount++;
    if (at == xyz.length) {
      xyz = Arrays.copyOf(xyz, 2 * at);
    }
    xyz[at] = x;
    xyz[at + 1] = y;
    xyz[at + 2] = z;
  }

  public void corner(double x, double y, double z, float u, float v) {
    corner(x, y, z);
    if (uv.length < 2 * cornerCount) {
      uv = Arrays.copyOf(uv, 4 * cornerCount);
    }
    uv[2 * cornerCount - 2] = u;
    uv[2 * cornerCount - 1] = v;
  }

  public void endRing() {
    ringEnds.add(cornerCount);
  }

  /** Ends a face; {@code semantic} comes from {@link #addSemantic}, or is -1. */
  public void endFace(int semantic, Material material) {
    faceEnds.add(ringEnds.size());
    faceSemantics.add(semantic);
    faceMaterials.add(materials.computeIfAbsent(material, first -> materials.size()));
  }

  public void endShell() {
    shellEnds.add(faceEnds.size());
  }

  public void endSolid() {
    solidEnds.add(shellEnds.size());
  }

  /** Returns the index by which faces refer to the semantic surface. */
  public int addSemantic(Semantic semantic) {
    semantics.add(semantic);
    return semantics.size() - 1;
  }

  public int faceCount() {
    return faceEnds.size();
  }

  public Surfaces build(Surfaces.Role role) {
    return new Surfaces(
        role,
        Arrays.copyOf(xyz, 3 * cornerCount),
        Arrays.copyOf(uv, uv.length == 0 ? 0 : 2 * cornerCount),
        ringEnds.toArray(),
        faceEnds.toArray(),
        shellEnds.toArray(),
        solidEnds.toArray(),
        faceSemantics.toArray(),
        faceMaterials.toArray(),
        List.copyOf(semantics),
        List.copyOf(materials.keySet()));
  }
}
