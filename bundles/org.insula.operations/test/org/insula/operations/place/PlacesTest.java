package org.insula.operations.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.insula.core.LonLat;
import org.insula.core.Refusal;
import org.insula.geometry.Box;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesTest {
  private static final Box CITY = new Box(-1000, -1000, 0, 1000, 1000, 30);

  // On the central meridian of UTM zone 32, where the easting is 500 km by definition.
  private final Places places =
      new Places(Optional.of(new LonLat(9, 48)), List.of("EPSG:25832"), new Vector2d());

  @Test
  void writesInTheSystemOfTheSource() {
    assertThat(places.coordinates(new Vector3d())).isEqualTo("500000.00, 5316300.22");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "500000.00, 5316300.22",
        "500000,5316300.22",
        "500000,0 5316300,22",
        "500000,0;5316300,22",
        "5316300.22 500000",
        "E 500000 N 5316300.22",
        "9, 48",
        "48.0°, 9.0°",
        "(0, 0)"
      })
  void readsEachUsualWayToWriteAPlace(String text) {
    assertThat(places.locate(text, CITY).length()).isLessThan(0.02);
  }

  @Test
  void refusesFarPlacesAndOtherText() {
    assertThatThrownBy(() -> places.locate("600000 5316300", CITY))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("5 km");
    assertThatThrownBy(() -> places.locate("High Street", CITY))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("two coordinates");
  }

  @Test
  void localCityUsesTheCoordinatesOfItsSource() {
    Places local = new Places(Optional.empty(), List.of(), new Vector2d(84_000, 447_000));
    assertThat(local.coordinates(new Vector3d(12.5, -3, 0))).isEqualTo("84012.50, 446997.00");
    assertThat(local.locate("84012.5, 446997", CITY).distance(12.5, -3)).isZero();
  }
}
