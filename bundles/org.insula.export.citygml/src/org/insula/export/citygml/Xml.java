package org.insula.export.citygml;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An element of one feature. It is built in any order, and then written. */
final class Xml {

  final String name;
  final List<Xml> children = new ArrayList<>(1);

  private final List<String> attributes = new ArrayList<>(0);
  private String text = "";

  /** The name has a prefix. */
  Xml(String name) {
    this.name = name;
  }

  static Xml of(String name, Xml child) {
    return new Xml(name).add(child);
  }

  static Xml of(String name, String text) {
    Xml element = new Xml(name);
    element.text = text;
    return element;
  }

  Xml add(Xml child) {
    children.add(child);
    return this;
  }

  Xml addAll(List<Xml> more) {
    children.addAll(more);
    return this;
  }

  Xml set(String attribute, String value) {
    attributes.add(attribute);
    attributes.add(value);
    return this;
  }

  void writeTo(XMLStreamWriter out) throws XMLStreamException {
    open(out);
    if (!children.isEmpty() && children.size() + children.get(0).children.size() > 2) {
      out.writeCharacters("\n");
    }
    for (Xml child : children) {
      child.writeTo(out);
      if (children.size() > 1) {
        out.writeCharacters("\n");
      }
    }
    if (!text.isEmpty()) {
      out.writeCharacters(text);
    }
    out.writeEndElement();
  }

  /** Writes only the start tag. Prefixes are declared by attributes, so no namespace is passed. */
  void open(XMLStreamWriter out) throws XMLStreamException {
    int colon = name.indexOf(':');
    out.writeStartElement(name.substring(0, colon), name.substring(colon + 1), "");
    for (int i = 0; i < attributes.size(); i += 2) {
      String attribute = attributes.get(i);
      int at = attribute.indexOf(':');
      if (at < 0) {
        out.writeAttribute(attribute, attributes.get(i + 1));
      } else {
        out.writeAttribute(
            attribute.substring(0, at), "", attribute.substring(at + 1), attributes.get(i + 1));
      }
    }
  }
}
