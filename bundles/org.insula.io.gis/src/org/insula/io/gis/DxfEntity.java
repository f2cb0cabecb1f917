package org.insula.io.gis;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * The tags from one code 0 to the next.
 *
 * @param line where it begins in its file
 * @param followers the vertices of a polyline, or the attributes of an insert
 */
record DxfEntity(String type, long line, List<Tag> tags, List<DxfEntity> followers) {
  /** A group code and its value. */
  record Tag(int code, String value) {
    double number() {
      try {
        return Double.parseDouble(value.replace(',', '.'));
      } catch (NumberFormatException e) {
        throw new BadRecord("has text where group " + code + " needs a number");
      }
    }
  }

  String text(int code) {
    for (Tag tag : tags) {
      if (tag.code == code) {
        return tag.value;
      }
    }
    return "";
  }

  double number(int code, double otherwise) {
    String text = text(code);
    return text.isEmpty() ? otherwise : new Tag(code, text).number();
  }

  boolean hasFlag(int bit) {
    return ((int) number(70, 0) & bit) != 0;
  }

  /** Returns the point whose X has this code. */
  Coordinate point(int code) {
    return new Coordinate(number(code, 0), number(code + 10, 0), number(code + 20, 0));
  }

  double[] numbers(int code) {
    return tags.stream().filter(tag -> tag.code == code).mapToDouble(Tag::number).toArray();
  }

  /** Returns the tags between two indices, as an entity of their own. */
  private DxfEntity slice(int from, int to) {
    return new DxfEntity(type, line, tags.subList(from, to), List.of());
  }

  /** Returns the runs of tags that each begin with this code. */
  List<DxfEntity> split(int code) {
    int[] starts =
        IntStream.rangeClosed(0, tags.size())
            .filter(i -> i == tags.size() || tags.get(i).code == code)
            .toArray();
    return IntStream.range(1, starts.length)
        .mapToObj(i -> slice(starts[i - 1], starts[i]))
        .toList();
  }

  /** Returns the tags before the first with this code. */
  DxfEntity before(int code) {
    return slice(0, (int) tags.stream().takeWhile(tag -> tag.code != code).count());
  }
}
