package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.insula.core.Progress;
import org.insula.operations.Cities;
import org.insula.store.CityDocument;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.urban.edit.Validation;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs only if the property {@code insula.monkey.steps} is set, since no seed can repeat its
 * timing. With {@code .city}, it uses a copy of that file, and prints what held the UI thread.
 */
class MonkeyTest {
  private static final long MOST_BYTES_CHECKED = 50 << 20;

  @Test
  void randomActionsInATurkishOrGermanLocaleLogNothingAndLeaveSoundCities(@TempDir Path folder)
      throws Exception {
    int steps = Integer.getInteger("insula.monkey.steps", 0);
    Assumptions.assumeTrue(steps > 0, "No steps were asked for.");
    Desk.tidy();
    String given = System.getProperty("insula.monkey.city");
    List<Path> cities = given == null ? twoCities(folder) : List.of(folder.resolve("given.insula"));
    if (given != null) {
      try (OutputStream out = Files.newOutputStream(cities.get(0))) {
        Files.copy(Path.of(given), out);
      }
    }
    OpenCity city = Desk.open(cities.get(0));
    Locale usual = Locale.getDefault();
    long seed = Long.getLong("insula.monkey.seed", 1);
    Locale.setDefault(Locale.forLanguageTag(seed % 2 == 1 ? "tr-TR" : "de-DE"));
    try (ErrorLog log = new ErrorLog()) {
      Monkey monkey = new Monkey(seed, cities, log);
      int burst = Integer.getInteger("insula.monkey.burst", given == null ? 8 : 1);
      try (Stalls stalls = burst > 1 ? null : new Stalls(monkey::last)) {
        if (stalls != null) {
          selectMany(city);
        }
        monkey.run(steps, burst);

      } finally {
        Desk.tidy();
      }
      System.out.println(monkey.stepsWithEdits() + " steps had unsaved edits.");
      assertThat(log.entries()).isEmpty();
    } finally {
      Locale.setDefault(usual);
    }
    for (Path file : Files.size(cities.get(0)) < MOST_BYTES_CHECKED ? cities : List.<Path>of()) {
      try (CityDocument saved = CityDocument.open(file)) {
        assertThat(new Validation().check(saved.state(), Progress.NONE))
            .noneMatch(problem -> problem.error());
      }
    }
  }

  /** Chance seldom finds these. */
  private static void selectMany(OpenCity city) {
    long keys = city.state().root().getNextKey();
    for (long count : new long[] {15, 900, keys, 0}) {
      List<Item.OfObject> items =
          LongStream.range(0, count)
              .mapToObj(i -> new Item.OfObject(1 + i * keys / count))
              .toList();
      System.out.println("Selecting " + count);
      Desk.pause(100);
      city.selection().set(items, city);
      Desk.pause(2500);
    }
  }

  private static List<Path> twoCities(Path folder) throws IOException {
    List<Path> cities =
        List.of(folder.resolve("generated.insula"), folder.resolve("village.insula"));
    Cities.generate(cities.get(0), 60, 1, false, Progress.NONE);
    Desk.importVillage(cities.get(1), 6);
    return cities;
  }
}
