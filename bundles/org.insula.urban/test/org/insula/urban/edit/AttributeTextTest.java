package org.insula.urban.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.insula.core.Attributes;
import org.insula.core.Refusal;
import org.junit.jupiter.api.Test;

class AttributeTextTest {
  private final Attributes held =
      Attributes.fromJson(
          "{\"text\": \"4\", \"whole\": 4, \"real\": 4.5, \"flag\": true, \"list\": [1]}");

  @Test
  void attributeKeepsItsType() {
    assertThat(AttributeText.parse(held, "text", "12,5")).isEqualTo("12,5");
    assertThat(AttributeText.parse(held, "whole", "9007199254740993")).isEqualTo(9007199254740993L);
    assertThat(AttributeText.parse(held, "real", "12,5")).isEqualTo(12.5);
    assertThat(AttributeText.parse(held, "real", "12")).isEqualTo(12.0);
    assertThat(AttributeText.parse(held, "flag", "FALSE")).isEqualTo(false);
    assertThat(AttributeText.parse(held, "list", "[1, 2]")).isEqualTo(List.of(1L, 2L));
  }

  @Test
  void valueOfAnotherTypeIsRefused() {
    for (String name : List.of("whole", "real", "flag", "list")) {
      assertThatThrownBy(() -> AttributeText.parse(held, name, "tall"))
          .isInstanceOf(Refusal.class)
          .hasMessageStartingWith(name);
    }
  }

  @Test
  void newAttributeTakesTheTypeThatItReadsAs() {
    assertThat(AttributeText.parse(held, "new", "12.5")).isEqualTo(12.5);
    assertThat(AttributeText.parse(held, "new", "04109")).isEqualTo("04109");
    assertThat(AttributeText.parse(held, "new", "=1+1")).isEqualTo("=1+1");
  }
}
