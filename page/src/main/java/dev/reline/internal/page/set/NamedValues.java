package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.page.work.Refusals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Edits the objects of a problem file whose keys are the user's names: models, limits and so on.
 */
final class NamedValues {
  private NamedValues() {}

  static List<String> names(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** Returns a name to put in place of one among these, or refuses it. */
  static String checked(String text, String was, List<String> names, String noun) {
    String name = text.strip();
    if (name.isEmpty() || (!name.equals(was) && names.contains(name))) {
      throw Refusals.of("each " + noun + " needs a name of its own");
    }
    return name;
  }

  /** Renames a key in its place. Anything but an object is left alone. */
  static void rename(JsonNode values, String was, String now) {
    if (values instanceof ObjectNode object) {
      ObjectNode old = object.deepCopy();
      object.removeAll();
      names(old).forEach(name -> object.set(name.equals(was) ? now : name, old.get(name)));
    }
  }

  /** Adds a key at an index. */
  static void insert(ObjectNode object, int index, String name, JsonNode value) {
    ObjectNode old = object.deepCopy();
    List<String> names = new ArrayList<>(names(old));
    names.add(index, name);
    object.removeAll();
    names.forEach(each -> object.set(each, each.equals(name) ? value : old.get(each)));
  }

  /**
   * Reads a list of known names, in any case, between semicolons or commas. Blank text is a missing
   * value.
   */
  static JsonNode among(String text, List<String> known, String noun) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    Function<String, Optional<String>> named =
        typed ->
            known.stream()
                .filter(typed.strip()::equalsIgnoreCase)
                .min(Comparator.comparing(name -> !name.equals(typed.strip())));
    Stream.of(text)
        .flatMap(all -> named.apply(all).isPresent() ? Stream.of(all) : Stream.of(all.split(";")))
        .flatMap(
            part -> named.apply(part).isPresent() ? Stream.of(part) : Stream.of(part.split(",")))
        .filter(typed -> !typed.isBlank())
        .map(
            typed ->
                named
                    .apply(typed)
                    .orElseThrow(
                        () ->
                            Refusals.of(
                                "there is no "
                                    + noun
                                    + " \""
                                    + typed.strip()
                                    + "\"; add it to its table, or choose among "
                                    + Phrases.list(known))))
        .distinct()
        .forEach(list::add);
    return list.isEmpty() ? MissingNode.getInstance() : list;
  }

  /**
   * Puts other names, or none, in place of one in the list under a key. A list that runs empty
   * goes.
   */
  static void replaceItem(ObjectNode owner, String key, String name, List<String> others) {
    List<String> items =
        ProblemDraft.items(owner.path(key))
            .map(JsonNode::asText)
            .flatMap(item -> item.equals(name) ? others.stream() : Stream.of(item))
            .toList();
    items.forEach(owner.putArray(key)::add);
    if (items.isEmpty()) {
      owner.remove(key);
    }
  }

  static void remove(JsonNode values, String name) {
    if (values instanceof ObjectNode object) {
      object.remove(name);
    }
  }
}
