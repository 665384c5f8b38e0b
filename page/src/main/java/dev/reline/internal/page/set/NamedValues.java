package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reline.internal.page.work.Refusals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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

  static void remove(JsonNode values, String name) {
    if (values instanceof ObjectNode object) {
      object.remove(name);
    }
  }
}
