package org.insula.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.InputFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssimpProcessTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  @TempDir Path folder;

  private RawScene read(Function<String, Optional<Path>> files, Duration limit, Progress progress)
      throws IOException {
    return new AssimpProcess(InputFile.of(folder.resolve("m.obj")), files, limit)
        .read("m.obj", folder, progress);
  }

  @AfterEach
  void noChildIsLeft() {
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aChildThatDiesGivesARefusal() {
    Function<String, Optional<Path>> ending =
        name -> {
          ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
          return Optional.empty();
        };
    assertThatThrownBy(() -> read(ending, AMPLE, Progress.NONE))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("m.obj: the model decoder broke down");
  }

  @Test
  void aChildIsStoppedAtItsTimeLimit() {
    assertThatThrownBy(() -> read(name -> Optional.empty(), Duration.ZERO, Progress.NONE))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("was stopped");
  }

  @Test
  void aChildIsStoppedOnCancel() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String step, double fraction) {}

          @Override
          public void warn(String message) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> read(name -> Optional.empty(), AMPLE, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aChildReadsNoFileThatItIsNotGiven() throws IOException {
    Path model = Files.writeString(folder.resolve("m.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    RawScene scene =
        new AssimpProcess(InputFile.of(model), name -> Optional.empty(), AMPLE)
            .read(model.toString(), folder, Progress.NONE);
    assertThat(scene.fault()).contains("Unable to open");
  }
}
