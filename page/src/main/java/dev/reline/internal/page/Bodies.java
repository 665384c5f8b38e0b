package dev.reline.internal.page;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.page.view.Viewpoint;
import dev.reline.internal.page.work.Refusals;
import io.javalin.http.Context;
import java.io.IOException;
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
      throw Refusals.of("the request is malformed; reload the page");
    }
  }

  /** Returns the version that a request was made on. Without one, it is stale. */
  static long version(Context request) {
    return number(request, "version");
  }

  static Viewpoint viewpoint(Context request) {
    return new Viewpoint(
        text(request, "step"),
        (int) Math.min(number(request, "period"), Limits.PERIODS),
        text(request, "base"),
        text(request, "mark").equals(",") ? ',' : '.');
  }

  /** Reads text from the address; the empty string if it is absent. */
  static String text(Context request, String name) {
    return Objects.requireNonNullElse(request.queryParam(name), "");
  }

  private static long number(Context request, String name) {
    String text = text(request, name);
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
  }
}
