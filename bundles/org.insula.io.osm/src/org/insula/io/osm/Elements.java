package org.insula.io.osm;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.insula.core.Progress;

/** The nodes, ways and relations of one file, which can be gone through any number of times. */
interface Elements {
  /** The three kinds of element. */
  enum Kind {
    NODE,
    WAY,
    RELATION
  }

  /** A line through nodes. */
  record Way(long id, long[] nodes, Tags tags) {
    String name() {
      return "way/" + id;
    }
  }

  /** A way or a relation in a relation, by its name: {@code way/12}. */
  record Member(Kind kind, long id, String role) {
    String name() {
      return (kind == Kind.WAY ? "way/" : "relation/") + id;
    }
  }

  /** A relation, without the nodes among its members. */
  record Relation(long id, List<Member> members, Tags tags) {
    String name() {
      return "relation/" + id;
    }

    List<Member> ways() {
      return members.stream().filter(member -> member.kind() == Kind.WAY).toList();
    }
  }

  /** Receives elements. */
  interface Visitor {
    /** Takes a node, with its position packed by {@link Places}. */
    default void node(long id, long place, Tags tags) {}

    default void way(Way way) {}

    default void relation(Relation relation) {}
  }

  /** Visits the elements of the given kinds in the file's order, on the calling thread. */
  void scan(Set<Kind> kinds, Visitor visitor, Progress progress) throws IOException;
}
