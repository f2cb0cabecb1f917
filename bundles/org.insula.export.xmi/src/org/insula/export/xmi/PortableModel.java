package org.insula.export.xmi;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.export.Losses;
import org.insula.export.XmlText;
import org.insula.model.city.Block;
import org.insula.model.city.CityPackage;

/**
 * The city's metamodel, made to stand alone: it needs no generated code, the city contains its
 * blocks, and the coordinates that a city file keeps in packs are well-known text.
 */
final class PortableModel {
  private static final String GEOMETRY = "wkt";

  final EPackage metamodel = EcoreUtil.copy(CityPackage.eINSTANCE);

  private final EReference blocks = EcoreFactory.eINSTANCE.createEReference();
  private final Losses losses;

  PortableModel(Losses losses) {
    this.losses = losses;
    metamodel.setNsURI(metamodel.getNsURI() + ":export");
    metamodel.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .forEach(type -> type.setInstanceTypeName(null));
    blocks.setName("blocks");
    blocks.setEType(classNamed("Block"));
    blocks.setContainment(true);
    blocks.setUpperBound(-1);
    classNamed("City").getEStructuralFeatures().add(blocks);
    for (String name : List.of("Block", "CityObject")) {
      EAttribute geometry = EcoreFactory.eINSTANCE.createEAttribute();
      geometry.setName(GEOMETRY);
      geometry.setEType(EcorePackage.Literals.ESTRING);
      classNamed(name).getEStructuralFeatures().add(geometry);
    }
  }

  /** Returns a city that holds only this block. */
  EObject cityOf(Block block, BlockSnapshot snapshot) {
    EObject copy = copy(block, block.getId());
    copy.eSet(copy.eClass().getEStructuralFeature(GEOMETRY), WellKnownText.of(snapshot.outline()));
    Map<Long, Feature> features =
        snapshot.features().stream().collect(Collectors.toMap(Feature::key, feature -> feature));
    List<?> objects = children(copy, "objects");
    for (int i = 0; i < objects.size(); i++) {
      addGeometry(
          (EObject) objects.get(i),
          Objects.requireNonNull(features.get(block.getObjects().get(i).getKey())));
    }
    EObject city = EcoreUtil.create(classNamed("City"));
    city.eSet(blocks, List.of(copy));
    return city;
  }

  /** Copies an object with all that it contains. The model links by keys, never by references. */
  EObject copy(EObject source, String place) {
    EObject copy = EcoreUtil.create(classNamed(source.eClass().getName()));
    for (EStructuralFeature feature : source.eClass().getEAllStructuralFeatures()) {
      if (source.eIsSet(feature)) {
        Object value = source.eGet(feature);
        copy.eSet(
            copy.eClass().getEStructuralFeature(feature.getName()),
            value instanceof List<?> list
                ? list.stream().map(item -> copyValue(Objects.requireNonNull(item), place)).toList()
                : copyValue(value, place));
      }
    }
    return copy;
  }

  private Object copyValue(Object value, String place) {
    if (value instanceof String text && !XmlText.legal(text).equals(text)) {
      losses.note(XmlText.LOSS, place);
      return XmlText.legal(text);
    }
    return value instanceof EObject object ? copy(object, place) : value;
  }

  private static void addGeometry(EObject object, Feature feature) {
    WellKnownText.of(feature.shape())
        .ifPresent(text -> object.eSet(object.eClass().getEStructuralFeature(GEOMETRY), text));
    List<?> parts = children(object, "parts");
    for (int i = 0; i < parts.size(); i++) {
      addGeometry((EObject) parts.get(i), feature.parts().get(i));
    }
  }

  private static List<?> children(EObject owner, String name) {
    return (List<?>) owner.eGet(owner.eClass().getEStructuralFeature(name));
  }

  private EClass classNamed(String name) {
    return (EClass) metamodel.getEClassifier(name);
  }
}
