package org.insula.urban.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.insula.core.Feature;
import org.insula.core.Lineage;
import org.insula.core.Progress;
import org.insula.core.shape.WallImage;
import org.insula.model.city.CityFactory;
import org.insula.model.city.SceneMaterial;
import org.insula.store.CityChange;
import org.insula.store.CityState;

/**
 * Materials, which are named looks that objects share: change one, and all its objects change.
 * Colours are 0xAARRGGBB, or 0 for automatic.
 */
public record MaterialEdits(CityState city, Progress progress) {
  public CityChange add(String name, int colour) {
    return Rework.ofRoot(
        city,
        "Add Material",
        work -> {
          SceneMaterial material =
              Parts.create(
                  work,
                  work.root().getMaterials(),
                  CityFactory.eINSTANCE.createSceneMaterial(),
                  name);
          material.setColour(colour);
        });
  }

  public CityChange setColours(long materialKey, int colour, int roofColour) {
    return change(
        materialKey,
        (work, material) -> {
          material.setColour(colour);
          material.setRoofColour(roofColour);
        });
  }

  /** Gives a material an image for walls, or with none takes it away. */
  public CityChange setImage(long materialKey, Optional<ImageFile> image, double repeatMetres) {
    return change(
        materialKey,
        (work, material) -> {
          WallImage stored =
              image.map(file -> file.store(work, repeatMetres)).orElse(WallImage.NONE);
          material.setImage(stored.name());
          material.setImageMetres(stored.metres());
        });
  }

  /** Paints those of some objects that have walls. */
  public CityChange apply(Collection<Long> objects, long materialKey) {
    Rework work = new Rework(city, "Apply Material", progress);
    SceneMaterial material = material(work, materialKey);
    return work.edit(objects, old -> Paint.takesPaint(old) ? painted(old, material) : old).finish();
  }

  /** Removes a material from the list; its objects keep their look. */
  public CityChange delete(long materialKey) {
    Rework work = new Rework(city, "Delete Material", progress);
    work.root().getMaterials().remove(material(work, materialKey));
    return work.file(city.links().byBlock(materialKey), links -> links.withMaterial(0)).finish();
  }

  private CityChange change(long materialKey, BiConsumer<Rework, SceneMaterial> edit) {
    Rework work = new Rework(city, "Change Material", progress);
    SceneMaterial material = material(work, materialKey);
    edit.accept(work, material);
    return work.rewrite(city.links().byBlock(materialKey), old -> List.of(painted(old, material)))
        .finish();
  }

  private static Feature painted(Feature old, SceneMaterial material) {
    Feature painted =
        Paint.with(old, material).withMembership(old.membership().withMaterial(material.getKey()));
    return FeatureEdits.markedByHand(
        PropertyEdits.marked(old, painted, Lineage.WALLS), Lineage.ROOF_COLOUR);
  }

  private static SceneMaterial material(Rework work, long key) {
    return Parts.withKey(work.root().getMaterials(), "material", key);
  }
}
