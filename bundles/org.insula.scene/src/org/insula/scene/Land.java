package org.insula.scene;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.insula.core.BlockSnapshot;
import org.insula.core.shape.Cover;

/** The cover that most of some open land has. It is what the plain beyond the city looks like. */
public record Land(Cover cover, double squareMetres) {
  private static final Set<Cover> OPEN = Set.of(Cover.GROUND, Cover.FIELD, Cover.SAND, Cover.GRASS);

  static Land of(BlockSnapshot block) {
    return widest(
        block.ground().stream()
            .filter(patch -> OPEN.contains(patch.cover()))
            .map(patch -> new Land(patch.cover(), patch.area().getArea())));
  }

  static Land widest(Stream<Land> pieces) {
    Map<Cover, Double> areas = new EnumMap<>(Cover.class);
    pieces.forEach(piece -> areas.merge(piece.cover, piece.squareMetres, Double::sum));
    return areas.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(most -> new Land(most.getKey(), most.getValue()))
        .orElse(new Land(Cover.GROUND, 0));
  }
}
