/** Reads 3D model files into features. */
@org.jspecify.annotations.NullMarked
package org.insula.io.mesh;
