package org.insula.io.citygml;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;

/**
 * The appearances that a CityGML file gives apart from its features, often after them. They wait on
 * disk, each chained to the one before it for the same id.
 */
final class GlobalPaints implements Closeable {
  /** More than a surface has themes. It bounds the work in a file that repeats its ids. */
  private static final int MOST_FOR_ONE_ID = 8;

  private final Spill spill;
  private final LongIndex latest = new LongIndex();
  private String theme = "";

  GlobalPaints() throws IOException {
    spill = new Spill();
  }

  void read(
      List<List<GmlOutline.Piece>> appearances, GmlParser parser, String step, Progress progress)
      throws IOException {
    try (OrderedWork<Runnable> work = new OrderedWork<>(Runnable::run)) {
      for (int i = 0; i < appearances.size(); i++) {
        progress.report(step, (double) i / appearances.size());
        work.submit(() -> () -> theme = "");
        for (GmlOutline.Piece piece : appearances.get(i)) {
          progress.checkCancelled();
          work.submit(
              () -> {
                try {
                  GmlFragment fragment = parser.parse(piece);
                  return () -> store(fragment);
                } catch (BadFeature fault) {
                  return () ->
                      progress.warn(
                          step
                              + ": the appearances from line "
                              + piece.line()
                              + " are left out: "
                              + fault.getMessage()
                              + ".");
                }
              });
        }
      }
      work.finish();
    }
    spill.seal();
  }

  boolean isEmpty() {
    return latest.isEmpty();
  }

  /** Returns the paints for an id in the order of the file. Any thread may call it. */
  List<Paint> of(String id) {
    List<Paint> paints = new ArrayList<>();
    for (long at = latest.get(LongIndex.hash(id));
        at != LongIndex.ABSENT && paints.size() < MOST_FOR_ONE_ID; ) {
      ByteBuffer in = spill.from(at);
      at = in.getLong();
      Paint.Kind kind = Paint.Kind.values()[in.get()];
      boolean front = in.get() != 0;
      Paint paint = new Paint(kind, readText(in), front, readText(in), new double[in.getInt()]);
      in.asDoubleBuffer().get(paint.values());
      paints.add(0, paint);
    }
    return paints;
  }

  @Override
  public void close() throws IOException {
    spill.close();
  }

  private void store(GmlFragment fragment) {
    theme = fragment.theme.isEmpty() ? theme : fragment.theme;
    fragment.paints.forEach(
        (id, paints) -> paints.forEach(paint -> store(LongIndex.hash(id), paint)));
  }

  private void store(long hash, Paint paint) {
    byte[] themeBytes = theme.getBytes(StandardCharsets.UTF_8);
    byte[] image = paint.image().getBytes(StandardCharsets.UTF_8);
    try {
      ByteBuffer out =
          spill.room(22 + themeBytes.length + image.length + Double.BYTES * paint.values().length);
      long start = spill.size();
      out.putLong(latest.get(hash))
          .put((byte) paint.kind().ordinal())
          .put((byte) (paint.front() ? 1 : 0));
      out.putInt(themeBytes.length)
          .put(themeBytes)
          .putInt(image.length)
          .put(image)
          .putInt(paint.values().length);
      for (double value : paint.values()) {
        out.putDouble(value);
      }
      latest.put(hash, start);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String readText(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
