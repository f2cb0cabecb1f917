package org.insula.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.insula.io.mesh.Models.surfaces;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Refusal;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Material;
import org.insula.io.RecordingSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelReaderTest {
  @TempDir Path folder;

  private RecordingSink read(String text) throws IOException {
    return Models.read(Files.writeString(folder.resolve("model.txt"), text), Map.of());
  }

  @Test
  void gltfKeepsItsHierarchyPlacesInstancesAndLooks() throws IOException {
    RecordingSink sink = read(Models.gltf());
    List<Feature> features = sink.features();
    assertThat(features)
        .extracting(Feature::objectClass)
        .containsExactly(ObjectClass.BUILDING, ObjectClass.TREE, ObjectClass.TREE);
    Feature house = features.get(0);
    assertThat(house.id() + house.attributes().toJson()).isEqualTo("house{\"flats\":3}");
    assertThat(surfaces(house).xyz())
        .containsExactly(
            new double[] {
              500000.123, 5000000.456, 0, 500001.123, 5000000.456, 0, 500000.123, 5000000.456, 2
            },
            within(1e-6));
    assertThat(surfaces(house).uv()).as("v is upward").containsExactly(0, 0, 1, 0, 0, 1);
    assertThat(sink.images()).containsExactly(Models.png());
    assertThat(surfaces(house.parts().get(0)).materials())
        .containsExactly(new Material(0xFFBC00FF, "", true));
    assertThat(surfaces(house.parts().get(0)).xyz()[2])
        .as("a mirrored face is wound back")
        .isEqualTo(2);
    assertThat(((Instance) features.get(1).shape()).prototype())
        .isSameAs(((Instance) features.get(2).shape()).prototype());
    assertThat(surfaces(features.get(2)).xyz())
        .containsExactly(new double[] {9, 0, 0, 10, 0, 0, 9, 0, 2}, within(1e-9));
    assertThat(surfaces(features.get(2)).materials()).containsExactly(Material.AUTO);
    assertThat(sink.layers().get(0).credit()).isEqualTo("Ours");
  }

  @Test
  void objKeepsMillimetresAtMapCoordinatesAndSurvivesABadFace() throws IOException {
    Files.createDirectory(folder.resolve("Looks"));
    Files.write(folder.resolve("Looks/old brick.png"), Models.png());
    Files.writeString(
        folder.resolve("Looks/town.mtl"),
        "\uFEFFnewmtl brick\nKd 0 0 0\nmap_Kd OLD%20BRICK.PNG\nnewmtl Road\nKd 1 0 0\nmap_Kd gone.png\n");
    String text =
        """
        mtllib looks\\town.mtl
        v 400000.001 5700000.002 30.003
        v 400020.001 5700000.002 30.003
        v 400000.001 5700000.002 45
        vt 0 0
        vt 1 1
        o Café 1
        usemtl brick
        f -3/1 -2/1 -1/2
        f 1 2 77
        o b2
        usemtl Road
        f 1/1 2/1 3/1
        o nothing
        f 7 8 9
        """;
    RecordingSink sink =
        Models.read(
            Files.writeString(
                folder.resolve("TOWN.OBJ"), text.replace("\n", "\r\n"), StandardCharsets.UTF_16),
            Map.of());
    assertThat(sink.layers().get(0).choices()).containsEntry("up", "z");
    assertThat(sink.features())
        .extracting(one -> one.id() + " " + one.objectClass())
        .containsExactly("Café 1 BUILDING", "b2 STREET");
    assertThat(surfaces(sink.features().get(0)).xyz())
        .containsExactly(
            400000.001,
            5700000.002,
            30.003,
            400020.001,
            5700000.002,
            30.003,
            400000.001,
            5700000.002,
            45);
    assertThat(surfaces(sink.features().get(0)).materials())
        .containsExactly(new Material(-1, "0", false));
    assertThat(surfaces(sink.features().get(1)).materials())
        .containsExactly(Material.of(0xFFFF0000));
    assertThat(sink.repairs())
        .satisfiesExactly(
            face -> assertThat(face).contains("line 10"),
            texture -> assertThat(texture).contains("gone.png is missing"));
    assertThat(sink.rejections())
        .singleElement()
        .asString()
        .startsWith("nothing: ")
        .contains("line 15");
  }

  @Test
  void theUserOverridesAxisUnitAndClass() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.obj"), "v 0 0 -5\nv 9 0 5\nv 0 10 0\nf 1 2 3\n");
    RecordingSink sink = Models.read(file, Map.of("a:up", "Z", "unit", "ft", "role", "bridge"));
    assertThat(sink.layers().get(0).choices())
        .isEqualTo(Map.of("up", "z", "unit", "0.3048", "role", "bridge"));
    assertThat(sink.features().get(0).bounds().maxY()).isCloseTo(3.048, within(1e-9));
    assertThat(sink.features().get(0).objectClass()).isEqualTo(ObjectClass.BRIDGE);
  }

  @Test
  void colladaDeclaresItsAxisAndUnit() throws IOException {
    RecordingSink sink =
        read(
            """
        <?xml version="1.0"?>
        <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
        <asset><unit name="inch" meter="0.0254"/><up_axis>Z_UP</up_axis></asset>
        <library_geometries><geometry id="g"><mesh><source id="p">
        <float_array id="a" count="9">0 0 0 50 0 0 0 0 100</float_array><technique_common>
        <accessor source="#a" count="3" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
        <param name="Z" type="float"/></accessor></technique_common></source>
        <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
        <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
        </mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="s">
        <node id="n" name="shed"><translate>0 0 100</translate><instance_geometry url="#g"/></node>
        </visual_scene></library_visual_scenes><scene><instance_visual_scene url="#s"/></scene></COLLADA>
        """);
    assertThat(sink.features()).extracting(Feature::id).containsExactly("shed");
    assertThat(surfaces(sink.features().get(0)).xyz())
        .containsExactly(new double[] {0, 0, 2.54, 1.27, 0, 2.54, 0, 0, 5.08}, within(1e-6));
  }

  @Test
  void fbxDeclaresItsAxisAndUnit() throws IOException {
    RecordingSink sink =
        read(
            """
        ; FBX 7.4.0 project file
        FBXHeaderExtension: {
          FBXVersion: 7400
        }
        GlobalSettings: {
          Properties70: {
            P: "UpAxis", "int", "Integer", "",2
            P: "FrontAxis", "int", "Integer", "",1
            P: "FrontAxisSign", "int", "Integer", "",-1
            P: "UnitScaleFactor", "double", "Number", "",10
          }
        }
        Objects: {
          Geometry: 1, "Geometry::g", "Mesh" {
            Vertices: *9 {
              a: 0,0,0,50,0,0,0,0,100
            }
            PolygonVertexIndex: *3 {
              a: 0,1,-3
            }
          }
          Model: 2, "Model::shed", "Mesh" {
            Version: 232
          }
        }
        Connections: {
          C: "OO",2,0
          C: "OO",1,2
        }
        """);
    assertThat(sink.layers().get(0).choices()).isEqualTo(Map.of("up", "z", "unit", "0.1"));
    assertThat(surfaces(sink.features().get(0)).xyz())
        .containsExactly(new double[] {0, 0, 0, 5, 0, 0, 0, 0, 10}, within(1e-6));
  }

  @Test
  void plyKeepsItsVertexColours() throws IOException {
    RecordingSink sink =
        read(
            """
        ply
        format ascii 1.0
        element vertex 3
        property float x
        property float y
        property float z
        property uchar red
        property uchar green
        property uchar blue
        element face 1
        property list uchar int vertex_indices
        end_header
        0 0 0 0 255 0
        9 0 0 0 255 0
        0 9 0 0 255 0
        3 0 1 2
        """);
    assertThat(surfaces(sink.features().get(0)).materials())
        .extracting(Material::colour)
        .containsExactly(0xFF00FF00);
    assertThat(sink.layers().get(0).choices()).containsEntry("up", "z");
  }

  @Test
  void aBufferOutsideTheFolderTreeIsNotRead() throws IOException {
    Files.write(folder.resolve("far.bin"), new byte[84]);
    Path file = Files.createDirectories(folder.resolve("a/b")).resolve("m.gltf");
    Files.writeString(file, Models.gltf().replaceFirst("data:application[^\"]*", "../../far.bin"));
    assertThatThrownBy(() -> Models.read(file, Map.of()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("far.bin is missing");
  }

  @Test
  void filesCutShortAreRefusedByName() {
    assertThatThrownBy(() -> read(Models.gltf().substring(0, 300)))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("model.txt: line ");
    assertThatThrownBy(() -> read("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 1"))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("model.txt: line 5");
    assertThatThrownBy(() -> read("<COLLADA version=\"1.4.1\"><asset>"))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("model.txt: ");
  }
}
