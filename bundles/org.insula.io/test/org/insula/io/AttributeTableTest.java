package org.insula.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.core.Json;
import org.insula.core.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttributeTableTest {
  private static final String TABLE =
      "name,ID,zip,height\n\"Café, old\",a,01234,12.5\n=1+1,b,99999,\n";

  @TempDir Path folder;

  @Test
  void everyOrdinaryWayOfSavingGivesTheSameRows() throws IOException {
    String european = "name;ID;zip;height\r\nCafé, old;a;01234;12,5\r\n=1+1;b;99999;\r\n";
    List<byte[]> files =
        List.of(
            utf8(TABLE),
            utf8("\uFEFF" + TABLE),
            TABLE.getBytes(StandardCharsets.UTF_16),
            european.getBytes(Charset.forName("windows-1252")),
            utf8("sep=;\r\n" + european),
            utf8("Buildings;;;\r\n;;;\r\n" + european + ";;;\r\n"),
            utf8(european.replace(';', '\t')));
    for (byte[] bytes : files) {
      AttributeTable table = read(bytes);
      assertThat(table.rows()).extracting(AttributeTable.Row::id).containsExactly("a", "b");
      assertThat(table.rows())
          .extracting(AttributeTable.Row::values)
          .containsExactly(
              Map.of("name", "Café, old", "zip", "01234", "height", 12.5),
              Map.of("name", "=1+1", "zip", "99999", "height", Json.NULL));
    }
  }

  @Test
  void headingsUnitsAndThousandsLeaveNumbersAsNumbers() throws IOException {
    for (String area : List.of("1.234,5", "1 234,5", "1,234.5")) {
      AttributeTable table =
          read(utf8(";Sizes;\nid;area;floors\n;m2;-\na;" + area + ";3\nb;7;4\n"));
      assertThat(table.rows().get(1).values()).isEqualTo(Map.of("area", 1234.5, "floors", 3L));
    }
    assertThat(read(utf8("id,area\na,\"1,234\"\n")).rows().get(0).values())
        .isEqualTo(Map.of("area", "1,234"));
  }

  @Test
  void anOverlongRowIsMarkedWithItsLine() throws IOException {
    AttributeTable.Row row = read(utf8(TABLE + "x,c,1,2,3\n")).rows().get(2);
    assertThat(row.line()).isEqualTo(4);
    assertThat(row.fault()).contains("more cells");
  }

  @Test
  void anOpenQuoteIsRefusedWithItsLine() {
    assertThatThrownBy(() -> read(utf8(TABLE + "\"x,c,1,2\n")))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("t.csv", "line 4");
  }

  private AttributeTable read(byte[] bytes) throws IOException {
    return AttributeTable.read(
        InputFile.of(Files.write(folder.resolve("t.csv"), bytes)), Optional.empty());
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
