/** Turns features and ground into triangles. It draws nothing. */
@org.jspecify.annotations.NullMarked
package org.insula.meshing;
