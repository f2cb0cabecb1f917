package org.insula.urban;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.shape.Cover;
import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.insula.io.ReadOptions;
import org.insula.io.elevation.Drape;
import org.insula.io.elevation.Elevation;
import org.insula.meshing.Mesher;
import org.insula.model.city.City;
import org.insula.model.city.CityFactory;
import org.insula.model.city.DrapedImage;
import org.insula.model.city.Source;
import org.insula.model.city.Terrain;
import org.insula.store.codec.Packs;
import org.insula.store.codec.TerrainCodec;
import org.insula.terrain.HeightField;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The terrain's part of an import. New elevation models replace the city's, new pictures replace
 * its picture, and relief lies over the models.
 */
final class TerrainImport {
  private static final String TERRAIN = "terrain";
  private static final String PICTURE = "picture";

  private static final int MOST_PIXELS = 4096;

  private final City root;
  private final Rasters rasters;
  private final ReadOptions options;
  private final Packs packs;
  private final int firstNewSource;
  private final Surveyor surveyor = new Surveyor();
  private boolean hasNewRelief;
  private Optional<DoubleBinaryOperator> made = Optional.empty();

  TerrainImport(City root, Rasters rasters, ReadOptions options, Packs packs) {
    this.root = root;
    this.rasters = rasters;
    this.options = options;
    this.packs = packs;
    firstNewSource = root.getSources().size();
  }

  /** Takes heights that a program made, in place of a survey. */
  void use(DoubleBinaryOperator heights) {
    made = Optional.of(heights);
  }

  void addRelief(Feature relief, int triangles, Supplier<Feature> again) {
    hasNewRelief |= relief.lineage().source() >= firstNewSource;
    surveyor.addRelief(
        root.getSources().get(relief.lineage().source()).getFile(),
        relief.bounds(),
        triangles,
        again);
  }

  void remove() {
    root.setTerrain(null);
    supersede(TERRAIN);
    supersede(PICTURE);
  }

  /**
   * Returns the heights that the city is to stand on; {@code town} is empty if it has no objects.
   */
  Optional<Elevation> survey(Envelope town, Progress progress) {
    Terrain stored = root.getTerrain();
    if (!rasters.models().isEmpty()) {
      supersede(TERRAIN);
      for (Rasters.Opened<float[]> model : rasters.models()) {
        surveyor.add(model.raster(), enter(model, TERRAIN, town, progress));
      }
    } else if (stored != null) {
      SampleGrid grid = TerrainCodec.grid(stored);
      float[] heights = new TerrainCodec(packs).surveyed(stored);
      if (!hasNewRelief && (town.isNull() || Surveyor.extent(grid).covers(town))) {
        return Optional.of(Surveyor.restore(grid, heights, progress));
      }
      surveyor.add(grid, heights);
    } else if (!hasNewRelief) {
      return made.map(heights -> Surveyor.sample(heights, town, progress));
    }
    Envelope reach =
        new Envelope(
            -Siting.REACH_METRES, Siting.REACH_METRES, -Siting.REACH_METRES, Siting.REACH_METRES);
    return surveyor.survey(
        town,
        options.clip().map(clip -> Limits.district(clip, root).getEnvelopeInternal()).orElse(reach),
        progress);
  }

  /** Gives the root its terrain. */
  void store(Elevation survey, HeightField field, Geometry holes, Geometry sea) {
    float[] surveyed = survey.heights().clone();
    for (int at = survey.measured().nextClearBit(0);
        at < surveyed.length;
        at = survey.measured().nextClearBit(at + 1)) {
      surveyed[at] = Float.NaN;
    }
    Terrain terrain = new TerrainCodec(packs).toModel(surveyed, field, holes, sea);
    Optional.ofNullable(root.getTerrain()).ifPresent(old -> terrain.setImage(old.getImage()));
    root.setTerrain(terrain);
  }

  /** Lays the import's pictures, if it has any, over the root's terrain. */
  void drape(Progress progress) {
    if (rasters.pictures().isEmpty()) {
      return;
    }
    String names =
        String.join(
            ", ",
            rasters.pictures().stream().map(picture -> picture.raster().header().name()).toList());
    Terrain terrain = root.getTerrain();
    if (terrain == null) {
      throw new Refusal(
          names
              + ": it is a picture, not an elevation model. To drape it over terrain, import it together with one, or into a city that has terrain.");
    }
    supersede(PICTURE);
    Envelope land = Surveyor.extent(TerrainCodec.grid(terrain));
    List<RasterSiting.Sited> sites =
        rasters.pictures().stream()
            .map(picture -> enter(picture, PICTURE, land, progress))
            .toList();
    Envelope area = new Envelope();
    sites.forEach(site -> area.expandToInclude(site.extent().intersection(land)));
    if (area.getArea() == 0) {
      throw new Refusal(
          names + ": it misses the city. If it should not, give its reference system with --crs.");
    }
    SampleGrid grid =
        SampleGrid.covering(
            new Box(area.getMinX(), area.getMinY(), 0, area.getMaxX(), area.getMaxY(), 0),
            sites.stream()
                .filter(site -> site.extent().intersects(land))
                .mapToDouble(site -> site.placement().cellMetres())
                .min()
                .orElseThrow(),
            MOST_PIXELS);
    Drape drape = new Drape(grid);
    for (int i = 0; i < sites.size(); i++) {
      if (!drape.paint(rasters.pictures().get(i).raster(), sites.get(i).placement(), progress)) {
        progress.warn(
            rasters.pictures().get(i).raster().header().name()
                + ": it misses the city, so it is left out.");
      }
    }
    terrain.setImage(image(grid, drape.colours()));
  }

  private DrapedImage image(SampleGrid grid, int[] colours) {
    BufferedImage picture =
        new BufferedImage(grid.columns(), grid.rows(), BufferedImage.TYPE_3BYTE_BGR);
    for (int at = 0; at < colours.length; at++) {
      picture.setRGB(
          at % grid.columns(),
          grid.rows() - 1 - at / grid.columns(),
          colours[at] == 0 ? Mesher.colourOf(Cover.GROUND) : colours[at]);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(picture, "jpeg", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Envelope extent = Surveyor.extent(grid);
    extent.expandBy(grid.stepX() / 2);
    DrapedImage image = CityFactory.eINSTANCE.createDrapedImage();
    image.setPack(packs.put(bytes.toByteArray()));
    image.setWest(extent.getMinX());
    image.setSouth(extent.getMinY());
    image.setEast(extent.getMaxX());
    image.setNorth(extent.getMaxY());
    return image;
  }

  private RasterSiting.Sited enter(
      Rasters.Opened<?> opened, String role, Envelope town, Progress progress) {
    RasterSiting.Sited site =
        RasterSiting.site(opened.raster().header(), options.crs(), root, town, progress);
    Source source = CityFactory.eINSTANCE.createSource();
    source.setFile(opened.raster().header().name());
    source.setFormat(opened.format());
    source.setReferenceSystem(site.system());
    source.getChoices().add(ReadOptions.ROLE + "=" + role);
    root.getSources().add(source);
    return site;
  }

  private void supersede(String role) {
    root.getSources().stream()
        .filter(source -> source.getChoices().contains(ReadOptions.ROLE + "=" + role))
        .forEach(source -> source.setSuperseded(true));
  }
}
