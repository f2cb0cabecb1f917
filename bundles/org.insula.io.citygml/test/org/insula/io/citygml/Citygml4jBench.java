package org.insula.io.citygml;

import java.nio.file.Path;
import org.citygml4j.xml.CityGMLContext;
import org.citygml4j.xml.reader.ChunkOptions;
import org.citygml4j.xml.reader.CityGMLReader;

/** Times citygml4j alone on a file, in chunks on one thread, keeping nothing. It prints JSON. */
public final class Citygml4jBench {
  private Citygml4jBench() {}

  public static void main(String[] arguments) throws Exception {
    long start = System.nanoTime();
    long objects = 0;
    try (CityGMLReader reader =
        CityGMLContext.newInstance()
            .createCityGMLInputFactory()
            .withChunking(ChunkOptions.defaults())
            .createCityGMLReader(Path.of(arguments[0]))) {
      for (; reader.hasNext(); objects++) {
        reader.next();
      }
    }
    System.out.println(
        "{\"objects\": "
            + objects
            + ", \"readSeconds\": "
            + (System.nanoTime() - start) / 1e9
            + "}");
  }
}
