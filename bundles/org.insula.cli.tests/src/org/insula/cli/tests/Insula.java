package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.insula.cli.InsulaCommand;

/** One run of the command line, in this process. */
record Insula(int exit, String out, String err) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Runs a command; each argument counts as its text. */
  static Insula run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        InsulaCommand.run(
            out, err, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Insula(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs a command with {@code --json}, and demands success. */
  static JsonNode json(Object... arguments) {
    Insula run = run(Stream.concat(Stream.of(arguments), Stream.of("--json", "--debug")).toArray());
    assertThat(run.exit).as(run.err).isZero();
    return parse(run.out);
  }

  /** Runs a command, demands a refusal with no stack trace, and returns its message. */
  static String refusal(Object... arguments) {
    Insula run = run(arguments);
    assertThat(run.exit).as(run.out + run.err).isEqualTo(1);
    assertThat(run.out).isEmpty();
    assertThat(run.err).doesNotContain("Internal error", "\tat ");
    return run.err;
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not one JSON value: " + json, e);
    }
  }
}
