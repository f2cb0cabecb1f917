package org.insula.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.insula.core.LonLat;
import org.insula.core.Refusal;
import org.insula.geometry.Box;
import org.insula.geometry.PointMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GeoreferenceTest {
  private static Georeference near(String system, boolean authorityOrder, double x, double y) {
    return Georeference.resolve(
        ReferenceSystem.parse(system), authorityOrder, new Box(x, y, 0, x, y, 0));
  }

  private static double metresOff(LonLat place, double longitude, double latitude) {
    double[] off = new LocalFrame(new LonLat(longitude, latitude)).fromLonLat(place);
    return Math.hypot(off[0], off[1]);
  }

  private static double[] mapped(PointMap map, double... point) {
    double[] copy = point.clone();
    map.apply(copy);
    return copy;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(delimiter = ';', textBlock = ProjPlaces.BY_CODE + ProjPlaces.BY_ESRI_TEXT)
  void agreesWithProjBothWays(
      String town, String system, double latitude, double longitude, double x, double y) {
    Georeference georeference = near(system, true, x, y);
    assertThat(metresOff(georeference.toLonLat(x, y), longitude, latitude))
        .as(town)
        .isLessThan(4.5);
    LocalFrame frame = new LocalFrame(new LonLat(longitude + 0.1, latitude));
    assertThat(mapped(georeference.outOf(frame), mapped(georeference.into(frame), x, y, 30)))
        .containsExactly(new double[] {x, y, 30}, within(0.002));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:25832",
        "epsg: 25832",
        "25832",
        "EPSG:25832+5783",
        "urn:ogc:def:crs:EPSG::25832",
        "urn:x-ogc:def:crs:EPSG:6.12:25832",
        "urn:ogc:def:crs,crs:EPSG:6.12:25832,crs:EPSG:6.12:5783",
        "https://www.opengis.net/def/crs/EPSG/0/25832",
        "http://www.opengis.net/gml/srs/epsg.xml#25832",
        "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/25832&2=http://www.opengis.net/def/crs/EPSG/0/7837",
        "EPSG:5555",
        "urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH",
        "ETRS89 / UTM zone 32N",
        "+init=epsg:25832",
        "+proj=utm +zone=32 +ellps=GRS80 +units=m +no_defs",
        """
    PROJCS["x",GEOGCS["x",DATUM["x",SPHEROID["x",6378137,298.257222101],TOWGS84[0,0,0]],PRIMEM["Greenwich",0],UNIT["degree",0.0174533]],
    PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",9],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],UNIT["metre",1]]""",
        """
    COMPOUNDCRS["x",PROJCRS["x",BASEGEOGCRS["x",ENSEMBLE["x",ELLIPSOID["x",6378137,298.257222101]]],CONVERSION["x",METHOD["Transverse Mercator"],
    PARAMETER["Longitude of natural origin",10,ANGLEUNIT["grad",0.015707963267949]],PARAMETER["Scale factor at natural origin",0.9996],
    PARAMETER["False easting",500,LENGTHUNIT["km",1000]]],CS[Cartesian,2],AXIS["E",east,LENGTHUNIT["metre",1]],AXIS["N",north]],VERTCRS["x"]]"""
      })
  void everySpellingGivesTheSamePlace(String system) {
    Georeference georeference = near(system, true, 500_000, 5_500_000);
    assertThat(metresOff(georeference.toLonLat(500_000, 5_500_000), 9, 49.65254292))
        .isLessThan(0.01);
    assertThat(georeference.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:6697,35.3,139.7,139.7,35.3",
    "EPSG:4326,35.3,139.7,139.7,35.3",
    "EPSG:4258,50,8,8,50",
    "EPSG:3006,6580743,674572,18.0686,59.3293",
    "EPSG:25832,32500000,5500000,9,49.652543"
  })
  void theAreaOfUseSettlesTheAxisOrder(
      String system, double a, double b, double longitude, double latitude) {
    for (boolean authorityOrder : new boolean[] {true, false}) {
      assertThat(metresOff(near(system, authorityOrder, a, b).toLonLat(a, b), longitude, latitude))
          .isLessThan(2);
      assertThat(metresOff(near(system, authorityOrder, b, a).toLonLat(b, a), longitude, latitude))
          .isLessThan(2);
    }
  }

  @Test
  void theFormatSettlesTheOrderWhereBothFit() {
    assertThat(near("EPSG:4326", true, 50, 8).toLonLat(50, 8)).isEqualTo(new LonLat(8, 50));
    assertThat(near("EPSG:4326", false, 50, 8).toLonLat(50, 8)).isEqualTo(new LonLat(50, 8));
    assertThat(near("urn:ogc:def:crs:OGC:1.3:CRS84", true, 50, 8).toLonLat(50, 8))
        .isEqualTo(new LonLat(50, 8));
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:2263,983000,199000,304.8006,30.48006",
    "EPSG:2263+5703,983000,199000,304.8006,100",
    "EPSG:3857,0,8399737.89,501.258,100"
  })
  void givesTrueMetres(String system, double x, double y, double plan, double height) {
    Georeference georeference = near(system, false, x, y);
    double[] point =
        mapped(georeference.into(new LocalFrame(georeference.toLonLat(x, y))), x + 1000, y, 100);
    assertThat(Math.hypot(point[0], point[1])).isCloseTo(plan, within(0.005));
    assertThat(point[2]).isCloseTo(height, within(1e-4));
  }

  @Test
  void readsGeocentricCoordinates() {
    Georeference georeference =
        Georeference.resolve(
            ReferenceSystem.parse("EPSG:4978"), true, new Box(0, 6_378_147, 0, 0, 6_378_147, 0));
    assertThat(mapped(georeference.into(new LocalFrame(new LonLat(90, 0))), 0, 6_378_147, 0))
        .containsExactly(new double[] {0, 0, 10}, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4269,11822623,6987889",
    "EPSG:25832,8.5,50.1",
    "EPSG:3857,8.5,50.1",
    "EPSG:27700,11822623,6987889",
    "EPSG:2056,500000,-5500000",
    "EPSG:5514,1e30,1e30"
  })
  void refusesASystemThatCannotFit(String system, double x, double y) {
    assertThatThrownBy(
            () ->
                Georeference.resolve(
                    ReferenceSystem.parse(system), false, new Box(x, y, 0, x + 0.01, y + 0.01, 0)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("--crs");
  }

  @Test
  void warnsOfASystemThatIsOnlyUnusual() {
    assertThat(near("EPSG:25832", false, 1_100_000, 5_800_000).warnings())
        .singleElement()
        .asString()
        .contains("not usually used", "--crs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "EPSG:99999",
        "EPSG:5783",
        "+proj=robin",
        "+proj=tmerc +lon_0=1e30",
        "+proj=utm +zone=x",
        "PROJCS[\"x\",GEOGCS[",
        "LOCAL_CS[\"site\"]"
      })
  void refusesWhatItCannotUse(String system) {
    assertThatThrownBy(() -> ReferenceSystem.parse(system))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("--crs");
  }

  @Test
  void damagedTextGivesASystemOrARefusal() {
    Random random = new Random(1);
    String[] rows = ProjPlaces.BY_ESRI_TEXT.split("\n");
    int refused = 0;
    for (int i = 0; i < 1500; i++) {
      StringBuilder text = new StringBuilder(rows[i % rows.length].split(";")[1]);
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(8),
          new String[] {"", "[", "]", ",", "\"", "9e999", "-", "0"}[random.nextInt(8)]);
      try {
        near(text.toString(), false, 600_000, 200_000);
      } catch (Refusal expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 1499);
  }

  @Test
  void theFrameMatchesProjToTheMillimetre() {
    LocalFrame frame = new LocalFrame(new LonLat(-8.61, 41.14));
    assertThat(frame.fromLonLat(new LonLat(-7.4, 42)))
        .containsExactly(new double[] {100250.2153, 96224.2266}, within(0.001));
    assertThat(metresOff(frame.toLonLat(100250.2153, 96224.2266), -7.4, 42)).isLessThan(0.001);
  }

  @ParameterizedTest
  @CsvSource({"-8.61,41.14", "179.9,-16.8", "15.6,78.2"})
  void theFastMapFollowsTheExactOne(double longitude, double latitude) {
    LocalFrame frame = new LocalFrame(new LonLat(longitude, latitude));
    PointMap fast = near("EPSG:4326", false, longitude, latitude).into(frame);
    Random random = new Random(2);
    for (int i = 0; i < 1000; i++) {
      double[] point = {random.nextDouble(-1e5, 1e5), random.nextDouble(-1e5, 1e5), 7};
      LonLat place = frame.toLonLat(point[0], point[1]);
      assertThat(mapped(fast, place.longitude(), place.latitude(), 7))
          .containsExactly(point, within(2e-4));
    }
    assertThat(mapped(fast, -2147483.648, 41, 0)[0]).isNaN();
  }
}
