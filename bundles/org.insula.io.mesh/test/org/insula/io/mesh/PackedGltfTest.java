package org.insula.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.shape.Surfaces;
import org.insula.io.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

class PackedGltfTest {
  @TempDir Path folder;

  /** A triangle whose positions are shorts and whose texture coordinates are normalised bytes. */
  private static String gltf() throws IOException {
    ByteBuffer vertices = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
    vertices.asShortBuffer().put(new short[] {-4, 0, 0, -256, 8, 0, 0, -1, 0, 6, 0, 0});
    byte[] packed;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      ByteBuffer room = stack.malloc((int) MeshOptimizer.meshopt_encodeVertexBufferBound(3, 8));
      packed =
          new byte
              [(int)
                  MeshOptimizer.meshopt_encodeVertexBufferLevel(
                      room, stack.bytes(vertices.array()), 3, 8, 2, 0)];
      room.get(packed);
    }
    return """
        {'asset':{'version':'2.0'},'nodes':[{'mesh':0,'scale':[0.5,0.5,0.5]}],
        'extensionsUsed':['KHR_mesh_quantization','EXT_meshopt_compression'],
        'extensionsRequired':['KHR_mesh_quantization','EXT_meshopt_compression'],
        'meshes':[{'primitives':[{'attributes':{'POSITION':0,'TEXCOORD_0':1},'material':0}]}],
        'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],
        'textures':[{'source':0}],'images':[{'uri':'data:image/png;base64,IMAGE'}],
        'accessors':[{'bufferView':0,'componentType':5122,'count':3,'type':'VEC3'},
        {'bufferView':0,'byteOffset':6,'componentType':5121,'normalized':true,'count':3,'type':'VEC2'}],
        'bufferViews':[{'buffer':1,'byteLength':24,'byteStride':8,'extensions':{'EXT_meshopt_compression':
        {'buffer':0,'byteLength':LENGTH,'mode':'ATTRIBUTES','count':3,'byteStride':8}}}],
        'buffers':[{'byteLength':LENGTH,'uri':'data:application/octet-stream;base64,BUFFER'},
        {'byteLength':24,'extensions':{'EXT_meshopt_compression':{'fallback':true}}}]}
        """
        .replace('\'', '"')
        .replace("LENGTH", String.valueOf(packed.length))
        .replace("IMAGE", Base64.getEncoder().encodeToString(Models.png()))
        .replace("BUFFER", Base64.getEncoder().encodeToString(packed));
  }

  @Test
  void compressedIntegersBecomePositionsAndTextureCoordinates() throws IOException {
    Path file = Files.writeString(folder.resolve("m.gltf"), gltf());
    Surfaces triangle = Models.surfaces(Models.read(file, Map.of()).features().get(0));
    assertThat(triangle.xyz()).containsExactly(-2, 0, 0, 4, 0, 0, 0, 0, 3);
    assertThat(triangle.uv()).containsExactly(0, 0, 1, 0, 0, 1);
  }

  @Test
  void settingsThatDoNotFitTheBytesAreRefusedByPlace() throws IOException {
    for (String settings :
        List.of(
            "'mode':'ATTRIBUTES','count':3,'byteStride':6",
            "'mode':'ATTRIBUTES','count':300,'byteStride':8",
            "'mode':'ATTRIBUTES','count':-3,'byteStride':8",
            "'mode':'ATTRIBUTES','count':2,'byteStride':12,'filter':'QUATERNION'",
            "'mode':'TRIANGLES','count':4,'byteStride':2",
            "'mode':'INDICES','count':3,'byteStride':2")) {
      Path file =
          Files.writeString(
              folder.resolve("m.gltf"),
              gltf().replaceFirst("\"mode\"[^}]*", settings.replace('\'', '"')));
      assertThatThrownBy(() -> new GltfReader().open(InputFile.of(file), folder, Progress.NONE))
          .isInstanceOf(Refusal.class)
          .hasMessage("m.gltf: bufferViews[0] cannot be decompressed.");
    }
  }
}
