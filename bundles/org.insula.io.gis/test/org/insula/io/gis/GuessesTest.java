package org.insula.io.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.insula.io.gis.Samples.extrusion;
import static org.insula.io.gis.Samples.houses;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Refusal;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Line;
import org.insula.io.RecordingSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuessesTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".json"), text);
  }

  private List<Heights> heights(String text, String crs, Map<String, String> choices)
      throws IOException {
    return Samples.read(file("town", text), crs, choices).features().stream()
        .map(feature -> extrusion(feature).heights())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      'HEIGHT':12,'FLOORS':3,'ELEVATION':412;HEIGHT;12
      'z_max':560,'hauteur':'12,5','nb_etages':4;hauteur;12.5
      'Hoehe_NN':530,'Geschosse':3,'Hoehe':'12 m';Hoehe;12
      'HOEHE':530,'Gebäudehöhe':11,'Geschosse':3;Gebäudehöhe;11
      'HEIGHT_WALL':9,'HEIGHT_ROOF':12;HEIGHT_ROOF;12
      'roof:height':3,'height':10,'min_height':2;height;10
      'groundelev':40,'heightroof':20;heightroof;20
      'AbsHMin':30,'AbsHMax':45,'RelHMax':15;RelHMax;15
      'b3_h_maaiveld':2,'b3_h_dak_nap':14;b3_h_dak_nap;12
      'b3_h_maaiveld':2,'b3_h_dak_50p':14;b3_h_dak_50p;12
      'ground_elev':400,'height':415;height;15
      'height_ft':40;height_ft;12.192
      'высота':21;высота;21
      'measuredHeight':7,'storeysAboveGround':2;measuredHeight;7
      'building:levels':4,'roof_elevation':300;``;12
      'height':0;``;9
      'type':'garage';``;3
      """)
  void findsTheHeightAboveGround(String properties, String field, double metres)
      throws IOException {
    RecordingSink sink = Samples.read(file("town", houses(List.of(properties))));
    assertThat(sink.layers().get(0).choices()).containsEntry("height-field", field);
    assertThat(extrusion(sink.features().get(0)).heights().height())
        .isCloseTo(metres, within(1e-6));
  }

  @Test
  void theUserOverridesTheHeightField() throws IOException {
    String text = houses(List.of("'height':12,'X':20"));
    assertThat(heights(text, "", Map.of("height-field", "x"))).containsExactly(Heights.of(20));
    assertThat(heights(text, "", Map.of("town:height-field", "none")))
        .containsExactly(Heights.guess(9));
    assertThatThrownBy(() -> heights(text, "", Map.of("height-field", "tall")))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("town.json", "tall", "height, X");
  }

  @Test
  void heightsAreFeetWhereTheSystemIs() throws IOException {
    assertThat(heights(houses(List.of("'height':100")), "EPSG:2263", Map.of()).get(0).height())
        .isCloseTo(30.48, within(0.001));
    assertThat(heights(houses(List.of("'height_m':100")), "EPSG:2263", Map.of()).get(0).height())
        .isEqualTo(100);
  }

  @Test
  void buildingsStandOnTheirGroundWhetherZIsEavesOrGround() throws IOException {
    List<String> properties =
        List.of("'height':6", "'height':15", "'height':9", "'height':20", "'height':5");
    for (double[] z : new double[][] {{506, 516, 511, 523, 9999}, {500, 501, 502, 503, 0}}) {
      List<Heights> found = heights(houses(properties, z), "", Map.of());
      assertThat(found).extracting(Heights::base).containsExactly(500.0, 501.0, 502.0, 503.0, 0.0);
      assertThat(found)
          .extracting(Heights::onGround)
          .containsExactly(false, false, false, false, true);
    }
  }

  @Test
  void aRowNumberIsNoId() throws IOException {
    List<String> rows =
        List.of(
            "'OBJECTID':5,'uID':1,'gml_id':'a'",
            "'OBJECTID':6,'uID':2,'gml_id':'b'",
            "'OBJECTID':9,'uID':3,'gml_id':'c'");
    assertThat(Samples.read(file("a", houses(rows))).features())
        .extracting(Feature::id)
        .containsExactly("a", "b", "c");
    assertThat(Samples.read(file("a", houses(rows).replace("gml_id", "use"))).features())
        .extracting(Feature::id)
        .containsOnly("");
    assertThat(Samples.read(file("a", houses(rows)), "", Map.of("id-field", "OBJECTID")).features())
        .extracting(Feature::id)
        .containsExactly("5", "6", "9");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "Waterloo,Polygon,``,BUILDING",
        "Gewässer,Polygon,``,WATER",
        "hyde_park,Polygon,'height':9,BUILDING",
        "parks,Polygon,``,GREEN",
        "Flurstücke,Polygon,``,LAND",
        "export,Polygon,'natural':'water',WATER",
        "export,LineString,``,STREET",
        "water_pipes,LineString,``,UTILITY",
        "export,LineString,'railway':'rail',RAILWAY",
        "export,Point,'species':'Tilia',TREE",
        "street_trees,Point,``,TREE",
        "export,Point,``,FURNITURE"
      })
  void guessesTheRole(String name, String type, String properties, ObjectClass expected)
      throws IOException {
    String coordinates =
        Map.of(
                "Point",
                "[1,1]",
                "LineString",
                "[[0,0],[9,9]]",
                "Polygon",
                "[[[0,0],[9,0],[9,9],[0,0]]]")
            .get(type);
    Path path = file(name, Samples.feature(properties, type, coordinates));
    assertThat(Samples.read(path).features())
        .extracting(Feature::objectClass)
        .containsExactly(expected);
    assertThat(Samples.read(path, "", Map.of("role", "other")).features())
        .extracting(Feature::objectClass)
        .containsExactly(ObjectClass.OTHER);
    assertThat(Samples.read(path, "", Map.of("role", "skip")).features()).isEmpty();
  }

  @Test
  void linesGetTheirMeasures() throws IOException {
    Line pipe =
        (Line)
            Samples.read(
                    file(
                        "a",
                        Samples.feature("'DN':400,'Tiefe':-2.5", "LineString", "[[0,0],[9,9]]")))
                .features()
                .get(0)
                .shape();
    assertThat(pipe).isEqualTo(new Line(pipe.path(), Line.Kind.PIPE, 0.4, Line.Course.TUNNEL, 2.5));
    Line path =
        (Line)
            Samples.read(
                    file(
                        "a",
                        Samples.feature(
                            "'largeur':3,'nature':'Sentier','bridge':'yes'",
                            "LineString",
                            "[[0,0],[9,9]]")))
                .features()
                .get(0)
                .shape();
    assertThat(path).isEqualTo(new Line(path.path(), Line.Kind.PATH, 3, Line.Course.BRIDGE, 0));
  }
}
