package org.insula.io.citygml;

import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Refuses XML that nests deep enough to overflow the stack of those who read it by recursion. */
final class ShallowReader extends StreamReaderDelegate {
  private static final int MOST_DEPTH = 150;

  private int depth;

  ShallowReader(XMLStreamReader reader) {
    super(reader);
  }

  @Override
  public int next() throws XMLStreamException {
    int event = super.next();
    depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
    if (depth > MOST_DEPTH) {
      throw new XMLStreamException(
          "elements nest more than " + MOST_DEPTH + " deep", getLocation());
    }
    return event;
  }
}
