package dev.reline.model;

import dev.reline.internal.common.attributes.AttributeMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Copies of maps that keep the user's order. */
final class Maps {
  private Maps() {}

  static <V> Map<String, V> ordered(Map<String, V> map) {
    // What a plant's rule reads is immutable already, and has its own way to find a name.
    return map instanceof AttributeMap ? map : ordered(map, UnaryOperator.identity());
  }

  static <V> Map<String, V> ordered(Map<String, V> map, UnaryOperator<V> change) {
    if (map.isEmpty()) {
      return Map.of();
    }
    Map<String, V> copy = new LinkedHashMap<>();
    map.forEach(
        (key, value) ->
            copy.put(Objects.requireNonNull(key), change.apply(Objects.requireNonNull(value))));
    return Collections.unmodifiableMap(copy);
  }
}
