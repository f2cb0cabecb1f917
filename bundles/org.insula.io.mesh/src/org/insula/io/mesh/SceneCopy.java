package org.insula.io.mesh;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMaterialProperty;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIMetaData;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** Copies Assimp's scene out of native memory. It runs in the child process. */
final class SceneCopy {
  private SceneCopy() {}

  static RawScene of(AIScene scene) {
    AINode root = scene.mRootNode();
    if (root == null) {
      return RawScene.failed("it holds no scene");
    }
    List<AITexture> textures = addresses(scene.mTextures()).mapToObj(AITexture::create).toList();
    return new RawScene(
        "",
        nodes(root),
        addresses(scene.mMeshes())
            .mapToObj(mesh -> mesh(AIMesh.create(mesh)))
            .toArray(RawScene.Mesh[]::new),
        addresses(scene.mMaterials())
            .mapToObj(material -> surface(AIMaterial.create(material), textures))
            .toArray(RawScene.Surface[]::new),
        textures.stream().map(SceneCopy::image).toArray(byte[][]::new),
        (int) setting(scene, "UpAxis", -1),
        setting(scene, "UnitScaleFactor", 0) / 100);
  }

  private static LongStream addresses(@Nullable PointerBuffer pointers) {
    return pointers == null
        ? LongStream.empty()
        : IntStream.range(0, pointers.remaining()).mapToLong(pointers::get);
  }

  private static RawScene.Node[] nodes(AINode root) {
    List<AINode> sources = new ArrayList<>(List.of(root));
    List<RawScene.Node> nodes = new ArrayList<>(List.of(node(root, -1)));
    for (int parent = 0; parent < sources.size(); parent++) {
      for (long address : addresses(sources.get(parent).mChildren()).toArray()) {
        sources.add(AINode.create(address));
        nodes.add(node(AINode.create(address), parent));
      }
    }
    return nodes.toArray(RawScene.Node[]::new);
  }

  private static RawScene.Node node(AINode node, int parent) {
    AIMatrix4x4 m = node.mTransformation();
    IntBuffer meshes = node.mMeshes();
    return new RawScene.Node(
        node.mName().dataString(),
        parent,
        new double[] {
          m.a1(), m.b1(), m.c1(), m.a2(), m.b2(), m.c2(), m.a3(), m.b3(), m.c3(), m.a4(), m.b4(),
          m.c4()
        },
        meshes == null
            ? new int[0]
            : IntStream.range(0, meshes.remaining()).map(meshes::get).toArray());
  }

  private static RawScene.Mesh mesh(AIMesh mesh) {
    int count = mesh.mNumVertices();
    AIVector3D.Buffer texture = mesh.mTextureCoords(0);
    float[] uvw = texture == null ? new float[0] : floats(texture.address(), 3 * count);
    float[] uv = new float[uvw.length / 3 * 2];
    for (int i = 0; i < uv.length; i++) {
      uv[i] = uvw[i / 2 * 3 + i % 2];
    }
    AIColor4D.Buffer colours = mesh.mColors(0);
    IntStream.Builder corners = IntStream.builder();
    IntStream.Builder faceEnds = IntStream.builder();
    int end = 0;
    for (int i = 0; i < mesh.mNumFaces(); i++) {
      AIFace face = mesh.mFaces().get(i);
      if (face.mNumIndices() >= 3) {
        IntBuffer indices = face.mIndices();
        end += indices.remaining();
        while (indices.hasRemaining()) {
          corners.add(indices.get());
        }
        faceEnds.add(end);
      }
    }
    return new RawScene.Mesh(
        count == 0 ? new float[0] : floats(mesh.mVertices().address(), 3 * count),
        uv,
        colours == null ? new float[0] : floats(colours.address(), 4 * count),
        corners.build().toArray(),
        faceEnds.build().toArray(),
        mesh.mMaterialIndex());
  }

  private static float[] floats(long address, int count) {
    float[] values = new float[count];
    MemoryUtil.memFloatBuffer(address, count).get(values);
    return values;
  }

  private static RawScene.Surface surface(AIMaterial material, List<AITexture> textures) {
    int slot =
        text(material, Assimp._AI_MATKEY_TEXTURE_BASE, Assimp.aiTextureType_DIFFUSE).isEmpty()
            ? Assimp.aiTextureType_BASE_COLOR
            : Assimp.aiTextureType_DIFFUSE;
    String texture = text(material, Assimp._AI_MATKEY_TEXTURE_BASE, slot);
    int image =
        texture.matches("\\*\\d{1,9}")
            ? Integer.parseInt(texture.substring(1))
            : textures.stream().map(one -> one.mFilename().dataString()).toList().indexOf(texture);
    ByteBuffer sides = property(material, Assimp.AI_MATKEY_TWOSIDED, 0);
    return new RawScene.Surface(
        text(material, Assimp.AI_MATKEY_NAME, 0),
        colour(material),
        texture,
        texture.isEmpty() || image >= textures.size() ? -1 : image,
        numbers(material, Assimp._AI_MATKEY_UVTRANSFORM_BASE, slot),
        sides.hasRemaining() && sides.get(0) != 0);
  }

  private static float[] colour(AIMaterial material) {
    float[] diffuse = numbers(material, Assimp.AI_MATKEY_COLOR_DIFFUSE, 0);
    if (diffuse.length < 3) {
      return new float[0];
    }
    float[] opacity = numbers(material, Assimp.AI_MATKEY_OPACITY, 0);
    String mode = text(material, "$mat.gltf.alphaMode", 0);
    float[] rgba = Arrays.copyOf(diffuse, 4);
    // Exporters disagree on which end is clear, and nobody models what is wholly invisible.
    rgba[3] =
        opacity.length == 0 || opacity[0] <= 0 || mode.equals("OPAQUE") || mode.equals("MASK")
            ? 1
            : opacity[0];
    return rgba;
  }

  private static ByteBuffer property(AIMaterial material, String key, int slot) {
    return addresses(material.mProperties())
        .mapToObj(AIMaterialProperty::create)
        .filter(
            one ->
                one.mSemantic() == slot && one.mIndex() == 0 && one.mKey().dataString().equals(key))
        .map(AIMaterialProperty::mData)
        .findFirst()
        .orElse(ByteBuffer.allocate(0));
  }

  private static float[] numbers(AIMaterial material, String key, int slot) {
    ByteBuffer data = property(material, key, slot);
    float[] values = new float[data.remaining() / Float.BYTES];
    data.asFloatBuffer().get(values);
    return values;
  }

  /** A text is its length and then its bytes. */
  private static String text(AIMaterial material, String key, int slot) {
    ByteBuffer data = property(material, key, slot);
    return data.remaining() > Integer.BYTES
        ? MemoryUtil.memUTF8(data, data.getInt(0), Integer.BYTES)
        : "";
  }

  /**
   * A height of 0 means that the image is still encoded; the few formats with raw pixels give none.
   */
  private static byte[] image(AITexture texture) {
    byte[] bytes = new byte[texture.mHeight() == 0 ? texture.mWidth() : 0];
    if (bytes.length > 0) {
      texture.pcDataCompressed().get(bytes);
    }
    return bytes;
  }

  private static double setting(AIScene scene, String key, double otherwise) {
    AIMetaData settings = scene.mMetaData();
    for (int i = 0; settings != null && i < settings.mNumProperties(); i++) {
      if (settings.mKeys().get(i).dataString().equals(key)) {
        int type = settings.mValues().get(i).mType();
        ByteBuffer value =
            settings.mValues().get(i).mData(type == Assimp.AI_DOUBLE ? Double.BYTES : Float.BYTES);
        return type == Assimp.AI_DOUBLE
            ? value.getDouble(0)
            : type == Assimp.AI_FLOAT ? value.getFloat(0) : value.getInt(0);
      }
    }
    return otherwise;
  }
}
