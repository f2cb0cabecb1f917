/** Height fields, and their meshes at a given error. It knows no city, no file and no OpenGL. */
@org.jspecify.annotations.NullMarked
package org.insula.terrain;
