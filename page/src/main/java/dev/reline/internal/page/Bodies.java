package dev.reline.internal.page;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.reline.internal.formats.json.ProblemJsonReader;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.page.work.Refusals;
import dev.reline.model.Problem;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Reads what a request carries. Anything malformed is a fault of the input. */
final class Bodies {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

  private Bodies() {}

  /** Reads a record, all of whose parts must be given. */
  static <T> T read(Context request, Class<T> type) throws IOException {
    try {
      return Optional.ofNullable(JSON.readValue(request.bodyAsBytes(), type))
          .orElseThrow(() -> Refusals.of("the request is empty"));
    } catch (JacksonException malformed) {
      throw Refusals.of("the request is malformed: " + malformed.getOriginalMessage());
    }
  }

  /** Reads a problem file, with the reader's own checks and limits. */
  static Problem problem(Context request) {
    return ProblemJsonReader.read(new InputFile(Path.of("problem.json"), request.bodyAsBytes()))
        .build();
  }

  /** Reads a whole number from the address; 0 if it is absent. */
  static int number(Context request, String name) {
    String text = Objects.requireNonNullElse(request.queryParam(name), "0");
    if (!text.matches("\\d{1,9}")) {
      throw Refusals.of(name + " must be a whole number");
    }
    return Integer.parseInt(text);
  }
}
