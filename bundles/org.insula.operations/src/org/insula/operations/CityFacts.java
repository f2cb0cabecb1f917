package org.insula.operations;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.core.BlockSummary;
import org.insula.core.LonLat;
import org.insula.core.ObjectClass;
import org.insula.geodesy.LocalFrame;
import org.insula.geometry.Box;
import org.insula.model.city.Source;
import org.insula.model.city.Terrain;
import org.insula.store.CityState;
import org.insula.store.Search;

/**
 * The figures that describe a city.
 *
 * @param triangles those of the blocks, and of the terrain's mesh with no error
 * @param bounds around the blocks, or the terrain if there are none
 * @param centre the middle of the buildings' box
 * @param dataCentre the middle of the box of all imported geometry
 */
public record CityFacts(
    Map<ObjectClass, Long> objectsByClass,
    int landforms,
    int blocks,
    int largestBlockObjects,
    long triangles,
    Box bounds,
    Optional<LonLat> centre,
    Optional<LonLat> dataCentre,
    List<Source> sources) {

  public static CityFacts of(CityState city) {
    Map<ObjectClass, Search.Tally> tallies = city.search().tallies();
    Map<ObjectClass, Long> counts = new EnumMap<>(ObjectClass.class);
    tallies.forEach((objectClass, tally) -> counts.put(objectClass, tally.objects()));
    Box data = tallies.values().stream().map(Search.Tally::bounds).reduce(Box.EMPTY, Box::union);
    Box buildings = tallies.getOrDefault(ObjectClass.BUILDING, new Search.Tally(0, data)).bounds();
    List<BlockSummary> blocks = city.blocks();
    return new CityFacts(
        counts,
        city.landforms().size(),
        blocks.size(),
        blocks.stream().mapToInt(BlockSummary::objects).max().orElse(0),
        blocks.stream().mapToLong(BlockSummary::triangles).sum()
            + Optional.ofNullable(city.root().getTerrain()).map(Terrain::getTriangles).orElse(0),
        blocks.stream()
            .map(BlockSummary::bounds)
            .reduce(Box::union)
            .or(() -> city.terrain().map(terrain -> terrain.field().bounds()))
            .orElse(Box.EMPTY),
        middle(city, buildings),
        SourceGrid.middle(city, data).or(() -> middle(city, data)),
        city.sources());
  }

  public long objects() {
    return objectsByClass.values().stream().mapToLong(Long::longValue).sum();
  }

  public long kept() {
    return sources.stream().mapToLong(Source::getKept).sum();
  }

  public long repaired() {
    return sources.stream().mapToLong(Source::getRepaired).sum();
  }

  public long rejected() {
    return sources.stream().mapToLong(Source::getRejected).sum();
  }

  private static Optional<LonLat> middle(CityState city, Box box) {
    return city.origin()
        .filter(origin -> !box.isEmpty())
        .map(origin -> new LocalFrame(origin).toLonLat(box.centreX(), box.centreY()));
  }
}
