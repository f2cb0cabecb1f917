package org.insula.visibility;

/** A culling technique that can be switched off. */
public enum Stage {
  /** Drops the nodes whose volume is out of view. */
  FRUSTUM,
  /** Drops the groups of faces that are turned away, before OpenGL sees them. */
  BACKFACE,
  /** Drops the objects that would be only a few pixels across. */
  DETAIL,
  /**
   * Drops what no opening of the eye's cell shows, and what no entrance shows of the underground.
   */
  PORTAL,
  /** Shows far cells as cached pictures while the camera moves, and small objects as quads. */
  IMPOSTOR,
  /** Drops what lies under the skyline of nearer walls and hills. */
  HORIZON,
  /** Drops what the large faces of nearer objects cover, by a small depth buffer. */
  OCCLUSION,
  /**
   * Spares a software driver the small triangles that would colour no pixel. The renderer runs it.
   */
  TRIANGLE
}
