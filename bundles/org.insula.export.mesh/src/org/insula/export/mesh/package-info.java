/** Writes a city as GLB or OBJ. */
@org.jspecify.annotations.NullMarked
package org.insula.export.mesh;
