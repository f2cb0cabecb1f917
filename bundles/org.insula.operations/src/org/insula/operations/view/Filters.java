package org.insula.operations.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.Words;
import org.insula.geometry.Plans;
import org.insula.model.city.Source;
import org.insula.store.CityState;
import org.insula.store.Expression;
import org.insula.store.Links;
import org.insula.store.ObjectRow;
import org.insula.visibility.Filter;

/**
 * What to hide by meaning.
 *
 * @param layers by the names that {@link #layersOf} gives, or a file's name for all its layers
 * @param where an expression that objects must match to be shown, or empty
 */
public record Filters(Set<ObjectClass> classes, Set<String> layers, String where) {
  /** How far beyond its own points a line's width or a tunnel's ramp can show. */
  private static final double SPILL_METRES = 250;

  public static final Filters NONE = new Filters(Set.of(), Set.of(), "");

  /** Names the layers of a city's sources: the layer's own name, or with none, its file's. */
  public static List<String> layersOf(CityState city) {
    return city.sources().stream().map(Filters::nameOf).distinct().toList();
  }

  /**
   * Searches the city, or refuses a faulty expression or an unknown layer. The result knows only
   * this state's objects.
   */
  public Filter on(CityState city, Progress progress) {
    List<Filter.Rule> rules = new ArrayList<>();
    Expression expression = where.isBlank() ? Expression.ALL : Expression.parse(where);

    if (!classes.isEmpty() || !layers.isEmpty()) {
      rules.addAll(byClassAndLayer(city, progress));
    }
    if (!where.isBlank()) {
      BitSet matches = new BitSet();
      city.search().forEach(expression, row -> matches.set(Math.toIntExact(row.key())), progress);
      rules.add(
          new Filter.Rule("it does not match " + where.strip(), key -> !matches.get((int) key)));
    }
    Set<Long> byHand = new HashSet<>(city.links().members(Links.HIDDEN));
    if (!byHand.isEmpty()) {
      rules.add(new Filter.Rule("it is hidden by hand", byHand::contains));
    }
    if (rules.isEmpty()) {
      return Filter.NONE;
    }
    if (rules.size() == 1 && !byHand.isEmpty()) {
      return new Filter(List.copyOf(rules), blocksAround(city, byHand)::contains);
    }
    Filter anywhere = new Filter(List.copyOf(rules));
    return new Filter(
        anywhere.rules(),
        city.search().blocksShowing(key -> !anywhere.shows(key), progress)::contains);
  }

  private List<Filter.Rule> byClassAndLayer(CityState city, Progress progress) {
    // Objects name their sources by their places among all, the superseded ones too.
    List<Source> all = city.root().getSources();
    Set<Integer> sources = hiddenAmong(all, city);
    List<Filter.Rule> rules = new ArrayList<>();
    Map<ObjectClass, BitSet> byClass = new EnumMap<>(ObjectClass.class);
    Map<Integer, BitSet> bySource = new TreeMap<>();
    city.search()
        .forEach(
            Expression.ALL,
            row -> {
              if (classes.contains(row.objectClass())) {
                byClass
                    .computeIfAbsent(row.objectClass(), any -> new BitSet())
                    .set(Math.toIntExact(row.key()));
              } else if (sources.contains(row.source())) {
                bySource
                    .computeIfAbsent(row.source(), any -> new BitSet())
                    .set(Math.toIntExact(row.key()));
              }
            },
            progress);
    byClass.forEach(
        (hidden, keys) ->
            rules.add(
                new Filter.Rule(
                    "its class, " + Words.of(hidden) + ", is hidden", key -> keys.get((int) key))));

    bySource.forEach(
        (hidden, keys) ->
            rules.add(
                new Filter.Rule(
                    "its layer, " + nameOf(all.get(hidden)) + ", is hidden",
                    key -> keys.get((int) key))));
    return rules;
  }

  /** Finds the blocks that may show some objects, without a pass over all. */
  private static Set<Long> blocksAround(CityState city, Set<Long> objects) {
    Set<Long> blocks = new HashSet<>();
    for (ObjectRow row : city.search().objects(objects)) {
      blocks.add(row.blockKey());
      if (row.objectClass() != ObjectClass.BUILDING
          && row.objectClass() != ObjectClass.TREE
          && !row.bounds().isEmpty()) {
        city.blocksNear(Plans.extent(row.bounds().grown(SPILL_METRES)))
            .forEach(block -> blocks.add(block.key()));
      }
    }
    return blocks;
  }

  private Set<Integer> hiddenAmong(List<Source> all, CityState city) {
    Set<Integer> chosen = new HashSet<>();
    for (String layer : layers) {
      List<Integer> named =
          IntStream.range(0, all.size())
              .filter(i -> layer.equals(nameOf(all.get(i))) || layer.equals(all.get(i).getFile()))
              .boxed()
              .toList();
      if (named.isEmpty()) {
        throw new Refusal(
            city.name()
                + " has no layer '"
                + layer
                + "'. It has "
                + (all.isEmpty() ? "none" : String.join(", ", layersOf(city)))
                + ".");
      }
      chosen.addAll(named);
    }
    return chosen;
  }

  private static String nameOf(Source source) {
    String name = source.getLayer().isEmpty() ? source.getFile() : source.getLayer();
    return name.isEmpty() ? source.getFormat() : name;
  }
}
