package org.insula.io.citygml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The state of reading one CityGML feature: its repairs, and the other features it links into. */
final class GmlScope {
  private static final int MOST_LINKS = 2_000_000;

  final GmlFile file;
  final Set<String> repairs = new LinkedHashSet<>();

  /** The first that the feature names, or empty. */
  String referenceSystem = "";

  private final Map<GmlOutline.Piece, GmlFragment> fragments;
  private int links;

  GmlScope(GmlFile file, GmlOutline.Piece piece, GmlFragment fragment) {
    this(file, new HashMap<>(Map.of(piece, fragment)));
    repairs.addAll(fragment.repairs);
  }

  private GmlScope(GmlFile file, Map<GmlOutline.Piece, GmlFragment> fragments) {
    this.file = file;
    this.fragments = fragments;
  }

  /** Returns a scope for a template or a member, which has its own repairs and system. */
  GmlScope apart() {
    return new GmlScope(file, fragments);
  }

  /** Follows a link, within its own feature first. One that leads nowhere is noted. */
  Optional<GmlElement> follow(String link, GmlFragment from) {
    if (++links > MOST_LINKS) {
      throw new BadFeature("it follows over " + MOST_LINKS + " links");
    }
    String id = GmlFragment.idIn(link);
    Optional<GmlElement> target = from.find(id).or(() -> findElsewhere(id));
    if (target.isEmpty()) {
      repairs.add("The link to " + link + " leads to nothing in this file; it is left out.");
    }
    return target;
  }

  /** Returns what a property holds or links to. */
  List<GmlElement> valuesOf(GmlElement property) {
    String link = property.attribute("href");
    return property.children.isEmpty() && !link.isEmpty()
        ? follow(link, property.fragment).stream().toList()
        : property.children;
  }

  private Optional<GmlElement> findElsewhere(String id) {
    try {
      Optional<GmlOutline.Piece> home = file.links().homeOf(id);
      if (home.isEmpty()) {
        return Optional.empty();
      }
      if (!fragments.containsKey(home.get())) {
        fragments.put(home.get(), file.parser().parse(home.get()));
      }
      return fragments.get(home.get()).find(id);
    } catch (BadFeature rejectedItself) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
