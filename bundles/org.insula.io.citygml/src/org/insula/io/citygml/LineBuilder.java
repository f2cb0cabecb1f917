package org.insula.io.citygml;

import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.xmlobjects.builder.ObjectBuildException;
import org.xmlobjects.gml.adapter.geometry.primitives.LineStringAdapter;
import org.xmlobjects.gml.model.geometry.primitives.LineString;
import org.xmlobjects.stream.XMLReadException;
import org.xmlobjects.stream.XMLReader;
import org.xmlobjects.xml.Attributes;

/** Does for lines what {@link RingBuilder} does for rings. */
final class LineBuilder extends LineStringAdapter {
  @Override
  public void buildChildObject(
      @Nullable LineString line,
      @Nullable QName name,
      @Nullable Attributes attributes,
      @Nullable XMLReader reader)
      throws ObjectBuildException, XMLReadException {
    if (line != null
        && name != null
        && attributes != null
        && reader != null
        && name.getLocalPart().equals("posList")) {
      line.getControlPoints().setPosList(RingBuilder.positions(attributes, reader));
    } else {
      super.buildChildObject(line, name, attributes, reader);
    }
  }
}
