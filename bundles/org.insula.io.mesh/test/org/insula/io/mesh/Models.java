package org.insula.io.mesh;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.io.CityReader;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;
import org.insula.io.RecordingSink;

/** Small models, and the reading of them. */
final class Models {
  private Models() {}

  /** Reads a file with the reader that recognises it. */
  static RecordingSink read(Path path, Map<String, String> choices) throws IOException {
    InputFile file = InputFile.of(path);
    RecordingSink sink = new RecordingSink();
    for (CityReader reader : List.of(new GltfReader(), new ObjReader(), new AssimpReader())) {
      if (reader.recognises(file)) {
        reader.read(file, new ReadOptions("", Optional.empty(), choices), sink, Progress.NONE);
      }
    }
    return sink;
  }

  static Surfaces surfaces(Feature feature) {
    return (feature.shape() instanceof Instance instance
            ? instance.placed()
            : (Model) feature.shape())
        .geometries()
        .get(0);
  }

  static byte[] png() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "png", out);
    return out.toByteArray();
  }

  /** A house far from the origin with a door, and two trees that are instances of one mesh. */
  static String gltf() throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(84).order(ByteOrder.LITTLE_ENDIAN);
    buffer
        .asFloatBuffer()
        .put(new float[] {0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 1, 1, 1, 0, 0, 5, 0, 0, 9, 0, 0});
    return """
        {'asset':{'version':'2.0','copyright':'Ours'},'scene':0,'scenes':[{'nodes':[0,2]}],
         'extensionsUsed':['EXT_mesh_gpu_instancing'],
         'nodes':[{'name':'house','mesh':0,'translation':[500000.123,0,-5000000.456],'children':[1],'extras':{'flats':3}},
          {'name':'door','mesh':1,'scale':[-1,1,1]},
          {'name':'trees','mesh':2,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':2}}}}],
         'meshes':[{'primitives':[{'attributes':{'POSITION':0,'TEXCOORD_0':1},'material':0}]},
          {'primitives':[{'attributes':{'POSITION':0},'material':1}]},{'primitives':[{'attributes':{'POSITION':0}}]}],
         'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}},
          {'doubleSided':true,'pbrMetallicRoughness':{'baseColorFactor':[0.5,0,1,1]}}],
         'textures':[{'source':0}],'images':[{'uri':'data:image/png;base64,IMAGE'}],
         'accessors':[{'bufferView':0,'componentType':5126,'count':3,'type':'VEC3'},
          {'bufferView':0,'byteOffset':36,'componentType':5126,'count':3,'type':'VEC2'},
          {'bufferView':0,'byteOffset':60,'componentType':5126,'count':2,'type':'VEC3'}],
         'bufferViews':[{'buffer':0,'byteLength':84}],
         'buffers':[{'byteLength':84,'uri':'data:application/octet-stream;base64,BUFFER'}]}
        """
        .replace('\'', '"')
        .replace("IMAGE", Base64.getEncoder().encodeToString(png()))
        .replace("BUFFER", Base64.getEncoder().encodeToString(buffer.array()));
  }
}
