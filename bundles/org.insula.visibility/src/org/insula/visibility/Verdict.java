package org.insula.visibility;

/** What a frame decided about a node. */
public enum Verdict {
  /** The node passed every stage. Its children have verdicts of their own. */
  DRAWN,
  /** The node, or one above it, is out of view. */
  OUTSIDE_FRUSTUM,
  /** The node is a leaf in view, and all its faces are turned away. */
  FACING_AWAY
}
