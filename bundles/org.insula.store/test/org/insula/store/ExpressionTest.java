package org.insula.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.insula.core.Attributes;
import org.insula.core.Json;
import org.insula.core.LonLat;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.Words;
import org.insula.geodesy.LocalFrame;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  private CityDocument city;
  private List<ObjectRow> all;

  private record Condition(String text, Predicate<ObjectRow> oracle) {}

  @BeforeEach
  void open(@TempDir Path folder) {
    new RandomCities(11).write(folder.resolve("c.insula"), 40);
    city = CityDocument.open(folder.resolve("c.insula"));
    all = find(Expression.ALL);
  }

  @AfterEach
  void close() {
    city.close();
  }

  @Test
  void findsExactlyWhatAScanFinds() {
    Random random = new Random(1);
    int matches = 0;
    for (int i = 0; i < 300; i++) {
      Condition condition = condition(random, 3);
      List<ObjectRow> found = find(Expression.parse(condition.text()));
      assertThat(found)
          .as(condition.text())
          .isEqualTo(all.stream().filter(condition.oracle()).toList());
      matches += found.size();
    }
    assertThat(matches).isBetween(30 * all.size(), 270 * all.size());
  }

  @Test
  void awkwardNamesAndValuesStayText() {
    for (String name :
        List.of("'; DROP TABLE object; --", "say \"a\\b\"", "../x", " 東京 Москва 🏠 ")) {
      assertThat(find(Expression.parse("name = '" + name.replace("'", "''") + "'")))
          .isNotEmpty()
          .isEqualTo(all.stream().filter(row -> row.name().equals(name)).toList());
      assertThat(find(Expression.parse("attr.\"" + name.replace("\"", "\"\"") + "\" IS NOT NULL")))
          .isNotEmpty()
          .isEqualTo(
              all.stream()
                  .filter(
                      row ->
                          !attributes(row).values().getOrDefault(name, Json.NULL).equals(Json.NULL))
                  .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "height >",
        "colour = 1",
        "1; DROP TABLE object",
        "id IN (SELECT id FROM object)",
        "name = 'open",
        "(height > 1",
        "height > 1 1",
        "attr.",
        "load_extension('x')"
      })
  void aFaultIsRefusedWithItsPlace(String text) {
    assertThatThrownBy(() -> Expression.parse(text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("is faulty at");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> Expression.parse("(".repeat(100_000)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("nests");
  }

  private Condition condition(Random random, int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return simple(random);
    }
    Condition one = condition(random, depth - 1);
    Condition other = condition(random, depth - 1);
    return switch (random.nextInt(3)) {
      case 0 ->
          new Condition(
              "(" + one.text() + ") and (" + other.text() + ")", one.oracle().and(other.oracle()));
      case 1 -> new Condition(one.text() + " OR " + other.text(), one.oracle().or(other.oracle()));
      default -> new Condition("NOT (" + one.text() + ")", one.oracle().negate());
    };
  }

  private Condition simple(Random random) {
    int n = random.nextInt(15);
    ObjectRow some = all.get(random.nextInt(all.size()));
    return switch (random.nextInt(8)) {
      case 0 -> new Condition("height > " + n, row -> row.height() > n);
      case 1 ->
          new Condition(
              "attr.levels >= " + n, row -> Long.parseLong(attributes(row).text("levels")) >= n);
      case 2 ->
          new Condition(
              "attr.levels = '" + n + "'", row -> attributes(row).text("levels").equals("" + n));
      case 3 ->
          new Condition(
              "class IN ('building', '" + Words.of(some.objectClass()) + "')",
              row ->
                  row.objectClass() == ObjectClass.BUILDING
                      || row.objectClass() == some.objectClass());
      case 4 -> new Condition("id NOT LIKE 'id" + n + "%'", row -> !row.id().startsWith("id" + n));
      case 5 ->
          new Condition(
              "x / 1000 BETWEEN -1 AND " + n + " * 2",
              row -> row.x() >= -1000 && row.x() / 1000 <= 2 * n);
      case 6 ->
          new Condition(
              "block = 'b" + n + "'",
              row -> city.state().summary(row.blockKey()).orElseThrow().id().equals("b" + n));
      default ->
          new Condition(
              "lon > 9.2",
              row ->
                  new LocalFrame(new LonLat(9, 50)).toLonLat(row.x(), row.y()).longitude() > 9.2);
    };
  }

  private static Attributes attributes(ObjectRow row) {
    return Attributes.fromJson(row.attributesJson());
  }

  private List<ObjectRow> find(Expression where) {
    List<ObjectRow> rows = new ArrayList<>();
    city.state().search().forEach(where, rows::add, Progress.NONE);
    return rows;
  }
}
