package org.insula.io.mesh;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.insula.core.ObjectClass;
import org.insula.core.Words;
import org.insula.io.Companions;
import org.insula.io.Measures;
import org.insula.io.ReadOptions;
import org.joml.Matrix4x3d;

/**
 * How a model is taken: as the user asks, else as the file declares, else as its shape suggests.
 *
 * @param role the class of all its objects, if the user gives one
 */
record ModelChoices(String up, double unitMetres, Optional<ObjectClass> role) {
  static ModelChoices of(
      ModelSource source, RawScene scene, SceneBounds bounds, ReadOptions options)
      throws IOException {
    String layer = Companions.stem(source.input);
    String up =
        Stream.of(
                options.choice(layer, ReadOptions.UP).orElse(""),
                source.declaredUp(scene),
                bounds.guessUp())
            .filter(axis -> !axis.isEmpty())
            .findFirst()
            .orElse(source.usualUp())
            .toLowerCase(Locale.ROOT);
    if (!up.matches("[xyz]")) {
      throw source.input.refusal("the up axis must be y or z, not \"" + up + "\".");
    }
    Optional<String> unit = options.choice(layer, ReadOptions.UNIT);
    double metres =
        unit.isEmpty()
            ? source.unitMetres(scene)
            : Measures.metres(unit.get()).orElse(Measures.metres("1 " + unit.get()).orElse(0));
    if (metres <= 0) {
      throw source.input.refusal(
          "the unit must be a length, such as 0.01 or 1 ft, not \"" + unit.orElse("") + "\".");
    }
    Optional<String> role = options.choice(layer, ReadOptions.ROLE);
    try {
      return new ModelChoices(up, metres, role.map(word -> Words.parse(ObjectClass.class, word)));
    } catch (IllegalArgumentException e) {
      throw source.input.refusal(
          "the role must be a class of object or skip, not \"" + role.orElse("") + "\".");
    }
  }

  /** Returns the turn and the scale to Z up and metres. Y up is read as (X, Z, -Y). */
  Matrix4x3d worldFromFile() {
    Matrix4x3d turn =
        switch (up) {
          case "y" -> new Matrix4x3d(1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0);
          case "x" -> new Matrix4x3d(0, 0, 1, -1, 0, 0, 0, -1, 0, 0, 0, 0);
          default -> new Matrix4x3d();
        };
    return turn.scale(unitMetres);
  }

  Map<String, String> report() {
    Map<String, String> report = new LinkedHashMap<>();
    report.put(ReadOptions.UP, up);
    report.put(
        ReadOptions.UNIT,
        BigDecimal.valueOf(unitMetres)
            .round(MathContext.DECIMAL32)
            .stripTrailingZeros()
            .toPlainString());
    role.ifPresent(objectClass -> report.put(ReadOptions.ROLE, Words.of(objectClass)));
    return report;
  }
}
