package org.insula.io.gis;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the character set of tables and plans, which name it loosely, wrongly or not at all. */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final Pattern NUMBERED =
      Pattern.compile("(?:ANSI|OEM|CP|DOS|WINDOWS|WIN)?[-_ ]*(\\d{3,5})");
  private static final Pattern ISO = Pattern.compile("(?:ISO)?[-_ ]*(?:8859|2859)[-_ ]*(\\d+)");
  private static final Map<String, String> ALIASES =
      Map.of(
          "65001",
          "UTF-8",
          "932",
          "windows-31j",
          "SJIS",
          "windows-31j",
          "SHIFT_JIS",
          "windows-31j",
          "936",
          "GB18030",
          "GB2312",
          "GB18030",
          "949",
          "x-windows-949",
          "950",
          "x-windows-950",
          "874",
          "x-windows-874");

  private CodePages() {}

  /** Reads names such as UTF-8, 1251, ANSI 936, ANSI_1252 or 88591. */
  static Optional<Charset> named(String name) {
    String upper = name.strip().toUpperCase(Locale.ROOT);
    Matcher iso = ISO.matcher(upper);
    Matcher numbered = NUMBERED.matcher(upper);
    String known = ALIASES.getOrDefault(upper, upper);
    if (iso.matches()) {
      known = "ISO-8859-" + iso.group(1);
    } else if (numbered.matches()) {
      known = ALIASES.getOrDefault(numbered.group(1), "cp" + numbered.group(1));
    }
    try {
      return Optional.of(Charset.forName(known)).filter(Charset::canEncode);
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /**
   * Picks the set for a sample of the text that is not ASCII. Valid UTF-8 is hardly ever an
   * accident.
   */
  static Charset choose(Optional<Charset> declared, byte[] sample) {
    Optional<Charset> possible = declared.filter(charset -> fits(charset, sample));
    boolean singleByte =
        possible.map(charset -> charset.newEncoder().maxBytesPerChar() == 1).orElse(true);
    if (sample.length > 0 && singleByte && fits(StandardCharsets.UTF_8, sample)) {
      return StandardCharsets.UTF_8;
    }
    // Tables cut UTF-8 in the middle of a letter where a field is full.
    if (new String(sample, StandardCharsets.UTF_8)
                .chars()
                .filter(c -> c > 127)
                .map(c -> c == 0xFFFD ? -10 : 1)
                .sum()
            > 0
        && possible.isEmpty()) {
      return StandardCharsets.UTF_8;
    }
    return possible.orElseGet(() -> sample.length == 0 ? StandardCharsets.UTF_8 : detect(sample));
  }

  private static Charset detect(byte[] sample) {
    int high = 0;
    int besideHigh = 0;
    for (int i = 0; i < sample.length; i++) {
      high += sample[i] < 0 ? 1 : 0;
      besideHigh += i > 0 && sample[i] < 0 && sample[i - 1] < 0 ? 1 : 0;
    }
    // Latin scripts have an accent here and there; the others have whole words of high bytes.
    boolean latin = besideHigh < 0.35 * high;
    List<String> latinSets =
        List.of(
            "ISO-8859-1",
            "ISO-8859-2",
            "ISO-8859-9",
            "windows-1250",
            "windows-1252",
            "windows-1254");
    CharsetMatch[] matches = new CharsetDetector().setText(sample).detectAll();
    return Arrays.stream(matches)
        .filter(
            match ->
                latinSets.contains(match.getName()) == latin
                    && match.getConfidence() >= (latin ? 25 : 1)
                    && !match.getName().matches("UTF.*|IBM.*"))
        .flatMap(
            match ->
                named(match.getName().replace("ISO-8859-1", "1252").replace("ISO-8859-2", "1250"))
                    .stream())
        .filter(charset -> fits(charset, sample))
        .findFirst()
        .orElse(latin ? WESTERN : Charset.forName("windows-1251"));
  }

  private static boolean fits(Charset charset, byte[] sample) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(sample));
      return true;
    } catch (CharacterCodingException misfit) {
      return false;
    }
  }
}
