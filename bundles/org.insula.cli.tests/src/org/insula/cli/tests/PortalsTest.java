package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.Progress;
import org.insula.core.cells.DrawnCell;
import org.insula.geometry.ConvexSpace;
import org.insula.index.BqrTree;
import org.insula.operations.Cities;
import org.insula.render.Look;
import org.insula.render.OffscreenContext;
import org.insula.render.Overlay;
import org.insula.render.Renderer;
import org.insula.scene.Scene;
import org.insula.scene.SceneBlock;
import org.insula.scene.cells.Cell;
import org.insula.scene.cells.Chamber;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.urban.edit.CellEdits;
import org.insula.visibility.Camera;
import org.insula.visibility.Culler;
import org.insula.visibility.Culling;
import org.insula.visibility.DrawList;
import org.insula.visibility.Explanation;
import org.insula.visibility.Filter;
import org.insula.visibility.GroundOptions;
import org.insula.visibility.Quality;
import org.insula.visibility.Stage;
import org.insula.visibility.Verdict;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The oracle is the picture with nothing culled but what is out of view. */
class PortalsTest {
  private static final int WIDTH = 200;
  private static final int HEIGHT = 120;
  private static final int VIEWS = Integer.getInteger("insula.views", 20);

  /** Where faces meet without sharing their corners, a pixel may fall between them. */
  private static final int STRAY_PIXELS = 2;

  private static final Culling FRUSTUM = Culling.of(Set.of(Stage.FRUSTUM));
  private static final Filter THIRDS =
      new Filter(List.of(new Filter.Rule("of its key", key -> key % 3 == 0)));

  @TempDir Path folder;
  private final OffscreenContext context = new OffscreenContext(WIDTH, HEIGHT);
  private final Renderer renderer = new Renderer();
  private final Culler culler = new Culler();
  private final Random random = new Random(11);

  @AfterEach
  void close() {
    renderer.close();
    context.close();
  }

  private static Scene sceneOf(CityDocument document) {
    return Scene.build(document.state(), new BqrTree(), Progress.NONE);
  }

  private static List<Chamber> chambers(Scene scene) {
    return scene.blocks().stream().flatMap(block -> block.fine().chambers().stream()).toList();
  }

  private static Camera camera(Vector3dc eye, Vector3dc target) {
    return new Camera(eye, target, WIDTH, HEIGHT);
  }

  private int[] pixels(DrawList list) {
    renderer.draw(list, Look.PLAIN, Overlay.NONE);
    return renderer.picture(list.camera()).getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
  }

  /** Returns the list with portals, once its picture has been checked. */
  private DrawList checked(Scene scene, Camera camera, Culling culling) {
    int[] truth =
        pixels(
            culler.cull(
                scene, camera, FRUSTUM.withFilter(culling.filter()).withGround(culling.ground())));
    DrawList list = culler.cull(scene, camera, culling.with(Stage.PORTAL, true));
    int[] picture = pixels(list);
    assertThat(IntStream.range(0, truth.length).filter(at -> truth[at] != picture[at]).count())
        .as("wrong pixels from %s toward %s", camera.eye(), camera.target())
        .isLessThanOrEqualTo(STRAY_PIXELS);
    return list;
  }

  /**
   * Most eyes are in a chamber, many against a wall, some in the earth and some over the street.
   */
  private void lookAround(Scene scene, List<Chamber> chambers) {
    int culled = 0;
    for (int view = 0; view < VIEWS; view++) {
      ConvexSpace space = chambers.get(random.nextInt(chambers.size())).space();
      List<Vector3dc> corners =
          space.sides().get(random.nextInt(space.sides().size())).face().corners();
      Vector3d eye =
          space
              .middle()
              .lerp(corners.get(random.nextInt(corners.size())), 1.1 * random.nextDouble());
      Vector3d target =
          new Vector3d(random.nextGaussian(), random.nextGaussian(), 0.3 * random.nextGaussian())
              .add(eye);
      if (view % 4 == 3) {
        target.set(eye);
        eye.add(30 * random.nextGaussian(), 30 * random.nextGaussian(), 0);
        eye.z = scene.ground().heightAt(eye.x, eye.y) + Math.pow(40, random.nextDouble()) - 0.5;
      } else if (view % 4 == 2) {
        target = chambers.get(random.nextInt(chambers.size())).space().middle().add(0.1, 0, 0);
      }
      Culling culling =
          view % 7 == 0
              ? FRUSTUM.withFilter(THIRDS)
              : view % 13 == 5
                  ? FRUSTUM.withGround(GroundOptions.EXACT.withSeeThrough(true))
                  : FRUSTUM;
      culled +=
          checked(scene, camera(eye, target), culling).trianglesWithTerrain(Verdict.BEYOND_PORTALS)
                  > 0
              ? 1
              : 0;
    }
    assertThat(culled).as("views in which it culled").isGreaterThan(VIEWS / 5);
  }

  @Test
  void inAStationATenthOfTheTrianglesGiveTheSamePicture() {
    Path file = folder.resolve("city.insula");
    Insula.json(
        "generate", "-o", file, "--buildings=" + Integer.getInteger("insula.buildings", 1200));
    try (CityDocument document = CityDocument.open(file)) {
      Scene scene = sceneOf(document);
      List<Chamber> chambers = chambers(scene);
      Chamber hall =
          chambers.stream()
              .filter(one -> one.cell().describe(scene.city()::objectId).startsWith("tunnel-"))
              .min(Comparator.comparingDouble(one -> one.space().middle().length()))
              .orElseThrow();
      Vector3d eye = hall.space().middle().add(0, 0, -1.5);
      long without = 0;
      long with = 0;
      for (int turn = 0; turn < 8; turn++) {
        Camera camera = camera(eye, new Vector3d(0, 1, 0).rotateZ(turn * Math.PI / 4).add(eye));
        without += culler.cull(scene, camera, FRUSTUM).triangles();
        with += checked(scene, camera, FRUSTUM).triangles();
      }
      assertThat(without).isGreaterThan(10 * with);

      Camera above = camera(new Vector3d(eye).add(60, 0, 30), new Vector3d(eye).add(0, 10, 0));
      assertThat(Explanation.of(checked(scene, above, FRUSTUM), hall.cell().key()).reason())
          .contains("no entrance in view");

      Scene unloaded = sceneOf(document);
      DrawList list =
          new Culler()
              .cull(unloaded, camera(eye, new Vector3d(eye).add(1, 0, 0)), Quality.EXACT.culling());
      assertThat(unloaded.blocks().stream().filter(block -> block.finePage().resident() != null))
          .hasSizeLessThan(12);
      SceneBlock east =
          Collections.min(
              scene.blocks(),
              Comparator.comparingDouble(
                  block -> block.bounds().middle().distance(eye.x + 300, eye.y, eye.z)));
      Explanation why = Explanation.of(list, east.fine().triangles().objectKey(0));
      assertThat(why.stage()).contains("portal");
      assertThat(why.reason())
          .contains("the eye is in the cell " + hall.cell().describe(scene.city()::objectId));

      lookAround(scene, chambers);
    }
  }

  /** Has ramps, bends, a junction, a crossing below, an open end at the rim, and a courtyard. */
  private Path flatTown() throws IOException {
    StringBuilder nodes = new StringBuilder();
    StringBuilder ways = new StringBuilder();
    Set<Integer> known = new HashSet<>();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "highway=primary 0,100 100,100",
                "highway=primary,tunnel=yes 100,100 180,110 240,150 300,150",
                "highway=primary 300,150 400,150",
                "highway=service,tunnel=yes 180,110 190,30",
                "highway=service 190,30 190,0 260,0",
                "highway=footway 140,60 140,80",
                "highway=footway,tunnel=yes 140,80 140,130 120,150",
                "highway=footway 120,150 100,170",
                "railway=subway,tunnel=yes,layer=-2 220,0 220,200 260,300",
                "building=yes,height=12 40,200 70,200 70,210 40,210 40,200",
                "building=yes,height=12 40,230 70,230 70,240 40,240 40,230",
                "building=yes,height=12 30,200 40,200 40,240 30,240 30,200",
                "building=yes,height=12 70,200 80,200 80,218 70,218 70,200",
                "building=yes,height=12 70,222 80,222 80,240 70,240 70,222"));
    for (int at = 0; at < 64; at++) {
      int x = 5 + 50 * (at % 8);
      int y = 15 + 40 * (at / 8);
      if (x > 90 || y < 170 || y > 250) {
        lines.add(
            "building=yes %1$d,%2$d %3$d,%2$d %3$d,%4$d %1$d,%4$d %1$d,%2$d"
                .formatted(x, y, x + 12, y + 9));
      }
    }
    for (String line : lines) {
      String[] words = line.split(" ");
      ways.append("<way id='%d'>".formatted(lines.indexOf(line) + 1));
      for (int at = 1; at < words.length; at++) {
        int[] xy = Stream.of(words[at].split(",")).mapToInt(Integer::parseInt).toArray();
        int id = 1 + 1000 * xy[0] + xy[1];
        if (known.add(id)) {
          nodes.append(
              String.format(
                  Locale.ROOT,
                  "<node id='%d' lon='%.7f' lat='%.7f'/>",
                  id,
                  10 + xy[0] / 111_319.5,
                  xy[1] / 110_574.3));
        }
        ways.append("<nd ref='%d'/>".formatted(id));
      }
      Stream.of(words[0].split(","))
          .forEach(tag -> ways.append("<tag k='%s' v='%s'/>".formatted((Object[]) tag.split("="))));
      ways.append("</way>");
    }
    Path map =
        Files.writeString(
            folder.resolve("town.osm"), "<osm version='0.6'>" + nodes + ways + "</osm>");
    Insula.json("import", map, "--origin=10,0", "-o", folder.resolve("town.insula"));
    return folder.resolve("town.insula");
  }

  @Test
  void theTunnelsOfAFlatTownLoseNoPixel() throws IOException {
    try (CityDocument document = CityDocument.open(flatTown())) {
      Scene scene = sceneOf(document);
      lookAround(scene, chambers(scene));
      Camera street = camera(new Vector3d(150, 190, 1.7), new Vector3d(220, 170, 0));
      assertThat(checked(scene, street, FRUSTUM).triangles(Verdict.BEYOND_PORTALS)).isPositive();
      Culling seeThrough = FRUSTUM.withGround(GroundOptions.EXACT.withSeeThrough(true));
      assertThat(checked(scene, street, seeThrough).triangles(Verdict.BEYOND_PORTALS)).isZero();
    }
  }

  @Test
  void fromATunnelOnlyTheVehiclesInSightAreDrawn() throws IOException {
    Path town = flatTown();
    Path route =
        Files.writeString(
            folder.resolve("route.csv"),
            "eye_x,eye_y,eye_z,target_x,target_y,target_z\n"
                + "165,108,-4,100,100,-4\n165,108,-4,240,130,-4\n".repeat(3));
    List<JsonNode> runs =
        Stream.of("frustum", "frustum,portal")
            .map(
                stages ->
                    Insula.json(
                        "bench",
                        town,
                        "--route",
                        route,
                        "--size=320x180",
                        "--quality=exact",
                        "--look=plain",
                        "--cull",
                        stages,
                        "--vehicles=60",
                        "--audit"))
            .toList();
    assertThat(runs.get(1).get("vehiclesDrawn").doubleValue())
        .isPositive()
        .isLessThan(0.8 * runs.get(0).get("vehiclesDrawn").doubleValue());
    assertThat(runs.get(1).get("wrongPixelsWorst").doubleValue()).isLessThan(0.005);
  }

  @Test
  void aRoughlyDrawnCellFitsACourtyardAndIsSavedAndUndone() throws IOException {
    Path file = flatTown();
    Camera toGate = camera(new Vector3d(55, 220, 1.7), new Vector3d(70, 220, 1.7));
    try (CityDocument document = CityDocument.open(file)) {
      CityState before = document.state();
      document.execute(
          new CellEdits(before)
              .drawCell(CellEdits.points("40.3,210.2,0 40.1,229.6,0.3 69.7,229.9,0 69.8,210.4,0")));
      DrawnCell cell = document.state().drawnCells().cells().get(0);
      assertThat(cell.ceiling()).isEqualTo(12);
      assertThat(cell.corners()).anyMatch(corner -> corner.distance(40, 210) < 0.03);
      document.execute(
          new CellEdits(document.state()).drawPortal(CellEdits.points("70,217.5,0 70,222.5,12")));
      assertThatThrownBy(
              () ->
                  new CellEdits(document.state())
                      .setCorners(cell.key(), CellEdits.plan("0,0 9,9 9,0 0,9")))
          .hasMessageContaining("crosses itself");
      assertThatThrownBy(() -> new CellEdits(document.state()).setCeiling(cell.key(), -1))
          .hasMessageContaining("above its floor");
      Cities.save(document, Progress.NONE);
      document.commands().undo();
      assertThat(document.state().drawnCells().portals()).isEmpty();
    }
    try (CityDocument document = CityDocument.open(file)) {
      Scene scene = sceneOf(document);
      DrawList list = checked(scene, toGate, FRUSTUM);
      assertThat(list.triangles(Verdict.BEYOND_PORTALS)).isPositive();
      assertThat(list.occlusion().portals().inside().orElseThrow().openings())
          .map(opening -> opening.portal().name())
          .containsExactly("Portal");
      DrawnCell cell = document.state().drawnCells().cells().get(0);
      lookAround(scene, Chamber.of(cell));

      // A cell that claims walls where there are none hides nothing that shows.
      document.execute(
          new CellEdits(document.state())
              .setCorners(cell.key(), CellEdits.plan("40,210 120,210 120,260 60,225 40,230")));
      lookAround(sceneOf(document), Chamber.of(document.state().drawnCells().cells().get(0)));
    }
  }

  @Test
  void theTunnelsOfMonacoLoseNoPixel() {
    Path file = folder.resolve("monaco.insula");
    Insula.json(
        "import",
        RealData.file("osm/monaco-city.osm.pbf"),
        RealData.file("dem/N43E007.hgt"),
        "-o",
        file);
    try (CityDocument document = CityDocument.open(file)) {
      Scene scene = sceneOf(document);
      lookAround(scene, chambers(scene));
    }
  }

  @Test
  void fromARoomTheGardenShowsOnlyThroughItsOpenings() {
    Path file = folder.resolve("house.insula");
    Insula.json("import", RealData.file("citygml/sig3d-lod4-house.gml"), "-o", file);
    try (CityDocument document = CityDocument.open(file)) {
      Scene scene = sceneOf(document);
      List<Chamber> room = chambers(scene);
      assertThat(room).singleElement().matches(chamber -> chamber.cell().kind() == Cell.Kind.ROOM);
      Vector3d eye = room.get(0).space().middle();
      List<Double> shares = new ArrayList<>();
      for (int turn = 0; turn < 4; turn++) {
        Camera camera = camera(eye, new Vector3d(0, 1, 0).rotateZ(turn * Math.PI / 2).add(eye));
        checked(scene, camera, FRUSTUM)
            .occlusion()
            .portals()
            .inside()
            .orElseThrow()
            .openings()
            .forEach(opening -> shares.add(opening.window().share(camera)));
      }
      assertThat(shares).isNotEmpty().allMatch(share -> share < 0.3);
      lookAround(scene, room);
    }
  }
}
