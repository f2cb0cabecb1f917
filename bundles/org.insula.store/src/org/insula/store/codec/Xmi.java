package org.insula.store.codec;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLParserPoolImpl;
import org.insula.model.city.CityPackage;
import org.jspecify.annotations.Nullable;

/** Saves and loads one EMF resource as deflated XMI. Any thread may call it. */
public final class Xmi {
  /** XML cannot hold some characters; each is written as this noncharacter and four hex digits. */
  private static final char ESCAPE = '\uFDD0';

  private static final ThreadLocal<Map<String, Object>> LOAD_OPTIONS =
      ThreadLocal.withInitial(
          () ->
              Map.of(
                  XMLResource.OPTION_USE_PARSER_POOL,
                  new XMLParserPoolImpl(),
                  XMLResource.OPTION_USE_XML_NAME_TO_FEATURE_MAP,
                  new HashMap<Object, Object>(),
                  XMLResource.OPTION_USE_DEPRECATED_METHODS,
                  false,
                  XMLResource.OPTION_PARSER_FEATURES,
                  Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));

  private Xmi() {}

  /** Has the model and the classes of EMF loaded ahead of need. */
  public static void prepare() {
    newResource();
  }

  /** Moves the object into a resource of its own, and saves that. */
  public static byte[] save(EObject root) {
    Resource resource = newResource();
    resource.getContents().add(root);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater))) {
      resource.save(
          out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_FORMATTED, false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  /** Loads a resource, and returns its root. Bad bytes give a runtime exception. */
  public static EObject load(byte[] bytes) {
    Resource resource = newResource();
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
      resource.load(new ByteArrayInputStream(in.readAllBytes()), LOAD_OPTIONS.get());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource.getContents().get(0);
  }

  private static Resource newResource() {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(CityPackage.eNS_URI, CityPackage.eINSTANCE);
    // With no handlers, nothing that a file names can be fetched.
    resources.setURIConverter(new ExtensibleURIConverterImpl(List.of(), List.of()));
    Resource resource =
        new XMIResourceImpl(URI.createURI("insula:/resource")) {
          @Override
          protected XMLHelper createXMLHelper() {
            return new EscapingHelper(this);
          }
        };
    resources.getResources().add(resource);
    return resource;
  }

  private static final class EscapingHelper extends XMIHelperImpl {
    EscapingHelper(XMLResource resource) {
      super(resource);
    }

    @Override
    public String convertToString(
        @Nullable EFactory factory, @Nullable EDataType type, @Nullable Object value) {
      return value instanceof String text
          ? escaped(text)
          : super.convertToString(factory, type, value);
    }

    @Override
    protected Object createFromString(
        @Nullable EFactory factory, @Nullable EDataType type, @Nullable String value) {
      return super.createFromString(factory, type, value == null ? null : unescaped(value));
    }
  }

  private static String escaped(String text) {
    StringBuilder safe = null;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit < ' ' || unit == ESCAPE || unit >= '\uFFFE' || Character.isSurrogate(unit)) {
        safe = safe == null ? new StringBuilder(text.substring(0, i)) : safe;
        safe.append(ESCAPE).append(HexFormat.of().toHexDigits(unit));
      } else if (safe != null) {
        safe.append(unit);
      }
    }
    return safe == null ? text : safe.toString();
  }

  private static String unescaped(String text) {
    if (text.indexOf(ESCAPE) < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == ESCAPE) {
        plain.append((char) HexFormat.fromHexDigits(text, i + 1, i + 5));
        i += 4;
      } else {
        plain.append(text.charAt(i));
      }
    }
    return plain.toString();
  }
}
