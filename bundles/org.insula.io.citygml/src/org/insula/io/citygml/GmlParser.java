package org.insula.io.citygml;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.citygml4j.core.model.appearance.AbstractSurfaceData;
import org.citygml4j.xml.CityGMLContext;
import org.citygml4j.xml.CityGMLContextException;
import org.codehaus.stax2.XMLInputFactory2;
import org.xmlobjects.XMLObjects;
import org.xmlobjects.XMLObjectsException;
import org.xmlobjects.builder.ObjectBuildException;
import org.xmlobjects.gml.model.geometry.AbstractGeometry;
import org.xmlobjects.stream.XMLReadException;
import org.xmlobjects.stream.XMLReader;
import org.xmlobjects.stream.XMLReaderFactory;

/**
 * Parses pieces of a CityGML file, on any thread. citygml4j builds the geometries, materials and
 * textures. Features stay plain elements: its classes would rename their attributes to those of
 * CityGML 3.0, and would need the schema of an extension to keep its content.
 */
final class GmlParser {

  private static final String WRAPPER = "insula-piece";
  private static final XMLObjects ADAPTERS = adapters();

  private final TextFile text;
  private final XMLReaderFactory readers;
  private final ThreadLocal<XMLInputFactory> parsers = ThreadLocal.withInitial(GmlParser::parsers);

  GmlParser(TextFile text) throws IOException {
    this.text = text;
    try {
      readers = XMLReaderFactory.newInstance(ADAPTERS);
    } catch (XMLReadException e) {
      throw new IOException(e);
    }
  }

  /** Throws {@link BadFeature} if the piece is not well-formed. */
  GmlFragment parse(GmlOutline.Piece piece) throws IOException {
    GmlFragment fragment = new GmlFragment();
    List<InputStream> xml =
        List.of(
            utf8(piece.opening() + "<" + WRAPPER + ">"),
            new ByteArrayInputStream(
                text.toUtf8(text.read(piece.start(), piece.end()), fragment.repairs)),
            utf8("</" + WRAPPER + ">"));
    try (XMLReader reader =
        readers.createReader(
            new ShallowReader(
                parsers
                    .get()
                    .createXMLStreamReader(
                        new SequenceInputStream(Collections.enumeration(xml)), "UTF-8")))) {
      XMLStreamReader stream = reader.getStreamReader();
      while (!stream.isStartElement() || !stream.getLocalName().equals(WRAPPER)) {
        stream.next();
      }
      readContent(reader, fragment.root);
      return fragment;
    } catch (XMLStreamException | XMLReadException | ObjectBuildException e) {
      throw new BadFeature(describe(e, piece));
    }
  }

  /** Has the class loaded, and with it citygml4j's adapters. */
  static void prepare() {
    Objects.requireNonNull(ADAPTERS);
  }

  private static InputStream utf8(String tags) {
    return new ByteArrayInputStream(tags.getBytes(StandardCharsets.UTF_8));
  }

  private static String describe(Exception fault, GmlOutline.Piece piece) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof XMLStreamException xml && xml.getLocation() != null) {
        String message =
            String.valueOf(xml.getMessage())
                .replaceFirst("(?s).*Message: ", "")
                .replaceFirst("(?s)\\.?(\\s+at \\[row.*)?$", "");
        return "its XML is faulty at line "
            + (piece.line() + xml.getLocation().getLineNumber() - 1)
            + ": "
            + message;
      }
    }
    return "its geometry or appearance is not valid GML";
  }

  private static void readContent(XMLReader reader, GmlElement parent)
      throws XMLStreamException, XMLReadException, ObjectBuildException {
    XMLStreamReader stream = reader.getStreamReader();
    StringBuilder content = null;
    for (int event = stream.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = stream.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        GmlElement child = readElement(reader, parent.fragment);
        parent.children.add(child);
        parent.hasGeometry |= child.hasGeometry;
      } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && (content != null || !stream.isWhiteSpace())) {
        content = content == null ? new StringBuilder() : content;
        content.append(stream.getTextCharacters(), stream.getTextStart(), stream.getTextLength());
      }
    }
    parent.text = content == null ? "" : content.toString().strip();
  }

  private static GmlElement readElement(XMLReader reader, GmlFragment fragment)
      throws XMLStreamException, XMLReadException, ObjectBuildException {
    XMLStreamReader stream = reader.getStreamReader();
    QName name = stream.getName();
    GmlElement element =
        new GmlElement(
            fragment,
            isStandard(name) ? name.getLocalPart() : name.getPrefix() + ":" + name.getLocalPart());
    if (!isStandard(name)) {
      fragment.extensions.put(name.getPrefix(), name.getNamespaceURI());
    }
    readAttributes(stream, element);
    boolean isObject = Character.isUpperCase(name.getLocalPart().charAt(0));
    if (isObject && ADAPTERS.getBuilder(name, AbstractGeometry.class) != null) {
      element.geometry = reader.getObject(AbstractGeometry.class);
      element.hasGeometry = true;
    } else if (isObject && ADAPTERS.getBuilder(name, AbstractSurfaceData.class) != null) {
      Paint.unpack(
          reader.getObject(AbstractSurfaceData.class),
          fragment.theme,
          (id, paint) ->
              fragment.paints.computeIfAbsent(id, first -> new ArrayList<>(1)).add(paint));
    } else {
      readPlain(reader, element);
    }
    if (element.geometry != null || !element.id.isEmpty()) {
      fragment.targets.add(element);
    }
    return element;
  }

  private static void readPlain(XMLReader reader, GmlElement element)
      throws XMLStreamException, XMLReadException, ObjectBuildException {
    if (element.name.equals("Appearance")) {
      element.fragment.theme = "";
    }
    readContent(reader, element);
    if (element.name.equals("theme")) {
      element.fragment.theme = element.text;
    }
    element.hasGeometry |= !element.attribute("href").isEmpty() && !element.lod().isEmpty();
    // An address may have a point, and an appearance a reference point, yet neither has a shape.
    element.hasGeometry &= !element.name.equals("Address") && !element.name.equals("Appearance");
  }

  private static void readAttributes(XMLStreamReader stream, GmlElement element) {
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      String key = stream.getAttributeLocalName(i);
      if (key.equals("id")) {
        element.id = stream.getAttributeValue(i);
      } else {
        element.attributes =
            element.attributes.isEmpty() ? new LinkedHashMap<>() : element.attributes;
        element.attributes.put(key, stream.getAttributeValue(i));
      }
    }
  }

  private static boolean isStandard(QName name) {
    String space = name.getNamespaceURI();
    return name.getPrefix().isEmpty()
        || space.startsWith("http://www.opengis.net/citygml/")
        || space.startsWith("http://www.opengis.net/gml")
        || space.startsWith("urn:oasis:names:tc:ciq")
        || space.startsWith("http://www.citygml.org/citygml/");
  }

  /** Aalto is about three times as fast as the JDK's parser, and cannot load an entity at all. */
  private static XMLInputFactory parsers() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    return factory;
  }

  private static XMLObjects adapters() {
    try {
      XMLObjects adapters =
          CityGMLContext.newInstance(CityGMLContext.class.getClassLoader()).getXMLObjects();
      for (String gml : List.of("http://www.opengis.net/gml", "http://www.opengis.net/gml/3.2")) {
        adapters.registerBuilder(new RingBuilder(), gml, "LinearRing");
        adapters.registerBuilder(new LineBuilder(), gml, "LineString");
      }
      return adapters;
    } catch (CityGMLContextException | XMLObjectsException e) {
      throw new IllegalStateException("citygml4j cannot find its adapters.", e);
    }
  }
}
