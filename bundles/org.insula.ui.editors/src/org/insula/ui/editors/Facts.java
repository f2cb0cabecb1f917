package org.insula.ui.editors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.insula.core.BlockSummary;
import org.insula.core.LandformSummary;
import org.insula.geometry.Box;
import org.insula.model.city.Source;
import org.insula.model.city.provider.CityItemProviderAdapterFactory;
import org.insula.operations.place.Places;
import org.insula.scene.Scene;
import org.insula.store.CityState;
import org.insula.ui.city.Extents;
import org.insula.ui.city.Item;
import org.insula.ui.parts.Figures;
import org.joml.Vector3d;

/** What a {@link FactSheet} says of a selection. Finding it out belongs in a job. */
record Facts(String heading, List<Fact> facts, Box extent) {
  record Fact(String name, String value) {}

  static Facts of(List<Item> items, CityState city, Scene scene) {
    if (items.isEmpty()) {
      return new Facts(city.name(), ofBlocks(city.blocks()), scene.bounds());
    }
    Box extent = Extents.of(items, scene).bounds(scene);
    if (items.size() > 1) {
      return new Facts(Figures.count(items.size()) + " selected", List.of(), extent);
    }
    return ofPart(items.get(0), city, extent)
        .orElseGet(() -> new Facts(title(items.get(0)), List.of(), extent));
  }

  /** Returns the facts, and those of a box. */
  List<Fact> with(Box box, Places places) {
    List<Fact> all = new ArrayList<>(facts);
    if (!box.isEmpty()) {
      String size =
          Figures.count(Math.round(box.sizeX())) + " × " + Figures.count(Math.round(box.sizeY()));
      all.add(new Fact("Size", size + " m"));
      all.add(
          new Fact(
              "Middle",
              places.coordinates(new Vector3d(box.centreX(), box.centreY(), box.minZ()))));
      all.add(new Fact("System", places.systemName()));
    }
    return all;
  }

  private static Optional<Facts> ofPart(Item item, CityState city, Box extent) {
    if (item instanceof Item.OfBlock block) {
      return city.summary(block.key())
          .map(found -> new Facts("Block " + found.id(), totals(List.of(found)), extent));
    }
    if (item instanceof Item.OfLandform chosen) {
      return city.landforms().stream()
          .filter(land -> land.key() == chosen.key())
          .findFirst()
          .map(land -> new Facts("Landform " + land.id(), ofLandform(land, city), extent));
    }
    return item instanceof Item.OfSource source
        ? city.root().getSources().stream()
            .skip(source.index())
            .findFirst()
            .map(found -> new Facts("Source", ofSource(found), extent))
        : Optional.empty();
  }

  private static List<Fact> ofLandform(LandformSummary land, CityState city) {
    List<Fact> facts =
        ofBlocks(
            city.blocks().stream().filter(block -> block.landformKey() == land.key()).toList());
    facts.add(0, new Fact("Area", Figures.count(Math.round(land.squareMetres())) + " m²"));
    return facts;
  }

  private static List<Fact> ofBlocks(List<BlockSummary> blocks) {
    List<Fact> facts = new ArrayList<>(totals(blocks));
    facts.add(0, new Fact("Blocks", Figures.count(blocks.size())));
    return facts;
  }

  private static List<Fact> totals(List<BlockSummary> blocks) {
    return List.of(
        new Fact("Objects", Figures.count(blocks.stream().mapToLong(BlockSummary::objects).sum())),
        new Fact(
            "Triangles", Figures.count(blocks.stream().mapToLong(BlockSummary::triangles).sum())));
  }

  /** Lists what the model's item provider knows of a source. */
  private static List<Fact> ofSource(Source source) {
    List<Fact> facts = new ArrayList<>();
    IItemPropertySource properties =
        (IItemPropertySource)
            new CityItemProviderAdapterFactory().adapt(source, IItemPropertySource.class);
    for (IItemPropertyDescriptor property : properties.getPropertyDescriptors(source)) {
      Object value = source.eGet((EStructuralFeature) property.getFeature(source));
      String text =
          value instanceof List<?> list
              ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
              : String.valueOf(value);
      if (!text.isEmpty()) {
        facts.add(new Fact(property.getDisplayName(source), Figures.oneLine(text)));
      }
    }
    return facts;
  }

  private static String title(Item item) {
    if (item instanceof Item.OfVehicle) {
      return "Vehicle";
    }
    return item instanceof Item.OfNode ? "Tree node" : "Place";
  }
}
