/** What a raster of heights or colours is, and how rasters become one grid in a city's frame. */
@org.jspecify.annotations.NullMarked
package org.insula.io.elevation;
