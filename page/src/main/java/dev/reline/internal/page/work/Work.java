package dev.reline.internal.page.work;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One state of a scenario. It is immutable.
 *
 * @param result the problem, with its checked plan if it has one
 * @param context its units, and what planning each period by itself costs
 * @param beforePins for each task pinned on the page, the stations that it was allowed before
 * @param frozen how many of the first periods neither an edit nor a solve may change
 * @param finding of the last solve, if nothing has changed since
 */
public record Work(
    Result result,
    ReportContext context,
    Map<String, List<Integer>> beforePins,
    int frozen,
    Optional<SolveFinding> finding) {
  public Work {
    beforePins = Map.copyOf(beforePins);
  }

  /** Returns a problem with no plan yet. */
  public static Work of(Problem problem, ReportContext context) {
    return new Work(unplanned(problem), context, Map.of(), 0, Optional.empty());
  }

  /** Tells whether a task has only one station to stand at. */
  public static boolean isPinned(Task task) {
    return task.allowedStations().size() == 1;
  }

  /** Returns a checked plan with a bound, which says nothing of a plan that breaks rules. */
  public static Result bounded(Problem problem, Evaluation checked, Optional<BigDecimal> bound) {
    BigDecimal cost = checked.cost().total();
    Optional<BigDecimal> kept = bound.filter(low -> !checked.valid() || low.compareTo(cost) <= 0);
    boolean proven = kept.filter(low -> low.compareTo(cost) == 0).isPresent();
    Status status = !checked.valid() ? Status.UNKNOWN : proven ? Status.OPTIMAL : Status.FEASIBLE;
    return new Result(
        problem, status, Optional.of(checked), kept, Optional.empty(), List.of(), Optional.empty());
  }

  public Problem problem() {
    return result.problem();
  }

  /** Returns the plan, or refuses if there is none. */
  public Plan plan() {
    return result.plan().orElseThrow(() -> Refusals.of("there is no plan yet; solve first"));
  }

  /** Tells whether it has a plan, other than the broken one from which a solve found no way. */
  public boolean isPlanned() {
    return result.plan().isPresent()
        && (validCost().isPresent()
            || finding.filter(found -> found.kind() != SolveFinding.Kind.PLAN).isEmpty());
  }

  /** Returns the cost of the plan, if there is one that keeps every rule. */
  public Optional<BigDecimal> validCost() {
    return result.evaluation().filter(Evaluation::valid).map(checked -> checked.cost().total());
  }

  /** Returns the result as others may see it: with no bound beside a plan that breaks rules. */
  public Result published() {
    return result
        .evaluation()
        .filter(checked -> !checked.valid())
        .map(checked -> Result.of(problem(), checked))
        .orElse(result);
  }

  /** Returns a problem with its units, as the reader gives one. Either unit may be empty. */
  public static Loaded loaded(Problem problem, String timeUnit, String currency) {
    Function<String, Optional<String>> stated =
        unit -> Optional.of(unit).filter(text -> !text.isEmpty());
    return new Loaded(
        problem, List.of(), List.of(), stated.apply(timeUnit), stated.apply(currency));
  }

  public Loaded loaded() {
    return loaded(problem(), context.timeUnit(), context.currency());
  }

  /**
   * Returns the plan as a file with that extension, under its scenario's name if that is not empty.
   */
  public byte[] planFile(String extension, String scenario) {
    plan();
    Path folder = Folders.temporary();
    try {
      Path file = folder.resolve("plan." + extension);
      PlanFiles.write(published(), file, context.withScenario(scenario));
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new OutputException(folder, e);
    } finally {
      Folders.discard(folder);
    }
  }

  /** Returns this work with other labels for its times and costs. */
  public Work withUnits(String timeUnit, String currency) {
    return new Work(result, context.withUnits(timeUnit, currency), beforePins, frozen, finding);
  }

  /** Returns this work with what the reader said of another file, for its report. */
  public Work withWarnings(List<String> warnings) {
    return new Work(result, context.withWarnings(warnings), beforePins, frozen, finding);
  }

  public Work withFinding(SolveFinding found) {
    return new Work(result, context, beforePins, frozen, Optional.of(found));
  }

  /** Returns this work with another plan. The bound is the problem's, so it still holds. */
  public Work withPlan(Plan plan, PlanCheck checker) {
    if (result.plan().filter(plan::equals).isPresent()) {
      return this;
    }
    Result checked = bounded(problem(), checker.check(problem(), plan), result.lowerBound());
    return new Work(checked, context, beforePins, frozen, Optional.empty());
  }

  /** Returns this work with a plan from elsewhere, of which no period is frozen. */
  public Work withOpened(Plan plan, PlanCheck checker) {
    return new Work(result, context, beforePins, 0, Optional.empty()).withPlan(plan, checker);
  }

  /**
   * Returns this work with what a solve of its problem has found. A plan in hand that keeps every
   * rule gives way only to one that is no dearer; the higher of the bounds holds for either.
   */
  public Work withSolved(StoredPlan found, PlanCheck checker) {
    Evaluation checked = checker.check(problem(), found.plan());
    boolean dearer =
        validCost().filter(own -> checked.cost().total().compareTo(own) > 0).isPresent();
    Optional<BigDecimal> bound =
        Stream.concat(found.lowerBound().stream(), result.lowerBound().stream())
            .max(Comparator.naturalOrder());
    return new Work(
        bounded(problem(), dearer ? result.evaluation().orElseThrow() : checked, bound),
        context
            .withMyopic(found.statedMyopic().or(context::myopic))
            .withAlternatives(
                found.alternatives().isEmpty() ? context.alternatives() : found.alternatives()),
        beforePins,
        frozen,
        Optional.empty());
  }

  /** Returns this work with a changed problem whose periods keep their places. */
  public Work withProblem(Problem changed, PlanCheck checker) {
    return withProblem(
        changed, Lineage.byPlace(problem().periods().size(), changed.periods().size()), checker);
  }

  /** Returns this work with a changed problem. The plan is priced anew, and the bound is void. */
  public Work withProblem(Problem changed, Lineage lineage, PlanCheck checker) {
    if (changed.equals(problem())) {
      return this;
    }
    Map<String, List<Integer>> kept = new HashMap<>();
    beforePins.forEach((id, stations) -> kept.put(lineage.idOf(id), stations));
    kept.keySet()
        .retainAll(
            changed.tasks().stream()
                .filter(Work::isPinned)
                .map(Task::id)
                .collect(Collectors.toSet()));
    Result repriced =
        result
            .plan()
            .map(
                plan ->
                    Result.of(
                        changed,
                        checker.check(
                            changed, PlanPaces.fitted(lineage.carry(plan, changed), changed))))
            .orElseGet(() -> unplanned(changed));
    return new Work(
        repriced,
        context.withMyopic(Optional.empty()).withAlternatives(List.of()),
        kept,
        lineage.stillFrozen(frozen),
        Optional.empty());
  }

  /** Returns this work with the first periods frozen; they must keep every rule. */
  public Work withFrozen(int periods) {
    if (periods < 0 || periods > plan().periods().size()) {
      throw Refusals.of("cannot freeze " + periods + " of " + plan().periods().size() + " periods");
    }
    Work next =
        new Work(result, context, beforePins, periods, finding.filter(any -> periods == frozen));
    if (periods > frozen) {
      next.requireSoundFrozenPeriods();
    }
    return next;
  }

  /** Refuses a period, from 1, that the plan lacks or that is frozen. */
  public void requireEditable(int period) {
    if (period < 1 || period > plan().periods().size()) {
      throw Refusals.of("an edit needs a period from 1 to " + plan().periods().size());
    }
    if (period <= frozen) {
      throw Refusals.of(
          Phrases.period(problem(), period - 1) + " is frozen; unfreeze it to change it");
    }
  }

  /** Refuses a frozen period that breaks a rule, since no solve could mend it. */
  public void requireSoundFrozenPeriods() {
    for (Violation broken : result.evaluation().map(Evaluation::violations).orElse(List.of())) {
      if (broken.period() >= 1 && broken.period() <= frozen) {
        throw Refusals.of(
            "a frozen period must keep every rule, and "
                + Phrases.period(problem(), broken.period() - 1)
                + " does not: "
                + broken.message()
                + "; mend that, or freeze fewer periods");
      }
    }
  }

  /** Returns this work with a task confined to one station, in every period. */
  public Work withPin(String id, int station, PlanCheck checker) {
    List<Integer> allowed = beforePins.getOrDefault(id, task(id).allowedStations());
    if (!allowed.isEmpty() && !allowed.contains(station)) {
      throw Refusals.of("task " + id + " is not allowed at station " + station);
    }
    for (int i = 0; i < frozen; i++) {
      if (plan().periods().get(i).stations().stream()
          .anyMatch(at -> at.number() != station && at.tasks().contains(id))) {
        throw Refusals.of(
            "a pin holds in every period, and task "
                + id
                + " stands elsewhere in "
                + Phrases.period(problem(), i)
                + ", which is frozen");
      }
    }
    Work pinned = allowing(id, List.of(station), checker);
    Map<String, List<Integer>> before = new HashMap<>(beforePins);
    before.put(id, allowed);
    List<Integer> now = task(id).allowedStations();
    // A pin that only rules plans out keeps the bound, unless a plant's rule could price it.
    Result repriced =
        pinned
            .result
            .evaluation()
            .filter(
                checked -> checked.rules().isEmpty() && (now.isEmpty() || now.contains(station)))
            .map(checked -> bounded(pinned.problem(), checked, result.lowerBound()))
            .orElse(pinned.result);
    return new Work(repriced, pinned.context, before, frozen, pinned.finding);
  }

  /** Returns this work with a task allowed wherever it was before its pin. */
  public Work withoutPin(String id, PlanCheck checker) {
    List<Integer> before = beforePins.getOrDefault(id, List.of());
    return allowing(id, before.size() == 1 ? List.of() : before, checker);
  }

  public Task task(String id) {
    return problem().tasks().stream()
        .filter(task -> task.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Refusals.of("there is no task " + id));
  }

  private Work allowing(String id, List<Integer> stations, PlanCheck checker) {
    Task old = task(id);
    List<Task> tasks = new ArrayList<>(problem().tasks());
    tasks.set(tasks.indexOf(old), old.withAllowedStations(stations));
    return withProblem(problem().withTasks(tasks), checker);
  }

  private static Result unplanned(Problem problem) {
    return new Result(
        problem,
        Status.UNKNOWN,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty());
  }
}
