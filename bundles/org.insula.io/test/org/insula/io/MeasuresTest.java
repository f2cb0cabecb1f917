package org.insula.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MeasuresTest {
  @Test
  void readsHeightsAsPeopleWriteThem() {
    Map.of(
            "12",
            12.0,
            "12 m",
            12.0,
            "12m",
            12.0,
            "12,5",
            12.5,
            "40'",
            12.192,
            "40 ft",
            12.192,
            "12'6\"",
            3.81,
            " 12\u00A0Metres ",
            12.0,
            "350 cm",
            3.5,
            "9;12",
            12.0)
        .forEach(
            (text, metres) ->
                assertThat(Measures.height(text)).as(text).hasValueCloseTo(metres, within(1e-9)));
  }

  @Test
  void zeroAndNonsenseAreNoHeight() {
    for (Object value :
        List.of("", "0", "-3", "tall", "NaN", "1e999", "99999", ";", Double.NaN, true)) {
      assertThat(Measures.height(value)).as("%s", value).isEmpty();
    }
  }

  @Test
  void ofSeveralStoreyCountsTheGreatestCounts() {
    assertThat(Measures.storeys("3;4")).hasValue(4);
    assertThat(Measures.storeys(1988)).isEmpty();
  }
}
