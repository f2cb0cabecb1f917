package org.insula.io.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.insula.io.gis.Samples.extrusion;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.insula.core.Feature;
import org.insula.core.Json;
import org.insula.core.Refusal;
import org.insula.core.shape.Model;
import org.insula.io.RecordingSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayerFormatsTest {
  @TempDir Path folder;

  private RecordingSink json(String text) throws IOException {
    return Samples.read(Files.writeString(folder.resolve("a.json"), text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,,Žižkov 東京",
    "UTF-8,1252,Église",
    "windows-1252,,Église Saint-André",
    "windows-1250,ANSI 1250,Příčná",
    "ISO-8859-2,88592,Łódź Śródmieście",
    "GBK,ANSI 936,北京大学",
    "windows-1252,UTF-8,Rathausstraße",
    "windows-1251,,Большой театр на Театральной площади",
    "Shift_JIS,,東京都庁の第一本庁舎とその周りのビル",
    "GBK,,北京市人民政府的办公大楼和中国国家图书馆",
    "windows-1253,,Το μουσείο της Ακρόπολης και το θέατρο του Διονύσου"
  })
  void namesStayIntact(String charset, String cpg, String name) throws IOException {
    Files.write(folder.resolve("A.DBF"), Samples.dbf(Charset.forName(charset), "CNAME=" + name));
    if (cpg != null) {
      Files.writeString(folder.resolve("A.cpg"), cpg + "\r\n");
    }
    assertThat(
            Samples.read(Files.write(folder.resolve("A.SHP"), Samples.shp(Samples.SQUARE)))
                .features())
        .extracting(Feature::name)
        .containsExactly(name);
  }

  @Test
  void aShapefileKeepsItsTypesAndItsCourtyardWhateverTheWinding() throws IOException {
    Files.write(
        folder.resolve("a.dbf"),
        Samples.dbf(
            UTF_8,
            "Nbig=9007199254740993",
            "Freal=1.5",
            "Lyes=T",
            "Dday=20240229",
            "Nnone=***",
            "Ctext==1+1"));
    Files.writeString(folder.resolve("a.prj"), "\uFEFFEPSG:25832\n");
    RecordingSink sink =
        Samples.read(
            Files.write(folder.resolve("a.shp"), Samples.shp(Samples.COURTYARD, Samples.SQUARE)));
    assertThat(sink.features().get(0).attributes().values())
        .isEqualTo(
            Map.of(
                "big",
                9007199254740993L,
                "real",
                1.5,
                "yes",
                true,
                "day",
                "2024-02-29",
                "none",
                Json.NULL,
                "text",
                "=1+1"));
    assertThat(extrusion(sink.features().get(0)).footprint().getArea()).isEqualTo(96);
    assertThat(sink.layers().get(0).referenceSystem()).isEqualTo("EPSG:25832");
  }

  @Test
  void filesThatAreCutShortAreRefusedByName() throws IOException, SQLException {
    byte[] geoPackage = Files.readAllBytes(Samples.geoPackage(folder.resolve("whole.gpkg")));
    for (byte[] whole :
        List.of(
            Samples.shp(Samples.SQUARE),
            Samples.houses(List.of("")).getBytes(UTF_8),
            Samples.dxf("", "", DxfTest.HOUSE).getBytes(UTF_8),
            geoPackage)) {
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length * 3 / 4));
      assertThatThrownBy(() -> Samples.read(cut))
          .isInstanceOf(Refusal.class)
          .hasMessageStartingWith("cut: ")
          .hasMessageContaining("cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void geoJsonIsTheSameInAnyEncoding(String charset) throws IOException {
    String text = Samples.houses(List.of("'name':'Église','more':{'list':[1,null,2.5]}"));
    Path other =
        Files.writeString(
            folder.resolve("b.TXT"),
            (charset.equals("UTF-8") ? "\uFEFF" : "") + text,
            Charset.forName(charset));
    assertThat(Samples.read(other).features())
        .isEqualTo(json(text).features())
        .extracting(feature -> feature.attributes().text("more"))
        .containsExactly("{\"list\":[1,null,2.5]}");
  }

  @Test
  void geoJsonIsInDegreesUnlessItSaysOrShowsOtherwise() throws IOException {
    String point = Samples.feature("", "Point", "[8,50]");
    RecordingSink sequence = json("\u001E" + point + "\n\u001E" + point);
    assertThat(sequence.features()).hasSize(2);
    assertThat(sequence.layers().get(0).referenceSystem()).isEqualTo("OGC:CRS84");
    assertThat(json(Samples.houses(List.of(""))).layers().get(0).referenceSystem()).isEmpty();
    assertThat(
            json("{\"features\":[" + point + "],\"crs\":{\"properties\":{\"name\":\"EPSG:2154\"}}}")
                .layers()
                .get(0)
                .referenceSystem())
        .isEqualTo("EPSG:2154");
  }

  @Test
  void badPolygonsAreRepairedOrRejected() throws IOException {
    RecordingSink sink =
        json(
            String.join(
                "\n",
                Samples.feature("", "Polygon", "[[[0,0],[10,10],[10,0],[0,10],[0,0]]]"),
                Samples.feature("", "Polygon", "[[[0,0],[10,0],[10,10]]]"),
                Samples.feature("", "Polygon", "[[[0,0],[1,1],[2,2],[0,0]]]"),
                Samples.feature("", "Polygon", "[1,2]"),
                "{\"type\":\"Feature\",\"geometry\":null}"));
    assertThat(sink.features())
        .extracting(feature -> extrusion(feature).footprint().getArea())
        .containsExactly(50.0, 50.0);
    assertThat(sink.repairs()).hasSize(2);
    assertThat(sink.rejections())
        .hasSize(3)
        .first()
        .asString()
        .contains("Feature 3 encloses no area");
  }

  @Test
  void rowsAfterTheSampleAreReadAlike() throws IOException {
    assertThat(json(Samples.houses(Collections.nCopies(3100, "'h':7"))).features())
        .hasSize(3100)
        .allMatch(feature -> extrusion(feature).heights().height() == 7);
  }

  @Test
  void polygonsWithWallsAreABody() throws IOException {
    Feature body =
        json(Samples.feature(
                "",
                "MultiPolygon",
                "[[[[0,0,0],[9,0,0],[9,0,6],[0,0,0]]],[[[0,0,6],[9,0,6],[9,9,6],[0,0,6]]]]"))
            .features()
            .get(0);
    assertThat(((Model) body.shape()).geometries().get(0).faceCount()).isEqualTo(2);
  }

  @Test
  void aGeoPackageKeepsArcsAndTypesWhateverItsNames() throws IOException, SQLException {
    RecordingSink sink = Samples.read(Samples.geoPackage(folder.resolve("50% #1 é.gpkg")));
    assertThat(extrusion(sink.features().get(0)).footprint().getArea())
        .isCloseTo(50 * Math.PI, within(0.5));
    assertThat(sink.features().get(0).attributes().values())
        .isEqualTo(Map.of("fid", 2L, "listed", true, "big", 9007199254740993L, "Hoehe", 12.5));
    assertThat(sink.rejections()).hasSize(1);
    assertThat(sink.layers().get(0).referenceSystem()).isEqualTo("epsg:25832");
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
