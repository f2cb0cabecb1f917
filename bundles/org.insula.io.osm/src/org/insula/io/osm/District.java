package org.insula.io.osm;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import org.insula.core.Progress;
import org.locationtech.jts.geom.Envelope;

/**
 * The elements that reach into a rectangle, each with all of its members and nodes. It keeps only
 * their ids, so its memory follows the rectangle and not the file.
 */
final class District implements Elements {
  /** About 500 m. A way is found by its nodes, and a long straight one may have none inside. */
  private static final double MARGIN_DEGREES = 0.005;

  private final Elements whole;
  private final IdSet nodes = new IdSet();
  private final IdSet ways = new IdSet();
  private final IdSet relations = new IdSet();

  District(Elements whole, Envelope clip, Progress progress) throws IOException {
    this.whole = whole;
    Envelope reach = new Envelope(clip);
    reach.expandBy(MARGIN_DEGREES);
    whole.scan(
        Set.of(Kind.NODE),
        new Visitor() {
          @Override
          public void node(long id, long place, Tags tags) {
            if (place != Places.NOWHERE && reach.contains(Places.coordinate(place))) {
              nodes.add(id);
            }
          }
        },
        progress.part(0, 0.4));
    whole.scan(
        Set.of(Kind.WAY),
        new Visitor() {
          @Override
          public void way(Way way) {
            if (Arrays.stream(way.nodes()).anyMatch(nodes::contains)) {
              ways.add(way.id());
            }
          }
        },
        progress.part(0.4, 0.65));
    IdSet members = findRelations(progress.part(0.65, 0.75));
    whole.scan(
        Set.of(Kind.WAY),
        new Visitor() {
          @Override
          public void way(Way way) {
            if (members.contains(way.id())
                || ways.contains(way.id()) && Subject.of(way) != Subject.NONE) {
              ways.add(way.id());
              Arrays.stream(way.nodes()).forEach(nodes::add);
            }
          }
        },
        progress.part(0.75, 1));
  }

  @Override
  public void scan(Set<Kind> kinds, Visitor visitor, Progress progress) throws IOException {
    whole.scan(
        kinds,
        new Visitor() {
          @Override
          public void node(long id, long place, Tags tags) {
            if (nodes.contains(id)) {
              visitor.node(id, place, tags);
            }
          }

          @Override
          public void way(Way way) {
            if (ways.contains(way.id())) {
              visitor.way(way);
            }
          }

          @Override
          public void relation(Relation relation) {
            if (relations.contains(relation.id())) {
              visitor.relation(relation);
            }
          }
        },
        progress);
  }

  /** Returns the ways that the district's relations need. */
  private IdSet findRelations(Progress progress) throws IOException {
    IdSet members = new IdSet();
    whole.scan(
        Set.of(Kind.RELATION),
        new Visitor() {
          @Override
          public void relation(Relation relation) {
            if (Relations.matters(relation)
                && relation.ways().stream().anyMatch(way -> ways.contains(way.id()))) {
              relations.add(relation.id());
              relation.ways().forEach(way -> members.add(way.id()));
            }
          }
        },
        progress);
    return members;
  }
}
