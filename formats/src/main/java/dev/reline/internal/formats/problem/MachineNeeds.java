package dev.reline.internal.formats.problem;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Equipment;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import dev.reline.read.ReadOptions.Figure;
import dev.reline.result.Warning;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns a column such as "Machine" into the equipment that each task needs, once a price or a limit
 * gives it a meaning. Until then it stays an attribute.
 */
record MachineNeeds(ReadOptions options, ProblemBuilder builder) {
  /** A slash joins two words, but not the letters of O/L. */
  private static final Pattern JOINER =
      Pattern.compile("[,|+&\\n]| / |(?<=\\p{L}{3})/(?=\\p{L}{3})| (?:and|und|et) ");

  /** Only a table's own prices and limits give an attribute a meaning; options always do. */
  void apply(boolean ofTable) {
    List<String> inFile = List.copyOf(builder.equipment.keySet());
    Map<String, String> kinds = new LinkedHashMap<>();
    inFile.forEach(kind -> kinds.putIfAbsent(key(kind), kind));
    options.equipment().keySet().forEach(kind -> kinds.putIfAbsent(key(kind), kind));
    boolean limited = builder.stations.maxKinds().isPresent();
    boolean asked = !options.equipment().isEmpty() || options.figure(Figure.MAX_KINDS).isPresent();
    boolean open =
        builder.machines.isEmpty()
            && builder.tasks.stream().allMatch(task -> task.needs().isEmpty());
    List<String> columns = open ? columns(kinds) : List.of();
    if (!columns.isEmpty() && (asked || (ofTable && (limited || !inFile.isEmpty())))) {
      builder.tasks.replaceAll(task -> withoutColumns(task, columns));
      builder.notes.add(
          "the equipment that each task needs is taken from "
              + String.join(" and ", columns.stream().map(Faults::quote).toList()));
    } else if (!columns.isEmpty() && ofTable) {
      builder.notes.add(
          "to plan "
              + Faults.quote(columns.get(0))
              + " as equipment, add a table of its kinds and prices (see --equipment and --max-kinds)");
    } else if (open && limited && (asked || ofTable)) {
      builder.warn(
          Warning.Kind.UNUSED_DATA,
          "the limit on kinds of equipment is not used, since no column such as Machine says what the tasks need");
    }
    builder.tasks.replaceAll(
        task ->
            builder.machines.containsKey(task.id())
                ? task.withNeeds(needs(builder.machines.getOrDefault(task.id(), ""), kinds))
                : task);
    Set<String> needed =
        builder.tasks.stream()
            .flatMap(task -> task.needs().stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    builder.ownedUnits.forEach(
        (kind, owned) ->
            builder.equipment.computeIfPresent(
                kind, (name, prices) -> prices.withSpare(Math.max(0, owned - inUse(kind)))));
    options
        .equipment()
        .forEach((name, prices) -> price(kinds.getOrDefault(key(name), name), prices, needed));
    List<String> unpriced =
        needed.stream()
            .filter(kind -> !builder.machines.isEmpty() && !builder.equipment.containsKey(kind))
            .toList();
    if (!unpriced.isEmpty() && !builder.equipment.isEmpty()) {
      builder.warn(
          Warning.Kind.DOUBTFUL_READING,
          "no price is given for "
              + Phrases.list(unpriced.stream().map(Faults::quote).toList())
              + ", so such equipment costs nothing");
    }
    unpriced.forEach(kind -> builder.equipment.put(kind, Equipment.FREE));
  }

  /**
   * Returns the attributes that name a priced kind, or else the likeliest: machines before tools.
   */
  private List<String> columns(Map<String, String> priced) {
    List<String> columns =
        builder.tasks.stream()
            .flatMap(task -> task.attributes().keySet().stream())
            .distinct()
            .filter(name -> Label.of(name).has(Word.EQUIPMENT))
            .sorted(Comparator.comparing(name -> Label.of(name).has(Word.TOOL)))
            .toList();
    List<String> naming =
        columns.stream()
            .filter(
                column ->
                    builder.tasks.stream()
                        .map(task -> task.attributes().getOrDefault(column, ""))
                        .distinct()
                        .anyMatch(
                            text ->
                                needs(text, new HashMap<>(priced)).stream()
                                    .anyMatch(priced::containsValue)))
            .toList();
    return naming.isEmpty() ? columns.stream().limit(1).toList() : naming;
  }

  private Task withoutColumns(Task task, List<String> columns) {
    Map<String, String> attributes = new LinkedHashMap<>(task.attributes());
    builder.machines.put(
        task.id(),
        columns.stream()
            .map(attributes::remove)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(";")));
    return task.withAttributes(attributes);
  }

  /** Returns the kinds that a text lists, each as it was first spelled, and learns new ones. */
  private List<String> needs(String text, Map<String, String> kinds) {
    List<String> needs = new ArrayList<>();
    for (String entry : Quoting.entries(text)) {
      if (builder.equipment.containsKey(entry) && (text.contains("\"") || !isNothing(entry))) {
        needs.add(entry);
        continue;
      }
      for (String name :
          kinds.containsKey(key(entry)) ? new String[] {entry} : JOINER.split(entry, -1)) {
        String kind =
            isNothing(name)
                ? ""
                : kinds.computeIfAbsent(key(name), key -> name.strip().replaceAll("\\s+", " "));
        if (!kind.isEmpty() && !needs.contains(kind)) {
          needs.add(kind);
        }
      }
    }
    return needs;
  }

  /** An option gives prices, and leaves the file's spare units and limit unless it has its own. */
  private void price(String kind, Equipment prices, Set<String> needed) {
    if (!needed.contains(kind)) {
      builder.faults.add(
          "--equipment",
          "no task needs "
              + Faults.quote(kind)
              + (needed.isEmpty()
                  ? "; name each task's equipment in a column such as Machine"
                  : "; the kinds are " + String.join(", ", needed)));
    }
    builder.equipment.merge(
        kind,
        prices,
        (old, given) ->
            new Equipment(
                given.purchase(),
                given.install(),
                given.running(),
                given.spare() > 0 ? given.spare() : old.spare(),
                given.max().isPresent() ? given.max() : old.max()));
    builder.origin("equipment." + kind, "--equipment");
  }

  private static boolean isNothing(String name) {
    return TaskIds.isNone(name.strip()) || Label.of(name).is(Word.MANUAL);
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .replaceAll("\\s|\\.$", "")
        .toLowerCase(Locale.ROOT);
  }

  /** Counts today's units of a kind: one for each worker of a station that needs it. */
  private int inUse(String kind) {
    return builder.tasks.stream()
        .filter(task -> task.needs().contains(kind))
        .flatMapToInt(task -> task.station().stream())
        .distinct()
        .map(station -> builder.stations.workers().at(Math.max(1, station)).intValue())
        .sum();
  }
}
