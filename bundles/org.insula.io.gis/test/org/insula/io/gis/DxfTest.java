package org.insula.io.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.insula.io.gis.Samples.extrusion;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Refusal;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Model;
import org.insula.io.RecordingSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class DxfTest {
  static final String HOUSE = "0 LWPOLYLINE 5 A1 70 1 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10 ";
  static final String HATCH =
      "0 HATCH 92 2 72 0 73 1 93 4 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10 92 0 93 1 72 2 10 5 20 5 40 2 50 0 51 360 73 0 75 0 10 99 20 99 ";
  static final String BLOCK = "0 BLOCK 2 H 10 10 20 0 " + HOUSE + "0 ENDBLK";
  static final String CIRCLE_AS_SPLINE =
      "0 SPLINE 70 1 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 2 41 1 41 0.7071068 41 1 41 0.7071068 41 1 10 10 20 0 10 10 20 10 10 0 20 10 10 -10 20 10 10 -10 20 0 ";
  static final String FACES =
      "0 3DFACE 10 0 20 0 11 9 21 0 12 9 22 0 32 6 13 0 23 0 33 6 0 3DFACE 10 0 20 0 30 6 11 9 21 0 31 6 12 9 22 9 32 6 13 9 23 9 33 6 ";
  static final String POLYFACE =
      "0 POLYLINE 70 64 0 VERTEX 70 192 10 0 0 VERTEX 70 192 10 9 0 VERTEX 70 192 20 9 30 6 0 VERTEX 70 128 71 1 72 -2 73 3 0 VERTEX 70 128 71 3 72 2 73 1 0 SEQEND ";
  static final String MESH =
      "0 MESH 92 3 10 0 10 9 10 0 20 9 30 6 93 8 90 3 90 0 90 1 90 2 90 3 90 2 90 1 90 0 94 0 90 0 ";
  static final String GRID =
      "0 POLYLINE 70 16 71 2 72 3 0 VERTEX 10 0 0 VERTEX 10 5 0 VERTEX 10 9 0 VERTEX 20 5 30 6 0 VERTEX 10 5 20 5 0 VERTEX 10 9 20 5 0 SEQEND ";

  @TempDir Path folder;

  private RecordingSink read(String header, String blocks, String entities) throws IOException {
    return Samples.read(
        Files.writeString(folder.resolve("plan.dxf"), Samples.dxf(header, blocks, entities)));
  }

  @ParameterizedTest
  @CsvSource({
    HOUSE + ",100",
    "0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 10 20 0 10 10 20 10 10 0 20 10,139.27",
    "0 CIRCLE 40 5,78.54",
    "0 ELLIPSE 11 10 40 0.5,157.08",
    HATCH + ",87.43",
    HATCH + HOUSE + ",100",
    CIRCLE_AS_SPLINE + ",157.08",
    "0 POLYLINE 70 1 0 VERTEX 10 0 0 VERTEX 10 10 0 VERTEX 20 10 0 SEQEND,50",
    "0 SOLID 10 0 11 10 12 0 22 10 13 10 23 10,100",
    "0 LINE 8 Buildings 10 -10 11 10 0 ARC 8 Buildings 40 10 50 0 51 180,157.08"
  })
  void outlinesBecomeBuildings(String entities, double area) throws IOException {
    assertThat(read("", "", entities).features())
        .singleElement()
        .satisfies(
            feature ->
                assertThat(extrusion(feature).footprint().getArea())
                    .isCloseTo(area, within(area / 100)));
  }

  @ParameterizedTest
  @CsvSource({FACES, POLYFACE, MESH, GRID})
  void facesBecomeOneBody(String entities) throws IOException {
    assertThat(read("", "", entities).features())
        .singleElement()
        .satisfies(
            feature ->
                assertThat(((Model) feature.shape()).geometries().get(0).faceCount()).isEqualTo(2));
  }

  @Test
  void thicknessElevationAndUnitGiveMetres() throws IOException {
    Feature tower =
        read(
                "9 $INSUNITS 70 4",
                "",
                "0 CIRCLE 10 20000 30 50000 39 12000 40 5000 210 0 220 0 230 1")
            .features()
            .get(0);
    assertThat(extrusion(tower).heights()).isEqualTo(new Heights(50, false, 0, 12, false));
    assertThat((Object) extrusion(tower).footprint().getEnvelopeInternal())
        .isEqualTo(new Envelope(15, 25, -5, 5));
    assertThat(
            extrusion(read("9 $INSUNITS 70 4", "", HOUSE).features().get(0)).footprint().getArea())
        .isEqualTo(100);
  }

  @Test
  void insertsPlaceTheirBlock() throws IOException {
    RecordingSink sink =
        read(
            "",
            BLOCK,
            "0 INSERT 5 B2 2 h 10 100 20 200 41 2 50 90 0 ATTRIB 2 HEIGHT 1 21 0 SEQEND 0 INSERT 5 B3 2 H 230 -1");
    assertThat(sink.features()).extracting(Feature::id).containsExactly("B2/A1", "B3/A1");
    assertThat(sink.features())
        .extracting(feature -> extrusion(feature).footprint().getEnvelopeInternal())
        .containsExactly(new Envelope(90, 100, 180, 200), new Envelope(0, 10, 0, 10));
    assertThat(extrusion(sink.features().get(0)).heights().height()).isEqualTo(21);
  }

  @Test
  void insertsCannotMultiplyWithoutEnd() throws IOException {
    assertThat(read("", "0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK", "0 INSERT 2 A").rejections())
        .singleElement()
        .asString()
        .contains("in itself");
    assertThatThrownBy(() -> read("", "0 BLOCK 2 A 0 ENDBLK", "0 INSERT 2 A 70 30000 71 30000"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("multiply");
  }

  @Test
  void layersInAnyCodePageTellTheRoles() throws IOException {
    String text =
        Samples.dxf(
            "9 $DWGCODEPAGE 3 ANSI_1251",
            "",
            HOUSE
                + "8 Здания 0 LINE 8 Stra\\U+00DFe 11 50 0 INSERT 2 Baum1 "
                + HOUSE
                + "8 Frame 0 TEXT 1 x");
    RecordingSink sink =
        Samples.read(
            Files.writeString(
                folder.resolve("a.DXF"),
                text.replace("\n", "\r\n"),
                Charset.forName("windows-1251")));
    assertThat(sink.features())
        .extracting(Feature::objectClass)
        .containsExactly(
            ObjectClass.BUILDING, ObjectClass.STREET, ObjectClass.TREE, ObjectClass.OTHER);
    assertThat(sink.rejections()).singleElement().asString().contains("TEXT at line", "annotation");
  }
}
