package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.insula.cli.Rehearsal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** The start script would pass over a failure, and every start would be slower. */
  @Test
  void allItsJobsSucceed(@TempDir Path folder) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    assertThat(Rehearsal.run(log, folder)).as(log::toString).isZero();
    assertThat(folder.resolve("tiles/tileset.json")).exists();
  }
}
