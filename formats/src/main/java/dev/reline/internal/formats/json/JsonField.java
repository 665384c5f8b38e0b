package dev.reline.internal.formats.json;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A value with its place in the file. Asked for the wrong kind, it reports and returns a stand-in.
 */
record JsonField(JsonTree tree, String place, Faults faults) {
  /** Other names under which people look for a key. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "predecessors",
          "after",
          "predecessor",
          "after",
          "preds",
          "after",
          "duration",
          "time",
          "description",
          "name",
          "takt",
          "cycleTime",
          "version",
          "format");

  void fault(String cause) {
    faults.add("line " + tree.line() + (place.isEmpty() ? "" : ", " + place), cause);
  }

  /** Requires an object with none but these keys. */
  boolean isObject(List<String> keys) {
    tree.members()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key)) {
                String synonym = SYNONYMS.getOrDefault(key, "");
                String nearest = keys.contains(synonym) ? synonym : Faults.nearest(key, keys);
                new JsonField(value, place, faults)
                    .fault(
                        "unknown key "
                            + Faults.quote(key)
                            + "; did you mean "
                            + Faults.quote(nearest)
                            + "?");
              }
            });
    return is(JsonTree.Kind.OBJECT);
  }

  Optional<JsonField> get(String key) {
    return tree.get(key)
        .map(value -> new JsonField(value, place.isEmpty() ? key : place + "." + key, faults));
  }

  Optional<JsonField> require(String key) {
    Optional<JsonField> field = get(key);
    if (field.isEmpty()) {
      fault("the key " + Faults.quote(key) + " is missing");
    }
    return field;
  }

  <T> List<T> list(Function<JsonField, T> item) {
    List<T> list = new ArrayList<>();
    if (is(JsonTree.Kind.ARRAY)) {
      for (JsonTree value : tree.items()) {
        list.add(item.apply(new JsonField(value, place + "[" + list.size() + "]", faults)));
      }
    }
    return list;
  }

  boolean hasMembers() {
    return tree.kind() == JsonTree.Kind.OBJECT;
  }

  /** Returns an object whose keys are the user's own names, in the file's order. */
  <T> Map<String, T> byName(Function<JsonField, T> value) {
    Map<String, T> members = new LinkedHashMap<>();
    if (is(JsonTree.Kind.OBJECT)) {
      for (String name : tree.members().keySet()) {
        get(name).ifPresent(member -> members.put(name, value.apply(member)));
      }
    }
    return members;
  }

  /** Returns text or a number as text. The place stands in for anything else, being unique. */
  String text() {
    return tree.id()
        .orElseGet(
            () -> {
              is(JsonTree.Kind.STRING);
              return place;
            });
  }

  BigDecimal number() {
    is(JsonTree.Kind.NUMBER);
    return tree.number().orElse(BigDecimal.ONE);
  }

  boolean truth() {
    return is(JsonTree.Kind.BOOLEAN) && tree.isTrue();
  }

  int whole() {
    return FigureLimits.whole(number(), this::fault);
  }

  Series series() {
    if (tree.kind() != JsonTree.Kind.ARRAY) {
      return Series.of(number());
    }
    if (tree.items().isEmpty()) {
      fault("the list needs at least one number");
      return Series.ZERO;
    }
    // Naming the place of each of millions of entries is worth it only if one is at fault.
    boolean sound = tree.items().stream().allMatch(item -> item.kind() == JsonTree.Kind.NUMBER);
    return new Series(
        sound
            ? tree.items().stream().map(item -> item.number().orElseThrow()).toList()
            : list(JsonField::number));
  }

  private boolean is(JsonTree.Kind kind) {
    if (tree.kind() != kind) {
      fault(
          "expected "
              + kind.description()
              + ", found "
              + tree.text()
                  .map(text -> "the text " + Faults.quote(text))
                  .orElse(tree.kind().description()));
    }
    return tree.kind() == kind;
  }
}
