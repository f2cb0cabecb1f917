package org.insula.io.citygml;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.insula.core.Progress;
import org.insula.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * Tells in which feature the target of a link lies, when it is not in the link's own. Most files
 * never ask. The first question scans the file for the ids that such links want, then for their
 * places, so that no other id is ever held. Any thread may call it.
 */
final class GmlLinks {
  private final InputFile file;
  private final TextFile text;
  private final List<GmlOutline.Piece> features;
  private final Progress silent;
  private @Nullable LongIndex homes;

  GmlLinks(InputFile file, TextFile text, List<GmlOutline.Piece> features, Progress progress) {
    this.file = file;
    this.text = text;
    this.features = features;
    this.silent =
        new Progress() {
          @Override
          public void report(String step, double fraction) {}

          @Override
          public void warn(String message) {
            progress.warn(message);
          }

          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }
        };
  }

  synchronized Optional<GmlOutline.Piece> homeOf(String id) throws IOException {
    LongIndex index = homes;
    if (index == null) {
      index = index();
      homes = index;
    }
    long home = index.get(LongIndex.hash(id));
    return home == LongIndex.ABSENT ? Optional.empty() : Optional.of(features.get((int) home));
  }

  private LongIndex index() throws IOException {
    LongIndex wanted = new LongIndex();
    scan(
        (feature, names) ->
            names.links().stream()
                .filter(link -> !names.ids().contains(link))
                .forEach(link -> wanted.put(LongIndex.hash(link), 0)));
    LongIndex found = new LongIndex();
    scan(
        (feature, names) ->
            names.ids().stream()
                .mapToLong(LongIndex::hash)
                .filter(
                    id -> wanted.get(id) != LongIndex.ABSENT && found.get(id) == LongIndex.ABSENT)
                .forEach(id -> found.put(id, feature)));
    return found;
  }

  private record Names(Set<String> ids, List<String> links) {}

  private void scan(BiConsumer<Integer, Names> visitor) throws IOException {
    try (InputStream in = text.open(silent)) {
      XmlScanner scanner = new XmlScanner(in, file);
      for (int feature = 0; feature < features.size(); feature++) {
        GmlOutline.Piece piece = features.get(feature);
        Names names = new Names(new HashSet<>(), new ArrayList<>());
        while (scanner.end() < piece.end() && scanner.next()) {
          if (scanner.opens() && scanner.start() >= piece.start()) {
            names.ids().add(scanner.attribute(":id"));
            String link = scanner.attribute(":href");
            if (!link.isEmpty()) {
              names.links().add(GmlFragment.idIn(link));
            }
          }
        }
        visitor.accept(feature, names);
      }
    }
  }
}
