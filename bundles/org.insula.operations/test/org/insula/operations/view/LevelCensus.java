package org.insula.operations.view;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.index.BqrTree;
import org.insula.scene.LevelTree;
import org.insula.scene.Page;
import org.insula.scene.Scene;
import org.insula.store.CityDocument;

/** Sums up the levels of detail of the city that its argument names, and prints JSON. */
public final class LevelCensus {
  private LevelCensus() {}

  public static void main(String[] arguments) {
    try (CityDocument document = CityDocument.open(Path.of(arguments[0]))) {
      Scene scene =
          Scene.build(document.state(), new BqrTree(), Progress.NONE).withLevels(Progress.NONE);
      LevelTree levels = scene.levels();
      Map<String, List<Page.Grade>> byName =
          Stream.concat(
                  IntStream.range(0, scene.blocks().size())
                      .mapToObj(levels::ladder)
                      .flatMap(Stream::of),
                  IntStream.range(0, levels.cellCount()).mapToObj(levels::proxy))
              .map(Page::grade)
              .sorted(Comparator.comparingInt(Page.Grade::level))
              .collect(
                  Collectors.groupingBy(
                      LevelCensus::name, LinkedHashMap::new, Collectors.toList()));
      System.out.println(
          Json.write(Map.of("levels", byName.values().stream().map(LevelCensus::sum).toList())));
    }
  }

  private static String name(Page.Grade grade) {
    int doublings = grade.level() - LevelTree.FIRST_PROXY_LEVEL;
    return doublings < 0 ? grade.name() : "cells of " + (256 << doublings) + " m";
  }

  private static Map<String, Object> sum(List<Page.Grade> grades) {
    return Map.of(
        "name", name(grades.get(0)),
        "meshes", (long) grades.size(),
        "triangles", grades.stream().mapToLong(Page.Grade::triangles).sum(),
        "meanError", grades.stream().mapToDouble(Page.Grade::errorMetres).average().orElseThrow());
  }
}
