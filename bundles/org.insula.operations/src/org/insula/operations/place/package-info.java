/** Speaks of points in the coordinates that a city's users know. */
@org.jspecify.annotations.NullMarked
package org.insula.operations.place;
