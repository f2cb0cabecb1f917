/** The spatial trees, over ids and volumes. They know nothing of cities, EMF or OpenGL. */
@org.jspecify.annotations.NullMarked
package org.insula.index;
