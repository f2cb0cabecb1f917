package org.insula.io;

import java.util.List;
import java.util.Map;

/**
 * Features that share a reference system, and what the reader made of them.
 *
 * @param name empty if the file has only one layer
 * @param referenceSystem as the file declares or its format implies it: a code, a URN, a URL, WKT
 *     or PROJ text; empty if there is none
 * @param authorityAxisOrder whether the format writes coordinates in the order of the system's
 *     authority, as GML does, rather than east first; the coordinates themselves have the last word
 * @param credit the notice that the data's licence asks for, or empty
 * @param choices what was guessed and can be overridden, by the names of {@link ReadOptions}
 * @param fields the attributes that a choice can name
 */
public record Layer(
    String name,
    String referenceSystem,
    boolean authorityAxisOrder,
    String credit,
    Map<String, String> choices,
    List<String> fields) {

  public static Layer of(String name, String referenceSystem) {
    return new Layer(name, referenceSystem, false, "", Map.of(), List.of());
  }

  public Layer withCredit(String value) {
    return new Layer(name, referenceSystem, authorityAxisOrder, value, choices, fields);
  }
}
