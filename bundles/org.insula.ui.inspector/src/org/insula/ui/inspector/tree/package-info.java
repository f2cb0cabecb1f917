/** The Tree Inspector: an index's nodes, and the controls that show them at work in 3D. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.inspector.tree;
