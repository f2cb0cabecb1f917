package org.insula.export.tiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.insula.core.BlockSnapshot;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.core.policy.Level;
import org.insula.lod.BlockLevels;
import org.insula.lod.Cell;
import org.insula.lod.CellKey;
import org.insula.lod.CityLevels;
import org.insula.lod.Detail;
import org.insula.lod.weight.Weights;
import org.insula.meshing.Mesher;

/**
 * Makes the tiles of the quadtree: a proxy for each cell, and under the smallest cells their
 * blocks, first simplified and then fine.
 */
final class CellTiles {
  /**
   * A viewer fetches a coarser tile on its way to the finer, so it must save at least as much as it
   * costs.
   */
  private static final double LIGHTER_SHARE = 0.5;

  private final CityLevels levels;
  private final Weights weights;
  private final TileFiles files;
  private final TileIndex index;
  private final Stamps stamps;

  /** One block's triangles, in full and with each object simplified. */
  private record Models(
      List<Piece> fine,
      Supplier<List<Piece>> simplified,
      long simplifiedTriangles,
      double errorMetres) {}

  CellTiles(CityLevels levels, Weights weights, TileFiles files, TileIndex index, Stamps stamps) {
    this.levels = levels;
    this.weights = weights;
    this.files = files;
    this.index = index;
    this.stamps = stamps;
  }

  /**
   * The larger cells' proxies may be pending. After an edit each waits for the one below it, so
   * they are made beside the tiles of the smallest cells.
   */
  List<Tile> make(Progress progress) {
    Map<CellKey, List<Tile>> own = new HashMap<>();
    List<Cell> roots = new ArrayList<>();
    try (OrderedWork<CityLevels> larger = new OrderedWork<>(all -> roots.addAll(all.roots()));
        Aside aside = new Aside(progress)) {
      larger.submit(() -> levels.complete(aside));
      make(levels.roots(), true, own, progress.part(0, 0.85));
      larger.finish();
    }
    make(roots, false, own, progress.part(0.85, 1));
    return assemble(roots, own);
  }

  private void make(
      List<Cell> roots, boolean smallest, Map<CellKey, List<Tile>> own, Progress progress) {
    List<Cell> cells =
        roots.stream()
            .flatMap(CellTiles::andBeneath)
            .filter(cell -> cell.children().isEmpty() == smallest)
            .toList();
    OrderedWork.<Runnable>run(
        "Writing tiles",
        cells.size(),
        i -> {
          Cell cell = cells.get(i);
          Batch batch = index.batch(name(cell), made -> stamps.of(cell, made), () -> make(cell));
          return () -> own.put(cell.key(), batch.tiles);
        },
        Runnable::run,
        progress);
  }

  private static Stream<Cell> andBeneath(Cell cell) {
    return Stream.concat(Stream.of(cell), cell.children().stream().flatMap(CellTiles::andBeneath));
  }

  private static String name(Cell cell) {
    return cell.key().toString().replace('/', '_');
  }

  /** The parent of a cell with no proxy adopts its children. */
  private List<Tile> assemble(List<Cell> cells, Map<CellKey, List<Tile>> own) {
    List<Tile> tiles = new ArrayList<>();
    for (Cell cell : cells) {
      List<Tile> made = own.getOrDefault(cell.key(), List.of());
      if (cell.children().isEmpty()) {
        Level highest =
            cell.blocks().stream()
                .map(block -> weights.highest(block.key()))
                .reduce(Level.LOW, Level::max);
        made.forEach(tile -> tiles.add(tile.ranked(highest)));
      } else {
        List<Tile> beneath = assemble(cell.children(), own);
        tiles.addAll(
            made.isEmpty() || beneath.isEmpty()
                ? beneath
                : List.of(made.get(0).ranked(Level.LOW).over(beneath)));
      }
    }
    return tiles;
  }

  private Batch make(Cell cell) {
    TileMaker maker = files.maker(name(cell));
    List<Tile> beneath = new ArrayList<>();
    List<Models> group = new ArrayList<>();
    long groupBytes = 0;
    for (BlockLevels block : cell.blocks()) {
      Models models = models(block, maker);
      long bytes = Piece.likelyBytes(models.fine);
      if (groupBytes + bytes > files.options().tileBytes()) {
        beneath.addAll(tilesOf(group, maker));
        group.clear();
        groupBytes = 0;
      }
      group.add(models);
      groupBytes += bytes;
    }
    beneath.addAll(tilesOf(group, maker));
    boolean wanted =
        cell.blocks().isEmpty()
            || !beneath.isEmpty() && cell.proxy().triangles() < LIGHTER_SHARE * maker.triangles();
    Optional<Tile> proxy = wanted ? maker.coarse(Piece.all(levels.mesh(cell))) : Optional.empty();
    return maker.finish(
        proxy
            .map(
                tile ->
                    List.of(
                        tile.standingFor(
                                cell.proxy().errorMetres(),
                                Tile.SMALLEST_PROXY + cell.key().level())
                            .over(beneath)))
            .orElse(beneath));
  }

  private Models models(BlockLevels block, TileMaker maker) {
    BlockSnapshot snapshot = levels.city().block(block.key());
    maker.objects().addAll(snapshot);
    List<Piece> fine = Piece.all(Mesher.of(snapshot));
    for (int level = block.levels().size() - 1; level >= 0; level--) {
      Detail detail = block.levels().get(level);
      if (!detail.merged()) {
        int chosen = level;
        return new Models(
            fine,
            () -> Piece.all(levels.mesh(block, chosen)),
            detail.triangles(),
            detail.errorMetres());
      }
    }
    return new Models(fine, () -> fine, Piece.triangles(fine), 0);
  }

  private static List<Tile> tilesOf(List<Models> group, TileMaker maker) {
    List<Piece> fine = group.stream().flatMap(models -> models.fine.stream()).toList();
    long simplifiedTriangles = group.stream().mapToLong(Models::simplifiedTriangles).sum();
    double error = group.stream().mapToDouble(Models::errorMetres).max().orElse(0);
    List<Tile> leaves = maker.fine(fine);
    Optional<Tile> coarse =
        simplifiedTriangles < LIGHTER_SHARE * Piece.triangles(fine)
            ? maker.coarse(
                group.stream().flatMap(models -> models.simplified.get().stream()).toList())
            : Optional.empty();
    return coarse
        .map(tile -> List.of(tile.standingFor(error, Tile.SIMPLIFIED).over(leaves)))
        .orElse(leaves);
  }
}
