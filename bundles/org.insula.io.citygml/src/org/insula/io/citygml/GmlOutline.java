package org.insula.io.citygml;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.insula.core.Progress;
import org.insula.io.InputFile;

/** Where the features, the global appearances and the envelope lie in a CityGML file. */
final class GmlOutline {
  private static final Set<String> MEMBERS =
      Set.of("cityObjectMember", "featureMember", "featureMembers", "member");
  private static final int APPEARANCE_PIECE_BYTES = 64 << 10;

  final List<Piece> features = new ArrayList<>();
  final List<Piece> envelopes = new ArrayList<>();

  /** For each global appearance, its content in pieces. */
  final List<List<Piece>> appearances = new ArrayList<>();

  private final TextFile text;
  private final List<String> openings = new ArrayList<>(List.of(""));
  private String property = "";
  private String lastOpening = "";
  private boolean inAppearance;

  /**
   * Whole elements, side by side.
   *
   * @param opening the start tags of their ancestors, which declare the namespaces
   */
  record Piece(String opening, long start, long end, long line) {
    long size() {
      return end - start;
    }
  }

  GmlOutline(InputFile file, TextFile text, Progress progress) throws IOException {
    this.text = text;
    try (InputStream in = text.open(progress)) {
      XmlScanner scanner = new XmlScanner(in, file);
      if (!scan(scanner)) {
        throw file.refusal(
            "line "
                + scanner.line()
                + ": the file ends inside an element. It is cut short, or a tag is never closed.");
      }
      if (scanner.next()) {
        throw file.refusal(
            "line "
                + scanner.line()
                + ": the city model has ended, yet more follows. An end tag is stray, or files were joined.");
      }
    }
  }

  /** Walks the outer levels, and returns whether the root was closed. */
  private boolean scan(XmlScanner scanner) throws IOException {
    while (scanner.next()) {
      if (!scanner.opens()) {
        if (openings.size() == 1) {
          return false;
        }
        openings.remove(openings.size() - 1);
        inAppearance = false;
      } else if (!enter(scanner) && !take(scanner)) {
        return false;
      }
      if (openings.size() == 1) {
        return true;
      }
    }
    return false;
  }

  /** Steps into the root, its properties and the appearances, and returns whether it did. */
  private boolean enter(XmlScanner scanner) {
    int depth = openings.size() - 1;
    String name = scanner.name();
    if (scanner.closes() || depth > 2 || depth == 2 && !name.equals("Appearance")) {
      return false;
    }
    property = depth == 1 ? name : property;
    // Some producers put an appearance's content straight into its property.
    inAppearance = name.equals("Appearance") || name.equals("appearanceMember");
    if (inAppearance) {
      appearances.add(new ArrayList<>());
    }
    String opening =
        openings.get(depth)
            + text.decode(scanner.tag(), new HashSet<>()).replace('\n', ' ').replace('\r', ' ');
    // A million features share one opening.
    lastOpening = opening.equals(lastOpening) ? lastOpening : opening;
    openings.add(lastOpening);
    return true;
  }

  private boolean take(XmlScanner scanner) throws IOException {
    long start = scanner.start();
    long line = scanner.line();
    for (int depth = scanner.closes() ? 0 : 1; depth > 0; ) {
      if (!scanner.next()) {
        return false;
      }
      depth += (scanner.opens() ? 1 : 0) - (scanner.closes() ? 1 : 0);
    }
    if (openings.size() > 2) {
      file(new Piece(openings.get(openings.size() - 1), start, scanner.end(), line));
    }
    return true;
  }

  private void file(Piece piece) {
    if (inAppearance) {
      List<Piece> pieces = appearances.get(appearances.size() - 1);
      if (!pieces.isEmpty() && pieces.get(pieces.size() - 1).size() < APPEARANCE_PIECE_BYTES) {
        Piece last = pieces.remove(pieces.size() - 1);
        pieces.add(new Piece(last.opening(), last.start(), piece.end(), last.line()));
      } else {
        pieces.add(piece);
      }
    } else if (property.equals("boundedBy")) {
      envelopes.add(piece);
    } else if (MEMBERS.contains(property)) {
      features.add(piece);
    }
  }
}
