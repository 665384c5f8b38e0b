package dev.reline.internal.page.work;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One state of the user's work. It is immutable, so undoing is going back to an earlier one.
 *
 * @param result the problem, with its checked plan if it has one
 * @param context its units, and what planning each period by itself costs
 * @param beforePins for each task pinned on the page, the stations that it was allowed before
 * @param frozen how many of the first periods neither an edit nor a solve may change
 */
public record Work(
    Result result, ReportContext context, Map<String, List<Integer>> beforePins, int frozen) {
  public Work {
    beforePins = Map.copyOf(beforePins);
  }

  /** Returns a problem with no plan yet. */
  public static Work of(Problem problem, ReportContext context) {
    Result none =
        new Result(
            problem,
            Status.UNKNOWN,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            Optional.empty());
    return new Work(none, context, Map.of(), 0);
  }

  /** Tells whether a task has only one station to stand at. */
  public static boolean isPinned(Task task) {
    return task.allowedStations().size() == 1;
  }

  public Problem problem() {
    return result.problem();
  }

  /** Returns the plan, or refuses if there is none. */
  public Plan plan() {
    return result.plan().orElseThrow(() -> Refusals.of("there is no plan yet; solve first"));
  }

  /** Returns this work with another plan of the same problem, and any newer myopic cost. */
  Work withResult(Result solved, Optional<MyopicCost> myopic) {
    return new Work(solved, context.withMyopic(myopic.or(context::myopic)), beforePins, frozen);
  }

  /** Returns this work with other labels for its times and costs. */
  public Work withUnits(String timeUnit, String currency) {
    if (!timeUnit.matches("|ms|s|min|h") || !currency.matches("\\P{Cntrl}{0,8}")) {
      throw Refusals.of("a time unit is ms, s, min or h, and a currency has at most 8 characters");
    }
    return new Work(
        result, new ReportContext(timeUnit, currency, context.myopic()), beforePins, frozen);
  }

  /** Returns the problem and its pins alone. */
  public Work withoutPlan() {
    return new Work(of(problem(), context).result, context, beforePins, 0);
  }

  /** Writes the plan in the format of the file's extension. */
  public void writePlan(Path file) {
    PlanFiles.write(published(), file, context);
  }

  /** Returns this work with another plan. The bound is the problem's, so it still holds. */
  public Work withPlan(Plan plan, PlanCheck checker) {
    return withResult(
        bounded(problem(), checker.check(problem(), plan), result.lowerBound()), Optional.empty());
  }

  /** Returns this work with a changed problem. The plan is priced anew, and the bound is void. */
  public Work withProblem(Problem changed, PlanCheck checker) {
    if (changed.equals(problem())) {
      return this;
    }
    Map<String, List<Integer>> kept = new HashMap<>(beforePins);
    kept.keySet()
        .retainAll(
            changed.tasks().stream()
                .filter(Work::isPinned)
                .map(Task::id)
                .collect(Collectors.toSet()));
    int periods = changed.periods().size();
    Result repriced =
        result
            .plan()
            .map(plan -> Result.of(changed, checker.check(changed, fitted(plan, periods))))
            .orElseGet(() -> of(changed, context).result);
    return new Work(
        repriced, context.withMyopic(Optional.empty()), kept, Math.min(frozen, periods));
  }

  /** Returns this work with the first periods frozen; they must keep every rule. */
  public Work withFrozen(int periods) {
    if (periods < 0 || periods > plan().periods().size()) {
      throw Refusals.of("cannot freeze " + periods + " of " + plan().periods().size() + " periods");
    }
    Work next = new Work(result, context, beforePins, periods);
    if (periods > frozen) {
      next.requireSoundFrozenPeriods();
    }
    return next;
  }

  /** Refuses a frozen period that breaks a rule, since no solve could mend it. */
  public void requireSoundFrozenPeriods() {
    for (Violation broken : result.evaluation().map(Evaluation::violations).orElse(List.of())) {
      if (broken.period() >= 1 && broken.period() <= frozen) {
        throw Refusals.of(
            "a frozen period must keep every rule, and "
                + Phrases.period(problem(), broken.period() - 1)
                + " does not: "
                + broken.message());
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
    return new Work(repriced, pinned.context, before, frozen);
  }

  /** Returns this work with a task allowed wherever it was before its pin. */
  public Work withoutPin(String id, PlanCheck checker) {
    List<Integer> before = beforePins.getOrDefault(id, List.of());
    return allowing(id, before.size() == 1 ? List.of() : before, checker);
  }

  Task task(String id) {
    return problem().tasks().stream()
        .filter(task -> task.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Refusals.of("there is no task " + id));
  }

  /** Returns a checked plan with a bound, which says nothing of a plan that breaks rules. */
  static Result bounded(Problem problem, Evaluation checked, Optional<BigDecimal> bound) {
    BigDecimal cost = checked.cost().total();
    Optional<BigDecimal> kept = bound.filter(low -> !checked.valid() || low.compareTo(cost) <= 0);
    boolean proven = kept.filter(low -> low.compareTo(cost) == 0).isPresent();
    Status status = !checked.valid() ? Status.UNKNOWN : proven ? Status.OPTIMAL : Status.FEASIBLE;
    return new Result(
        problem, status, Optional.of(checked), kept, Optional.empty(), List.of(), Optional.empty());
  }

  /** Returns the result as others may see it: with no bound beside a plan that breaks rules. */
  public Result published() {
    return result
        .evaluation()
        .filter(checked -> !checked.valid())
        .map(checked -> Result.of(problem(), checked))
        .orElse(result);
  }

  private Work allowing(String id, List<Integer> stations, PlanCheck checker) {
    Task old = task(id);
    List<Task> tasks = new ArrayList<>(problem().tasks());
    tasks.set(tasks.indexOf(old), old.withAllowedStations(stations));
    return withProblem(problem().withTasks(tasks), checker);
  }

  /** Cuts a plan to so many periods, or lets its last line stand for the rest. */
  static Plan fitted(Plan plan, int periods) {
    List<Plan.Layout> old = plan.periods();
    return new Plan(
        IntStream.range(0, periods).mapToObj(i -> old.get(Math.min(i, old.size() - 1))).toList());
  }
}
