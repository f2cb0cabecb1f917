package org.insula.urban.layout;

import org.locationtech.jts.geom.Geometry;

/** Some land and the objects on it, on the way to becoming a block. */
record Parcel(Geometry outline, int[] members) {}
