package org.insula.io.citygml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.insula.io.citygml.Samples.geometries;
import static org.insula.io.citygml.Samples.roles;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.insula.core.Feature;
import org.insula.core.Refusal;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Material;
import org.insula.core.shape.Members;
import org.insula.core.shape.Surfaces;
import org.insula.io.RecordingSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CityJsonReaderTest {
  static final String HEADER =
      """
      'type':'CityJSON','version':'2.0','transform':{'scale':[0.5,0.5,0.5],'translate':[1000,2000,0]},\
      'geometry-templates':{'templates':[{'type':'MultiSurface','lod':'2','boundaries':[[[0,1,2]]]}],\
      'vertices-templates':[[0,0,0],[1,0,0],[0,0,1]]}""";
  static final String TABLES =
      """
      'vertices':[[0,0,0],[20,0,0],[20,20,0],[0,20,0],[0,0,8]],'appearance':{'materials':[{'diffuseColor':[0,1,0],'transparency':0.5}],\
      'textures':[{'image':'wall.png'}],'vertices-texture':[[0,0],[1,0],[0,1]]}""";
  static final String OBJECTS =
      """
      'CityObjects':{'wing':{'type':'BuildingPart','parents':['São'],'geometry':[\
      {'type':'Solid','lod':2.2,'boundaries':[[[[0,1,2,3]],[[0,1,4]]]],\
      'semantics':{'surfaces':[{'type':'WallSurface','id':'w','slope':90,'children':[1]},{'type':'Door'}],'values':[[null,1]]},\
      'material':{'any':{'value':0}},'texture':{'any':{'values':[[[[null]],[[0,0,1,2]]]]}}},\
      {'type':'MultiSurface','lod':'2.2','boundaries':[[[3,2,1,0]],[[1,4,0]]]}]},\
      'São':{'type':'Building','attributes':{'id':18446744073709551615,'mixed':[1,2.0,'3',null,{'a':true}]},\
      'address':[{'city':'Porto'}],'geometry':[{'type':'MultiSurface','lod':'0','boundaries':[[[0,1,2,3]]]}]},\
      'park':{'type':'CityObjectGroup','children':['oak']},\
      'oak':{'type':'SolitaryVegetationObject','parents':['park'],'geometry':[{'type':'GeometryInstance','template':0,\
      'boundaries':[2],'transformationMatrix':[1,0,0,0,0,1,0,0,0,0,7,0,0,0,0,1]}]}}""";
  static final String PLAIN = "{" + HEADER + ",\n" + OBJECTS + ",\n" + TABLES + "}\n";
  static final String LINE = "{'type':'CityJSONFeature'," + OBJECTS + "," + TABLES + "}\n";
  static final String SEQUENCE = "{" + HEADER + ",'CityObjects':{},'vertices':[]}\n" + LINE;

  @TempDir Path folder;

  private RecordingSink read(String json) throws IOException {
    Samples.image(folder.resolve("wall.png"));
    return Samples.read(folder, json.replace('\'', '"'));
  }

  @Test
  void partsJoinTheirBuildingAndMembersStayApart() throws IOException {
    RecordingSink sink = read(PLAIN);
    assertThat(sink.features()).extracting(Feature::id).containsExactly("São", "park", "oak");
    assertThat(sink.repairs()).isEmpty();
    assertThat(roles(sink.features().get(0)))
        .containsExactly("0 MultiSurface 1", "2.2 Solid 2*", "2.2 MultiSurface 2");
    assertThat(sink.features().get(1).shape()).isEqualTo(new Members(List.of("oak")));
    assertThat(((Instance) sink.features().get(2).shape()).placed().geometries().get(0).xyz())
        .containsExactly(1010, 2010, 0, 1011, 2010, 0, 1010, 2010, 7);
  }

  @Test
  void attributesSemanticsAndAppearanceAreKept() throws IOException {
    Feature building = read(PLAIN).features().get(0);
    assertThat(building.attributes().toJson().replace('"', '\''))
        .isEqualTo(
            "{'id':18446744073709551615,'mixed':[1,2.0,'3',null,{'a':true}],'address':[{'city':'Porto'}]}");
    Surfaces solid = geometries(building).get(1);
    assertThat(solid.faceSemantics()).containsExactly(-1, 1);
    assertThat(solid.semantics())
        .extracting(one -> one.id() + one.attributes().toJson() + one.parent())
        .containsExactly("w{\"slope\":90}-1", "{}0");
    assertThat(solid.materials())
        .containsExactly(Material.of(0x8000FF00), new Material(0x80FFFFFF, "0", false));
    assertThat(solid.uv()).endsWith(0, 0, 1, 0, 0, 1);
    assertThat(solid.solidEnds()).containsExactly(1);
  }

  @Test
  void anyOrderEncodingOrASequenceGivesTheSameCity() throws IOException {
    List<Feature> expected = read(PLAIN).features();
    assertThat(read("{" + TABLES + "," + OBJECTS + "," + HEADER + "}").features())
        .isEqualTo(expected);
    assertThat(read("\uFEFF" + PLAIN.replace(",", " ,\r\n ")).features()).isEqualTo(expected);
    assertThat(read("\uFEFF" + SEQUENCE.replace("\n", "\r\n\r\n")).features()).isEqualTo(expected);
    assertThat(
            Samples.read(
                    Files.writeString(
                        folder.resolve("wide.json"),
                        SEQUENCE.replace('\'', '"'),
                        StandardCharsets.UTF_16))
                .features())
        .isEqualTo(expected);
  }

  @Test
  void bendsOfTheStandardAreReadAsMeantAndNoted() throws IOException {
    RecordingSink sink =
        read(
            PLAIN
                .replace("[0,0,8]", "[0,0,8.5]")
                .replace("[[null,1]]", "[[0]]")
                .replace("'version'", "'metadata':{'geographicalExtent':[0,0,0,1,1,1]},'version'"));
    assertThat(sink.features().get(0).bounds().maxZ()).isEqualTo(4.25);
    assertThat(geometries(sink.features().get(0)).get(1).faceSemantics()).containsExactly(0, -1);
    assertThat(sink.repairs()).hasSize(3).allMatch(repair -> repair.startsWith("São: "));
    assertThat(String.join("", sink.repairs())).contains("whole numbers", "semantics", "extent");
  }

  @Test
  void aMissingVertexCostsOnlyItsFaces() throws IOException {
    RecordingSink sink = read(PLAIN.replace("[[0,1,4]]", "[[0,1,99]]"));
    assertThat(geometries(sink.features().get(0)).get(1).faceCount()).isEqualTo(1);
    assertThat(sink.repairs()).singleElement().asString().contains("corner that is missing");
  }

  @Test
  void objectsThatAreEachOthersParentAreBothKept() throws IOException {
    Feature feature =
        read(PLAIN.replace("'type':'Building',", "'type':'Building','parents':['wing'],"))
            .features()
            .get(0);
    assertThat(feature.id() + " " + feature.parts().get(0).id()).isEqualTo("wing São");
  }

  @Test
  void aFaultyLineIsRejectedAndTheOthersAreRead() throws IOException {
    RecordingSink sink = read(SEQUENCE + "{'type':oops}\n" + LINE);
    assertThat(sink.features()).hasSize(6);
    assertThat(sink.rejections()).singleElement().asString().contains("Line 3: this is not JSON");
  }

  @Test
  void aFileCutShortIsRefusedWithItsLine() {
    assertThatThrownBy(() -> read(PLAIN.substring(0, PLAIN.length() - 30)))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("city.txt: line 3")
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(SEQUENCE + LINE.substring(0, 99)))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("city.txt: line 3")
        .hasMessageContaining("cut short");
  }
}
