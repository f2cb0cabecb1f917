package org.insula.io.citygml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.insula.io.citygml.Samples.gml;
import static org.insula.io.citygml.Samples.in;
import static org.insula.io.citygml.Samples.member;
import static org.insula.io.citygml.Samples.object;
import static org.insula.io.citygml.Samples.square;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.insula.core.shape.Material;
import org.insula.core.shape.Surfaces;
import org.insula.io.RecordingSink;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GmlAppearanceTest {
  private static final String ROOF =
      in("b:lod2MultiSurface", object("gml:MultiSurface", "all", square("s", 0, 3)));
  private static final String RED =
      in(
          "app:surfaceDataMember/app:X3DMaterial",
          in("app:diffuseColor", "1 0 0"),
          in("app:target", "#all"));
  private static final float[] WHOLE_IMAGE = {0, 0, 1, 0, 1, 1, 0, 1};

  @TempDir Path folder;

  @BeforeEach
  void writeImage() throws IOException {
    Samples.image(folder.resolve("My Maps/roof.png"));
  }

  private static String texture(String image, String coordinates) {
    return in(
        "app:surfaceDataMember/app:ParameterizedTexture",
        in("app:imageURI", image),
        "<app:target uri=\"#s\"><app:TexCoordList><app:textureCoordinates ring=\"#s-ring\">"
            + coordinates
            + "</app:textureCoordinates></app:TexCoordList></app:target>");
  }

  private static String texture(String image) {
    return texture(image, "0 0 1 0 1 1 0 1 0 0");
  }

  private static String global(String theme, String... data) {
    return in("app:appearanceMember/app:Appearance", in("app:theme", theme), String.join("", data));
  }

  private RecordingSink read(String... appearances) throws IOException {
    return Samples.read(folder, gml(member("b:Building", "b", ROOF), String.join("", appearances)));
  }

  private static Surfaces roof(RecordingSink sink) {
    return Samples.geometries(sink.features().get(0)).get(0);
  }

  @Test
  void aLocalAppearanceAndAGlobalOneAfterTheFeatureGiveTheSame() throws IOException {
    RecordingSink local =
        Samples.read(
            folder,
            gml(
                member(
                    "b:Building",
                    "b",
                    in("app:appearance/app:Appearance", texture("my%20maps\\ROOF.PNG")),
                    ROOF)));
    assertThat(roof(local).uv()).containsExactly(WHOLE_IMAGE);
    assertThat(roof(local).materials()).containsExactly(new Material(-1, "0", false));
    assertThat(read(global("any", texture("My Maps/roof.png"))).features())
        .isEqualTo(local.features());
  }

  @Test
  void ofSeveralThemesThePhotographIsKept() throws IOException {
    RecordingSink sink =
        read(
            global("solar", texture("My Maps/roof.png", "9 9 9 9 9 9 9 9")),
            global("rgbTexture", texture("My Maps/roof.png")));
    assertThat(roof(sink).uv()).containsExactly(WHOLE_IMAGE);
    assertThat(sink.repairs()).singleElement().asString().contains("several themes", "rgbTexture");
  }

  @Test
  void aTextureThatCannotBeUsedLeavesTheColourAndALedgerEntry() throws IOException {
    byte[] png = Files.readAllBytes(folder.resolve("My Maps/roof.png"));
    Files.writeString(folder.resolve("text.png"), "not an image");
    Files.write(folder.resolve("short.png"), Arrays.copyOf(png, png.length - 20));
    Files.write(
        folder.resolve("huge.png"),
        ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 40_000).array());
    for (String[] fault :
        new String[][] {
          {"gone.png", "is missing"},
          {"text.png", "is not a JPEG"},
          {"short.png", "is cut short"},
          {"huge.png", "40000 by 40000"}
        }) {
      RecordingSink sink = read(global("a", texture(fault[0]), RED));
      assertThat(roof(sink).materials()).containsExactly(Material.of(0xFFFF0000));
      assertThat(sink.repairs()).singleElement().asString().contains(fault);
      assertThat(sink.images()).isEmpty();
    }
  }

  @Test
  void everyWayToPlaceAnImageFromAboveKeepsItUpright() throws IOException {
    Files.writeString(folder.resolve("My Maps/roof.pgw"), "2.5\n0\n0\n-5\n1.25\n7.5\n");
    String corner = in("app:referencePoint/gml:Point/gml:pos", "0 10");
    for (String placement :
        new String[] {
          "",
          corner + in("app:orientation", "0.1 0 0 0.1"),
          corner + in("app:orientation", "0.1 0 0 -0.1")
        }) {
      RecordingSink sink =
          read(
              global(
                  "a",
                  in(
                      "app:surfaceDataMember/app:GeoreferencedTexture",
                      in("app:imageURI", "My Maps/roof.png"),
                      placement,
                      in("app:target", "#all"))));
      assertThat(roof(sink).uv()).as(placement).containsExactly(WHOLE_IMAGE, within(1e-6f));
    }
  }

  @Test
  void aProjectedTextureIsDividedByItsDepth() throws IOException {
    RecordingSink sink =
        read(
            global(
                "a",
                in(
                    "app:surfaceDataMember/app:ParameterizedTexture",
                    in("app:imageURI", "My Maps/roof.png"),
                    "<app:target uri=\"#s\">",
                    in("app:TexCoordGen/app:worldToTexture", "1 0 0 0 0 1 0 0 0 0 2 4"),
                    "</app:target>")));
    assertThat(roof(sink).uv()).containsExactly(WHOLE_IMAGE);
  }
}
