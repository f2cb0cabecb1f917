package org.insula.export.citygml;

import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.insula.core.CitySnapshot;
import org.insula.core.Progress;
import org.insula.export.CityWriter;
import org.insula.export.ExportJob;
import org.insula.export.ExportOption;
import org.insula.export.ExportResult;
import org.insula.export.OutputFiles;
import org.insula.export.OutputSystem;
import org.insula.export.TextureFiles;
import org.insula.export.XmlText;
import org.insula.geodesy.ReferenceSystem;
import org.insula.geometry.Box;

/**
 * Writes CityGML 2.0, the version that most programs read and the only one with LoD4. It builds the
 * XML itself, since citygml4j's classes would rename attributes and drop those of extensions.
 */
public final class CityGmlWriter implements CityWriter {
  private static final ExportOption DECIMALS = SemanticCity.decimals(4);
  private static final ExportOption EXTENSIONS =
      ExportOption.choice(
          "extensions",
          "Extensions (ADE)",
          "Whether an extension's properties stay its own, or become generic attributes.",
          "keep",
          "generic");
  private static final Pattern NOT_IN_IDS =
      Pattern.compile(
          "[^A-Za-z0-9._\\-\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u0131\\u0410-\\u044F\\u3041-\\u3094\\u30A1-\\u30FA\\u4E00-\\u9FA5]");

  /** The envelope comes first and is known last, so it is written over this many spaces. */
  private static final int ENVELOPE_BYTES = 320;

  @Override
  public String format() {
    return "citygml";
  }

  @Override
  public String title() {
    return "CityGML 2.0";
  }

  @Override
  public String extension() {
    return "gml";
  }

  @Override
  public List<ExportOption> options() {
    return List.of(ExportOption.CRS, ExportOption.GEOID, DECIMALS, SemanticCity.GROUND, EXTENSIONS);
  }

  @Override
  public ExportResult write(ExportJob job, Path output, Progress progress) {
    return OutputFiles.file(
        output,
        progress,
        files -> {
          try {
            return write(job, files, progress);
          } catch (XMLStreamException e) {
            throw unwrapped(e);
          }
        });
  }

  private static ExportResult write(ExportJob job, OutputFiles files, Progress progress)
      throws IOException, XMLStreamException {
    OutputSystem system = OutputSystem.of(job, "CityGML", true, progress);
    SemanticCity city = new SemanticCity(job, system, CityGmlWriter::legalId);
    GmlShapes shapes =
        new GmlShapes(
            system, (int) job.settings().number(DECIMALS), TextureFiles.beside(job.city(), files));
    GmlObjects objects =
        new GmlObjects(city, system, shapes, job.settings().text(EXTENSIONS).equals("keep"));
    String systemName = systemName(system, progress);
    try (FileChannel channel =
        FileChannel.open(files.draft(files.mainName()), StandardOpenOption.WRITE)) {
      XMLStreamWriter out =
          writerTo(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
      open(job.city(), objects.schema, out);
      out.flush();
      long envelopeAt = channel.position();
      out.writeCharacters(" ".repeat(ENVELOPE_BYTES + 6 * systemName.length()) + "\n");
      ExportResult result =
          city.writeTo(object -> writeMembers(objects.featuresOf(object), out), progress);
      out.writeEndDocument();
      out.flush();
      Box box = city.extent();
      if (!box.isEmpty()) {
        Xml envelope =
            new Xml("gml:Envelope")
                .set("srsDimension", "3")
                .add(Xml.of("gml:lowerCorner", shapes.position(box.minX(), box.minY(), box.minZ())))
                .add(
                    Xml.of("gml:upperCorner", shapes.position(box.maxX(), box.maxY(), box.maxZ())));
        XMLStreamWriter late = writerTo(Channels.newOutputStream(channel.position(envelopeAt)));
        Xml.of(
                "gml:boundedBy",
                systemName.isEmpty() ? envelope : envelope.set("srsName", systemName))
            .writeTo(late);
        late.flush();
      }
      return result;
    }
  }

  private static XMLStreamWriter writerTo(OutputStream out) throws XMLStreamException {
    return new OutputFactoryImpl().createXMLStreamWriter(out, "UTF-8");
  }

  private static void open(CitySnapshot city, GmlSchema schema, XMLStreamWriter out)
      throws XMLStreamException {
    out.writeStartDocument("UTF-8", "1.0");
    Xml root = new Xml("core:CityModel");
    schema.namespaces.forEach((prefix, namespace) -> root.set("xmlns:" + prefix, namespace));
    root.set("xsi:schemaLocation", schema.locations()).open(out);
    out.writeCharacters("\n");
    if (!city.credits().isEmpty()) {
      Xml.of("gml:description", XmlText.legal(String.join("; ", city.credits()))).writeTo(out);
    }
    Xml.of("gml:name", XmlText.legal(city.name())).writeTo(out);
    out.writeCharacters("\n");
  }

  private static void writeMembers(List<Xml> features, XMLStreamWriter out) throws IOException {
    try {
      for (Xml feature : features) {
        Xml.of("core:cityObjectMember", feature).writeTo(out);
        out.writeCharacters("\n");
      }
    } catch (XMLStreamException e) {
      throw unwrapped(e);
    }
  }

  /** A source's own name is kept, since it may name the heights too. */
  private static String systemName(OutputSystem system, Progress progress) {
    String definition = system.system().map(ReferenceSystem::definition).orElse("");
    if (definition.matches("(urn|https?):\\S+")
        || system.asRead() && definition.matches("EPSG:\\d+")) {
      return definition;
    }
    Matcher compound = Pattern.compile("(?i)EPSG:(\\d+)\\+(?:EPSG:)?(\\d+)").matcher(definition);
    return compound.matches()
        ? compound.replaceFirst("urn:ogc:def:crs,crs:EPSG::$1,crs:EPSG::$2")
        : system.epsgNumber(progress).map(number -> "urn:ogc:def:crs:EPSG::" + number).orElse("");
  }

  private static String legalId(String id) {
    String plain = NOT_IN_IDS.matcher(id).replaceAll("_");
    return !plain.isEmpty() && (plain.charAt(0) == '_' || Character.isLetter(plain.charAt(0)))
        ? plain
        : "_" + plain;
  }

  private static IOException unwrapped(XMLStreamException fault) {
    return fault.getCause() instanceof IOException cause
        ? cause
        : new IOException(fault.getMessage(), fault);
  }
}
