/** Reads OpenStreetMap files into features. */
@org.jspecify.annotations.NullMarked
package org.insula.io.osm;
