package org.insula.io.osm;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.InputFile;
import org.insula.io.TextEncoding;

/** Reads the XML format, as the API, Overpass and editors write it. It resolves no entity. */
final class XmlElements implements Elements {
  private static final Pattern FIRST_ELEMENT = Pattern.compile("<([\\p{L}_][^\\s>/]*)");
  private static final Pattern COMMENT = Pattern.compile("<!--.*?(-->|\\z)", Pattern.DOTALL);
  private static final Pattern ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private final InputFile file;

  XmlElements(InputFile file) {
    this.file = file;
  }

  static boolean recognises(String head) {
    if (!head.stripLeading().startsWith("<")) {
      return false;
    }
    Matcher root = FIRST_ELEMENT.matcher(COMMENT.matcher(head).replaceAll(""));
    return root.find() && root.group(1).equals("osm");
  }

  @Override
  public void scan(Set<Kind> kinds, Visitor visitor, Progress progress) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Each &amp; counts against this limit, which a large file passes. With no DTD nothing expands.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    Charset charset = charset();
    try (PushbackReader text =
        new PushbackReader(new InputStreamReader(file.open(progress), charset))) {
      int first = text.read();
      while (first == '\uFEFF' || Character.isWhitespace(first)) {
        first = text.read();
      }
      text.unread(first);
      new Pass(factory.createXMLStreamReader(text), kinds, visitor).run();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException failedRead) {
        throw failedRead;
      }
      String place =
          e.getLocation() == null
              ? "its start"
              : "line "
                  + e.getLocation().getLineNumber()
                  + ", column "
                  + e.getLocation().getColumnNumber();
      throw file.refusal(
          "it is cut short or damaged at "
              + place
              + ", where it stops being XML. Download or copy it again.");
    }
  }

  private Charset charset() throws IOException {
    byte[] head = file.head();
    Charset marked = TextEncoding.of(head);
    Matcher declared = ENCODING.matcher(new String(head, StandardCharsets.ISO_8859_1));
    if (!marked.equals(StandardCharsets.UTF_8)
        || !declared.lookingAt()
        || declared.group(1).regionMatches(true, 0, "utf", 0, 3)) {
      return marked;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw file.refusal(
          "line 1 declares the unknown encoding '" + declared.group(1) + "'. Save it as UTF-8.");
    }
  }

  /** One run through the file. */
  private final class Pass {
    private final XMLStreamReader in;
    private final Set<Kind> kinds;
    private final Visitor visitor;

    Pass(XMLStreamReader in, Set<Kind> kinds, Visitor visitor) {
      this.in = in;
      this.kinds = kinds;
      this.visitor = visitor;
    }

    void run() throws XMLStreamException {
      nextChild();
      while (nextChild()) {
        if (attribute("action").equals("delete") || attribute("visible").equals("false")) {
          skip();
          continue;
        }
        switch (in.getLocalName()) {
          case "node" -> readNode();
          case "way" -> readWay(id("id"));
          case "relation" -> readRelation();
          case "remark" -> checkRemark(in.getElementText().strip());
          default -> skip();
        }
      }
      // Only a fault can follow the root: a second document, for one, whose data would be lost.
      while (in.hasNext()) {
        in.next();
      }
    }

    private void checkRemark(String remark) {
      if (remark.startsWith("runtime error")) {
        throw refusal(
            "the server stopped before the data's end ("
                + remark
                + "). Ask it for a smaller area.");
      }
    }

    private void readNode() throws XMLStreamException {
      if (!kinds.contains(Kind.NODE)) {
        skip();
        return;
      }
      long id = id("id");
      long place = place();
      Tags tags = new Tags(new LinkedHashMap<>());
      while (nextChild()) {
        readTag(tags);
      }
      visitor.node(id, place, tags);
    }

    /**
     * Reads a way, or a member that brings its points along, as Overpass's "out geom" writes it.
     */
    private void readWay(long id) throws XMLStreamException {
      boolean member = in.getLocalName().equals("member");
      Tags tags = new Tags(new LinkedHashMap<>());
      LongStream.Builder nodes = LongStream.builder();
      while (nextChild()) {
        if (in.getLocalName().equals("nd")) {
          long place = place();
          // A point with no id gets one from its place, far below those that editors use.
          long node = attribute("ref").isEmpty() ? Long.MIN_VALUE + 1 + place : id("ref");
          nodes.add(node);
          if (place != Places.NOWHERE && kinds.contains(Kind.NODE)) {
            visitor.node(node, place, Tags.NONE);
          }
        }
        readTag(tags);
      }
      Way way = new Way(id, nodes.build().toArray(), tags);
      if (kinds.contains(Kind.WAY) && (!member || way.nodes().length > 0)) {
        visitor.way(way);
      }
    }

    private void readRelation() throws XMLStreamException {
      Relation relation =
          new Relation(id("id"), new ArrayList<>(), new Tags(new LinkedHashMap<>()));
      List<Member> members = relation.members();
      while (nextChild()) {
        String type = in.getLocalName().equals("member") ? attribute("type") : "";
        if (type.equals("way")) {
          members.add(new Member(Kind.WAY, id("ref"), attribute("role")));
          readWay(id("ref"));
          continue;
        }
        if (type.equals("relation")) {
          members.add(new Member(Kind.RELATION, id("ref"), attribute("role")));
        }
        readTag(relation.tags());
      }
      if (kinds.contains(Kind.RELATION)) {
        visitor.relation(relation);
      }
    }

    /** Passes the present element, and notes it if it is a tag. */
    private void readTag(Tags tags) throws XMLStreamException {
      if (in.getLocalName().equals("tag")) {
        tags.values().put(attribute("k"), attribute("v"));
      }
      skip();
    }

    private boolean nextChild() throws XMLStreamException {
      int event = in.next();
      while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
        event = in.next();
      }
      return event == XMLStreamConstants.START_ELEMENT;
    }

    private void skip() throws XMLStreamException {
      for (int depth = 1; depth > 0; ) {
        depth += nextChild() ? 1 : -1;
        if (depth > 100) {
          throw refusal("elements are nested more than 100 deep.");
        }
      }
    }

    private String attribute(String name) {
      String value = in.getAttributeValue(null, name);
      return value == null ? "" : value;
    }

    private long id(String name) {
      try {
        return Long.parseLong(attribute(name).strip());
      } catch (NumberFormatException e) {
        throw refusal(
            "the "
                + name
                + " '"
                + attribute(name)
                + "' of a "
                + in.getLocalName()
                + " is not a whole number.");
      }
    }

    private long place() {
      try {
        return attribute("lat").isEmpty()
            ? Places.NOWHERE
            : Places.of(degrees("lon"), degrees("lat"));
      } catch (NumberFormatException e) {
        return Places.NOWHERE;
      }
    }

    private double degrees(String name) {
      return Double.parseDouble(attribute(name).replace(',', '.'));
    }

    private Refusal refusal(String cause) {
      return file.refusal("at line " + in.getLocation().getLineNumber() + ", " + cause);
    }
  }
}
