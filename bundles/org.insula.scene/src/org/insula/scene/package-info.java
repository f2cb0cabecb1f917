/** Immutable snapshots of a city for drawing. */
@org.jspecify.annotations.NullMarked
package org.insula.scene;
