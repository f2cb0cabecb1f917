package org.insula.operations;

import java.util.List;
import org.insula.io.CityReader;

/** The readers, writers and indexes that the installed bundles offer. */
public final class Services {
  private Services() {}

  public static List<CityReader> readers() {
    return ServiceRegistry.all(CityReader.class);
  }
}
