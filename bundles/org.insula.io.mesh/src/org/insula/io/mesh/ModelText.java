package org.insula.io.mesh;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.insula.core.Progress;
import org.insula.io.InputFile;
import org.insula.io.TextEncoding;

/** Opens the text of a model in whichever encoding it was saved. */
final class ModelText {
  private ModelText() {}

  static BufferedReader open(InputFile file, Progress progress) throws IOException {
    Charset charset = TextEncoding.of(file.head());
    String head = file.headText();
    int faulty = head.indexOf('\uFFFD');
    // The head may end in the middle of a character.
    boolean legacy =
        charset.equals(StandardCharsets.UTF_8) && faulty >= 0 && faulty < head.length() - 1;
    BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                file.open(progress), legacy ? Charset.forName("windows-1252") : charset));
    in.mark(1);
    if (in.read() != '\uFEFF') {
      in.reset();
    }
    return in;
  }
}
