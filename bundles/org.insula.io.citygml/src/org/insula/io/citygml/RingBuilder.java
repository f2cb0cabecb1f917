package org.insula.io.citygml;

import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.xmlobjects.builder.ObjectBuildException;
import org.xmlobjects.gml.adapter.geometry.primitives.LinearRingAdapter;
import org.xmlobjects.gml.model.geometry.DirectPositionList;
import org.xmlobjects.gml.model.geometry.primitives.LinearRing;
import org.xmlobjects.stream.XMLReadException;
import org.xmlobjects.stream.XMLReader;
import org.xmlobjects.xml.Attributes;

/** citygml4j's builder of rings with a quicker parsing of posList, where most of its time goes. */
final class RingBuilder extends LinearRingAdapter {
  @Override
  public void buildChildObject(
      @Nullable LinearRing ring,
      @Nullable QName name,
      @Nullable Attributes attributes,
      @Nullable XMLReader reader)
      throws ObjectBuildException, XMLReadException {
    if (ring == null
        || name == null
        || attributes == null
        || reader == null
        || !name.getLocalPart().equals("posList")) {
      super.buildChildObject(ring, name, attributes, reader);
      return;
    }
    ring.getControlPoints().setPosList(positions(attributes, reader));
  }

  static DirectPositionList positions(Attributes attributes, XMLReader reader)
      throws XMLReadException {
    DirectPositionList list = new DirectPositionList();
    attributes.getValue("srsDimension").ifInteger(list::setSrsDimension);
    attributes.getValue("srsName").ifPresent(list::setSrsName);
    attributes.getValue("count").ifInteger(list::setCount);
    list.setValue(new Doubles(GmlElement.numbers(reader.getTextContent().get())));
    return list;
  }
}
