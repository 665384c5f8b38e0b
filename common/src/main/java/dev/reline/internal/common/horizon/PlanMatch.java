package dev.reline.internal.common.horizon;

import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plan laid over a problem that may have moved on since the plan was made.
 *
 * <p>Periods are matched by name, in order, so next year's January is not last January. Where names
 * are missing, or only tell that a period was renamed, the position counts.
 */
public final class PlanMatch {
  private static final int NONE = -1;

  private final Plan stored;
  private final List<String> names;
  private final Problem problem;

  /** For each period of the problem, the index of the plan's period, or {@link #NONE}. */
  private final int[] source;

  /** How many first periods of the plan are over, where no name tells. */
  private final int passed;

  private PlanMatch(Plan stored, List<String> names, Problem problem) {
    this.stored = stored;
    this.names =
        IntStream.range(0, stored.periods().size())
            .mapToObj(t -> t < names.size() ? names.get(t) : "")
            .toList();
    this.problem = problem;
    source = match(this.names, namesOf(problem));
    passed = passed();
    if (passed > 0) {
      Arrays.setAll(source, t -> t + passed);
    }
  }

  /** Without names, a plan has been advanced if its surplus periods end with today's line. */
  private int passed() {
    int surplus = names.size() - source.length;
    if (surplus <= 0 || IntStream.range(0, source.length).anyMatch(this::hasSameName)) {
      return 0;
    }
    Map<String, Integer> today = new HashMap<>();
    problem.tasks().forEach(task -> task.station().ifPresent(at -> today.put(task.id(), at)));
    List<Boolean> stays = new ArrayList<>();
    for (Plan.Station station : stored.periods().get(surplus - 1).stations()) {
      station.tasks().stream()
          .filter(today::containsKey)
          .forEach(id -> stays.add(Objects.equals(today.get(id), station.number())));
    }
    return stays.isEmpty() || stays.contains(false) ? 0 : surplus;
  }

  /** Matches a plan whose periods have these names; a period with none has the empty string. */
  public static PlanMatch of(Plan plan, List<String> names, Problem problem) {
    return new PlanMatch(plan, names, problem);
  }

  /** Matches a plan that was made for an earlier problem. */
  public static PlanMatch of(Problem earlier, Plan plan, Problem problem) {
    return of(plan, namesOf(earlier), problem);
  }

  /** Returns the plan's own number of a period of the problem, if it has it. Both count from 1. */
  public OptionalInt sourceOf(int period) {
    return source[period - 1] == NONE
        ? OptionalInt.empty()
        : OptionalInt.of(source[period - 1] + 1);
  }

  /** Returns the plan's line for a period of the problem, from 1, if it has one. */
  public Optional<Plan.Layout> lineOf(int period) {
    return sourceOf(period).stream().mapToObj(own -> stored.periods().get(own - 1)).findFirst();
  }

  /**
   * Returns the plan in the problem's periods, up to the last that it has. A period before that one
   * which it lacks gets the line before it, or else the first.
   */
  public Plan plan() {
    if (isUnshifted()) {
      return stored;
    }
    int[] matched = Arrays.stream(source).filter(own -> own != NONE).toArray();
    List<Plan.Layout> lines = new ArrayList<>();
    int own = matched[0];
    for (int next = 0; next < matched.length; ) {
      if (source[lines.size()] != NONE) {
        own = matched[next++];
      }
      lines.add(stored.periods().get(own));
    }
    return new Plan(lines);
  }

  /**
   * Tells whether the plan's periods are taken as they stand. Without names to tell which period is
   * missing or left over, that holds for a plan of any length.
   */
  public boolean isUnshifted() {
    return IntStream.range(0, source.length)
            .allMatch(t -> source[t] == (t < names.size() ? t : NONE))
        && (names.size() <= source.length
            || IntStream.range(0, source.length).noneMatch(this::hasSameName));
  }

  /** Returns the problem's periods, from 1, for which the plan has no line. */
  public List<Integer> unplanned() {
    return IntStream.rangeClosed(1, source.length)
        .filter(t -> sourceOf(t).isEmpty())
        .boxed()
        .toList();
  }

  /** Names the {@link #unplanned} periods, of which there must be one. */
  public String gaps() {
    return "the plan has no line for "
        + Phrases.list(
            unplanned().stream().map(period -> Phrases.period(problem, period - 1)).toList());
  }

  /** Returns the problem's tasks that the plan has in no period. */
  public List<String> addedTasks() {
    Set<String> planned = plannedTasks();
    return problem.tasks().stream().map(Task::id).filter(id -> !planned.contains(id)).toList();
  }

  /** Returns the plan's tasks that the problem lacks. */
  public List<String> removedTasks() {
    Set<String> planned = plannedTasks();
    problem.tasks().forEach(task -> planned.remove(task.id()));
    return List.copyOf(planned);
  }

  /** Says what did not fit one to one. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(periodWarnings());
    tasks(addedTasks(), "added since the plan was made, and at no station in it")
        .ifPresent(warnings::add);
    tasks(removedTasks(), "removed since the plan was made, but still in it")
        .ifPresent(warnings::add);
    return warnings;
  }

  /** Says so of the periods alone. */
  public List<String> periodWarnings() {
    List<String> warnings = new ArrayList<>();
    if (passed > 0) {
      warnings.add(
          "today's line is that of the plan's period "
              + passed
              + ", so the plan is taken from period "
              + (passed + 1)
              + " on");
    } else if (!isUnshifted()) {
      Set<Integer> used = Arrays.stream(source).boxed().collect(Collectors.toSet());
      List<String> left =
          IntStream.range(0, names.size())
              .filter(own -> !used.contains(own))
              .mapToObj(own -> names.get(own).isBlank() ? "period " + (own + 1) : names.get(own))
              .toList();
      warnings.add(
          "periods are matched by name"
              + (left.isEmpty()
                  ? ""
                  : "; the plan's "
                      + Phrases.list(left)
                      + (left.size() == 1 ? " is" : " are")
                      + " left out")
              + (unplanned().isEmpty() ? "" : "; " + gaps()));
    }
    List<String> renamed =
        IntStream.range(0, source.length)
            .filter(
                t ->
                    source[t] != NONE
                        && !hasSameName(t)
                        && !names.get(source[t]).isBlank()
                        && !name(t).isBlank())
            .mapToObj(t -> names.get(source[t]) + " for " + name(t))
            .toList();
    if (!renamed.isEmpty()) {
      warnings.add(
          "the plan's periods have other names, and are taken by position: "
              + Phrases.list(renamed));
    }
    return warnings;
  }

  private static Optional<String> tasks(List<String> ids, String what) {
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(what + ": " + (ids.size() == 1 ? "task " : "tasks ") + Phrases.list(ids));
  }

  private Set<String> plannedTasks() {
    Set<String> ids = new LinkedHashSet<>();
    stored
        .periods()
        .forEach(line -> line.stations().forEach(station -> ids.addAll(station.tasks())));
    return ids;
  }

  private String name(int index) {
    return problem.periods().get(index).name();
  }

  private boolean hasSameName(int index) {
    return source[index] != NONE && same(names.get(source[index]), name(index));
  }

  private static boolean same(String one, String other) {
    return !one.isBlank() && key(one).equals(key(other));
  }

  /**
   * Returns what is left of a name without its case, its spacing and the way its accents are
   * encoded.
   */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  private static List<String> namesOf(Problem problem) {
    return problem.periods().stream().map(Period::name).toList();
  }

  /**
   * Finds the longest common subsequence of the names. Time moves forward, so it begins where the
   * plan has the first period, if it does.
   */
  private static int[] match(List<String> own, List<String> wanted) {
    int[] source = new int[wanted.size()];
    Arrays.setAll(source, t -> t < own.size() ? t : NONE);
    if (own.equals(wanted)) {
      return source;
    }
    List<String> ownKeys = own.stream().map(PlanMatch::key).toList();
    List<String> wantedKeys = wanted.stream().map(PlanMatch::key).toList();
    int[][] common = new int[own.size() + 1][wanted.size() + 1];
    for (int i = own.size() - 1; i >= 0; i--) {
      for (int t = wanted.size() - 1; t >= 0; t--) {
        common[i][t] =
            !ownKeys.get(i).isEmpty() && ownKeys.get(i).equals(wantedKeys.get(t))
                ? 1 + common[i + 1][t + 1]
                : Math.max(common[i + 1][t], common[i][t + 1]);
      }
    }
    boolean renamed =
        own.size() == wanted.size()
            && IntStream.range(0, own.size()).filter(t -> same(own.get(t), wanted.get(t))).count()
                == common[0][0];
    if (common[0][0] == 0 || renamed) {
      return source;
    }
    Arrays.fill(source, NONE);
    int i = wantedKeys.get(0).isEmpty() ? 0 : Math.max(0, ownKeys.indexOf(wantedKeys.get(0)));
    int t = 0;
    while (i < own.size() && t < wanted.size()) {
      if (same(own.get(i), wanted.get(t))) {
        source[t++] = i++;
      } else if (common[i + 1][t] >= common[i][t + 1]) {
        i++;
      } else {
        t++;
      }
    }
    return source;
  }
}
