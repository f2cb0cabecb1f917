package org.insula.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.insula.core.Progress;
import org.insula.io.InputFile;

/** Reads Wavefront OBJ with its materials. */
public final class ObjReader extends ModelReader {
  private static final Pattern VERTEX = Pattern.compile("(?m)^[ \\t]*v([ \\t]+[-+.,\\deE]+){3}");

  @Override
  public String formatName() {
    return "OBJ";
  }

  @Override
  public List<String> extensions() {
    return List.of("obj");
  }

  @Override
  public boolean recognises(InputFile file) throws IOException {
    String head = file.headText();
    return !head.stripLeading().startsWith("<") && VERTEX.matcher(head).find();
  }

  @Override
  ModelSource open(InputFile input, Path scratch, Progress progress) throws IOException {
    return new ObjSource(input, scratch, progress);
  }
}
