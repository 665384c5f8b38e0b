package dev.reline.internal.common.attributes;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;

/** The attributes that a problem's tasks have, and those that rules sought and none has. */
public final class AttributeNames {
  /** A rule may make up its names, so only so many are kept. */
  private static final int MOST_MISSING = 10;

  private final Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> missing = new ConcurrentSkipListSet<>(String.CASE_INSENSITIVE_ORDER);

  public AttributeNames(Collection<String> ofAllTasks) {
    known.addAll(ofAllTasks);
  }

  /** Returns one task's attributes as a map that reports here. */
  public AttributeMap watch(Map<String, String> attributes) {
    return new AttributeMap(attributes, this);
  }

  /** Returns a warning for each name that was sought so far, and that no task has. */
  public List<String> warnings() {
    String others =
        known.isEmpty()
            ? "the tasks have no attributes"
            : "the tasks have \"" + String.join("\", \"", known) + '"';
    return missing.stream()
        .map(
            name ->
                "a rule of the plant asks for the attribute \"%s\", which no task has; %s"
                    .formatted(name, others))
        .toList();
  }

  void sought(String name) {
    if (!known.contains(name) && !missing.contains(name) && missing.size() < MOST_MISSING) {
      missing.add(name);
    }
  }
}
