package org.insula.operations.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.insula.core.Refusal;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RouteFileTest {
  private static final String HEADER = "eye_x,eye_y,eye_z,target_x,target_y,target_z\n";
  private static final List<Pose> ROUTE =
      List.of(new Pose(new Vector3d(-1.5, 2, 3), new Vector3d(4, 5, 1234.25)));

  @Test
  void readsWhatItWritesAndWhatASpreadsheetSaves(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("route.csv");
    RouteFile.write(ROUTE, file);
    assertThat(RouteFile.read(file)).isEqualTo(ROUTE);
    String saved =
        "\ufeffMy route\r\n\r\nnote;Target X;Target Y;Target Z;\"EYE_X\";eye_y;eye_z\r\n;;;\r\n\"a;b\";4;5;1234,25;-1,5; 2 ;3\r\n";
    assertThat(RouteFile.read(Files.writeString(file, saved, StandardCharsets.UTF_16LE)))
        .isEqualTo(ROUTE);
  }

  @Test
  void aFaultNamesItsLineAndCause(@TempDir Path folder) throws IOException {
    Map<String, String> faults =
        Map.of(
            "",
            "lacks the header",
            HEADER,
            "no rows",
            HEADER + "#N/A,2,3,4,5,6",
            "line 2: eye_x is '#N/A'",
            HEADER + "1,2,3,4,5",
            "line 2: target_z is missing",
            HEADER + "1,2,3,4,5,6\n1,NaN,3,4,5,6",
            "line 3: eye_y is 'NaN'",
            HEADER + "1,5,2,5,3,4,5,6",
            "line 2: it has more values",
            HEADER + "\"1,234\",2,3,4,5,6",
            "line 2: eye_x is '1,234'",
            HEADER + "1e99,2,3,4,5,6",
            "line 2: a coordinate is out of range",
            HEADER + "1,2,3,1,2,3",
            "line 2: the eye and the target are the same");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Path file = Files.writeString(folder.resolve("bad.csv"), fault.getKey());
      assertThatThrownBy(() -> RouteFile.read(file))
          .isInstanceOf(Refusal.class)
          .hasMessageContainingAll("bad.csv", fault.getValue());
    }
  }
}
