/** The readers of elevation models and georeferenced pictures. */
@org.jspecify.annotations.NullMarked
package org.insula.io.raster;
