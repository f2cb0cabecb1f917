package org.insula.io.gis;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * One record of a vector layer, as its format gives it.
 *
 * @param place where it is in its file, such as "Record 12"
 * @param id the id that the format itself gives it, or empty
 * @param geometry empty if it has none; polygons may be invalid
 * @param repairs what had to be mended to read it
 */
record Row(
    String place, String id, Geometry geometry, Map<String, Object> values, List<String> repairs) {}
