package org.insula.io.osm;

import java.util.List;
import org.insula.core.Attributes;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Shape;
import org.locationtech.jts.geom.Geometry;

/** An element whose geometry is assembled, and that has yet to become a feature. */
record Draft(String id, Tags tags, Geometry plan, List<String> repairs) {
  Feature feature(ObjectClass objectClass, Shape shape) {
    return Feature.of(id, objectClass, shape)
        .withName(tags.get("name"))
        .withAttributes(Attributes.of(tags.values()));
  }
}
