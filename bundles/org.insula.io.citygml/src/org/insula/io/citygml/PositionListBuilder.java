package org.insula.io.citygml;

import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.xmlobjects.builder.ObjectBuilder;
import org.xmlobjects.gml.model.geometry.DirectPositionList;
import org.xmlobjects.stream.XMLReadException;
import org.xmlobjects.stream.XMLReader;
import org.xmlobjects.xml.Attributes;

/**
 * Stands in for citygml4j's builder of posList, whose parsing of numbers takes half of its time.
 */
final class PositionListBuilder implements ObjectBuilder<DirectPositionList> {
  @Override
  public DirectPositionList createObject(@Nullable QName name, @Nullable Object parent) {
    return new DirectPositionList();
  }

  @Override
  public void initializeObject(
      @Nullable DirectPositionList list,
      @Nullable QName name,
      @Nullable Attributes attributes,
      @Nullable XMLReader reader)
      throws XMLReadException {
    if (list == null || attributes == null || reader == null) {
      throw new IllegalArgumentException("No list to fill.");
    }
    list.setValue(new Doubles(GmlElement.numbers(reader.getTextContent().get())));
    attributes.getValue("srsDimension").ifInteger(list::setSrsDimension);
  }
}
