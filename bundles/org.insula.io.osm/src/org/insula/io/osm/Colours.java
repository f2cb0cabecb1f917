package org.insula.io.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads colours and materials. A hexadecimal colour is taken exactly. A name gives the shade that a
 * building of that colour has: a mapper's "red" is brick or tile, not a traffic light.
 */
final class Colours {
  private static final int OPAQUE = 0xFF000000;
  private static final Pattern HEX = Pattern.compile("#?([0-9a-f]{3}|[0-9a-f]{6})");
  private static final Pattern SEPARATORS = Pattern.compile("[-_;/ ]+|(?<=light|dark|pale)");
  private static final Map<String, Integer> NAMES =
      table(
          """
      white F2F0EA black 38393C grey 94969A gray 94969A silver C0C2C4 red B0523C maroon 7A3630
      yellow E8D48A olive 8A8A4E lime 9CC474 green 6F9C84 aqua 9CD0D0 cyan 9CD0D0 teal 4E8C8C
      blue 6C8CB8 navy 3C4A74 fuchsia C878B0 magenta C878B0 purple 866090 orange DC9858
      brown 946A4E beige E4D8BC cream F0E6C8 ivory F6F2E0 tan D2B48C pink E8BCB8 gold D4B050
      salmon E49C84 khaki CCC08C wheat ECD8B0 sienna A0583A ochre CC9C48 terracotta B8643F
      sand DCC8A0 turquoise 74BCB4 violet B498CC firebrick A83C32 slategray 708090
      slategrey 708090 dimgray 696969 dimgrey 696969 gainsboro DCDCDC whitesmoke F5F5F5
      """);
  private static final Map<String, Integer> MATERIALS =
      table(
          """
      brick B07860 plaster EAE2D0 stone C8C0B0 sandstone D4C098 limestone DCD6C4 marble ECEAE4
      granite A09C9A concrete B8B6B0 cement_block B0AEA8 glass A4C0D2 mirror B0C4D4 wood A07C54
      timber_framing DCCCAC metal A4AAB0 steel A4AAB0 tin A4AAB0 metal_sheet A4AAB0 zinc 969EA4
      lead 7C8288 copper 74AC98 gold D4B050 roof_tiles B5623F tile B5623F tiles B5623F
      slate 5E646E tar_paper 58585A asphalt 58585A eternit 8C8E8C gravel A8A49C thatch B49C68
      grass 84A860 plants 6C9858 plastic DCDCDC
      """);

  private Colours() {}

  /** Returns the colour, else that of the material, else {@code otherwise}. */
  static int of(String colour, String material, int otherwise) {
    if (colour.isEmpty() && material.isEmpty()) {
      return otherwise;
    }
    int named = parse(colour.strip().toLowerCase(Locale.ROOT));
    return named != 0
        ? named
        : MATERIALS.getOrDefault(
            material.toLowerCase(Locale.ROOT).split(";", -1)[0].strip(), otherwise);
  }

  private static int parse(String text) {
    if (HEX.matcher(text).matches()) {
      String digits = text.replace("#", "");
      return OPAQUE
          | Integer.parseInt(digits.length() == 3 ? digits.replaceAll(".", "$0$0") : digits, 16);
    }
    List<Integer> mixed = new ArrayList<>();
    for (String word : SEPARATORS.split(text)) {
      Integer known =
          NAMES.get(
              switch (word) {
                case "light", "pale" -> "white";
                case "dark" -> "black";
                default -> word;
              });
      if (known != null) {
        mixed.add(known);
      } else if (!word.isEmpty()) {
        return 0;
      }
    }
    return mixed.isEmpty() ? 0 : OPAQUE | mean(mixed, 16) | mean(mixed, 8) | mean(mixed, 0);
  }

  private static int mean(List<Integer> colours, int shift) {
    return colours.stream().mapToInt(colour -> colour >> shift & 0xFF).sum() / colours.size()
        << shift;
  }

  private static Map<String, Integer> table(String pairs) {
    String[] words = pairs.strip().split("\\s+");
    Map<String, Integer> table = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      table.put(words[i], OPAQUE | Integer.parseInt(words[i + 1], 16));
    }
    return table;
  }
}
