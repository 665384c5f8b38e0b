package dev.reline.internal.formats.report;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Pace;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.EquipmentUse;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.StationLoad;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * What changed from one plan to another, in the periods that both have. Periods are matched by
 * name.
 */
public final class PlanChanges {
  /**
   * A task that stands elsewhere than before, in a run of periods.
   *
   * @param first the period, from 1, in which the run begins
   * @param last that in which it ends
   */
  public record Placing(String task, int before, int now, int first, int last) {}

  /**
   * One figure of a period, in both plans.
   *
   * @param before a number, or the name of a shift pattern
   */
  public record Figure(String name, Object before, Object now) {
    public boolean differs() {
      return !worded(before).equals(worded(now));
    }

    /** Returns "8", or "8 &rarr; 9". */
    @Override
    public String toString() {
      return (differs() ? worded(before) + " \u2192 " : "") + worded(now);
    }

    private static String worded(Object value) {
      return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
  }

  /**
   * A period that both plans have.
   *
   * @param number its place in the later plan, from 1
   * @param figures the same kinds in every period; none where only the earlier placings are known
   */
  public record ComparedPeriod(
      int number, String name, List<Placing> placings, List<Figure> figures) {}

  private record Measure(String name, Function<PeriodReport, Object> of) {}

  private static final String COST = "Cost";

  private final Problem problem;
  private final List<ComparedPeriod> periods = new ArrayList<>();
  private final List<String> added;
  private final List<String> removed;
  private final List<String> notes = new ArrayList<>();

  private PlanChanges(Problem problem, List<String> added, List<String> removed) {
    this.problem = problem;
    this.added = added;
    this.removed = removed;
  }

  /** Compares two results that have a plan. Each is priced under its own problem. */
  public static PlanChanges between(Result before, Result now) {
    Evaluation old = before.evaluation().orElseThrow();
    PlanMatch match = PlanMatch.of(before.problem(), old.plan(), now.problem());
    return compare(old, match::sourceOf, now.problem(), now.evaluation().orElseThrow());
  }

  /** Compares an earlier plan with a checked one. Both are priced under the later one's problem. */
  public static PlanChanges since(PlanMatch before, Problem problem, Evaluation now) {
    Evaluation old = new Checker(problem).check(before.plan());
    IntFunction<OptionalInt> same =
        period -> before.lineOf(period).isPresent() ? OptionalInt.of(period) : OptionalInt.empty();
    PlanChanges changes = compare(old, same, problem, now);
    if (old.violations().stream()
        .anyMatch(broken -> broken.period() > 0 && same.apply(broken.period()).isPresent())) {
      changes.notes.add(
          "The earlier plan is priced at today's figures, under which it breaks rules.");
    }
    return changes;
  }

  /** Compares a result's plan with the agreed one, if there are both. */
  public static Optional<PlanChanges> sinceAgreed(Result result, ReportContext context) {
    Problem problem = result.problem();
    return result
        .evaluation()
        .flatMap(
            now ->
                context
                    .agreed()
                    .map(agreed -> since(agreed, problem, now))
                    .or(
                        () ->
                            PlanFacts.hasAgreed(problem)
                                ? Optional.of(deviations(problem, now))
                                : Optional.empty()));
  }

  /** A problem keeps only the agreed stations. A task is new if it has neither one nor today's. */
  private static PlanChanges deviations(Problem problem, Evaluation now) {
    Set<String> unplaced = PlanFacts.newTasks(problem, 1);
    List<String> added =
        problem.tasks().stream()
            .filter(task -> task.agreed().isEmpty())
            .map(Task::id)
            .filter(unplaced::contains)
            .toList();
    PlanChanges changes = new PlanChanges(problem, added, List.of());
    int agreed = problem.tasks().stream().mapToInt(task -> task.agreed().size()).max().orElse(0);
    for (PeriodReport period : now.periods().subList(0, Math.min(agreed, now.periods().size()))) {
      int number = period.number();
      changes.add(
          number,
          period.deviations().stream()
              .map(away -> new Placing(away.task(), away.agreed(), away.station(), number, number))
              .toList(),
          List.of());
    }
    return changes;
  }

  private static PlanChanges compare(
      Evaluation old, IntFunction<OptionalInt> source, Problem problem, Evaluation now) {
    Set<String> were = tasksOf(old.plan());
    Set<String> are = tasksOf(now.plan());
    PlanChanges changes =
        new PlanChanges(
            problem,
            are.stream().filter(id -> !were.contains(id)).toList(),
            were.stream().filter(id -> !are.contains(id)).toList());
    boolean sameRules = Set.copyOf(old.rules()).equals(Set.copyOf(now.rules()));
    if (!sameRules) {
      changes.notes.add("The costs leave out what the plant's own rules charge.");
    }
    List<Measure> measures =
        measures(Stream.of(now, old).flatMap(plan -> plan.periods().stream()).toList(), sameRules);
    List<String> uncompared = new ArrayList<>();
    for (PeriodReport period : now.periods()) {
      int own = source.apply(period.number()).orElse(Integer.MAX_VALUE);
      if (own <= old.periods().size()) {
        PeriodReport before = old.periods().get(own - 1);
        changes.add(
            period.number(),
            placings(before, period),
            measures.stream()
                .map(
                    measure ->
                        new Figure(
                            measure.name(), measure.of().apply(before), measure.of().apply(period)))
                .toList());
      } else {
        uncompared.add(PlanFacts.periodName(problem, period.number()));
      }
    }
    if (!uncompared.isEmpty()) {
      changes.notes.add("Not in the earlier plan: " + Phrases.list(uncompared) + ".");
    }
    return changes;
  }

  public String problemName() {
    return problem.name();
  }

  public List<ComparedPeriod> periods() {
    return Collections.unmodifiableList(periods);
  }

  public List<String> addedTasks() {
    return added;
  }

  public List<String> removedTasks() {
    return removed;
  }

  /** Returns the placings, with a task that differs alike in neighbouring periods as one. */
  public List<Placing> runs() {
    List<Placing> runs = new ArrayList<>();
    Map<String, Integer> latest = new HashMap<>();
    for (ComparedPeriod period : periods) {
      for (Placing next : period.placings()) {
        int index = latest.getOrDefault(next.task(), -1);
        Placing run = index < 0 ? next : runs.get(index);
        if (run.last() + 1 == next.first()
            && run.before() == next.before()
            && run.now() == next.now()) {
          runs.set(
              index, new Placing(run.task(), run.before(), run.now(), run.first(), next.last()));
        } else {
          latest.put(next.task(), runs.size());
          runs.add(next);
        }
      }
    }
    return runs;
  }

  /** Returns "May", or "May to Aug". */
  public String periodsOf(Placing run) {
    return span(run.first(), run.last());
  }

  /** Returns a short line for each kind of change, and none if the plans are alike. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    if (!added.isEmpty()) {
      lines.add(Figures.count(added.size(), "task") + " added: " + Phrases.list(added));
    }
    if (!removed.isEmpty()) {
      lines.add(Figures.count(removed.size(), "task") + " removed: " + Phrases.list(removed));
    }
    long tasks =
        periods.stream()
            .flatMap(period -> period.placings().stream())
            .map(Placing::task)
            .distinct()
            .count();
    if (tasks > 0) {
      lines.add(
          Figures.count(tasks, "task")
              + " placed differently, in "
              + Figures.count(
                  periods.stream().filter(period -> !period.placings().isEmpty()).count(),
                  "period"));
    }
    List<String> names = figureNames();
    for (int i = 0; i < names.size() - 1; i++) {
      List<String> changed = changesOf(i);
      if (!changed.isEmpty()) {
        lines.add(names.get(i) + ": " + Phrases.list(changed));
      }
    }
    cost()
        .filter(Figure::differs)
        .ifPresent(
            cost ->
                lines.add(
                    "Cost of " + Figures.count(periods.size(), "period") + " compared: " + cost));
    return lines;
  }

  /** Returns what limits the comparison, in sentences. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** Returns the names of every period's figures. If there are any, the last is the cost. */
  public List<String> figureNames() {
    return periods.isEmpty()
        ? List.of()
        : periods.get(0).figures().stream().map(Figure::name).toList();
  }

  /** Returns the cost of the compared periods, if that of the earlier plan is known. */
  public Optional<Figure> cost() {
    int last = figureNames().size() - 1;
    return last < 0
        ? Optional.empty()
        : Optional.of(
            new Figure(
                COST,
                sum(period -> period.figures().get(last).before()),
                sum(period -> period.figures().get(last).now())));
  }

  private BigDecimal sum(Function<ComparedPeriod, Object> amount) {
    return periods.stream()
        .map(amount)
        .map(BigDecimal.class::cast)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private void add(int number, List<Placing> placings, List<Figure> figures) {
    periods.add(
        new ComparedPeriod(number, PlanFacts.periodName(problem, number), placings, figures));
  }

  private static List<Placing> placings(PeriodReport before, PeriodReport now) {
    Map<String, Integer> was = new HashMap<>();
    before
        .stations()
        .forEach(station -> station.tasks().forEach(id -> was.put(id, station.number())));
    List<Placing> placings = new ArrayList<>();
    for (StationLoad station : now.stations()) {
      for (String id : station.tasks()) {
        int earlier = was.getOrDefault(id, station.number());
        if (earlier != station.number()) {
          placings.add(new Placing(id, earlier, station.number(), now.number(), now.number()));
        }
      }
    }
    return placings;
  }

  /**
   * Returns what tells something about these periods of both plans. All costs get the same
   * decimals.
   */
  private static List<Measure> measures(List<PeriodReport> all, boolean withRules) {
    List<Measure> measures = new ArrayList<>();
    Function<PeriodReport, Pace> pace = period -> period.production().pace();
    if (all.stream().anyMatch(period -> period.workers() != period.stations().size())) {
      measures.add(new Measure("Stations", period -> period.stations().size()));
    }
    measures.add(new Measure("Workers", PeriodReport::workers));
    if (all.stream().map(pace).anyMatch(each -> each.shift().isPresent())) {
      measures.add(new Measure("Shift pattern", pace.andThen(each -> each.shift().orElse("none"))));
    }
    if (all.stream().map(pace).anyMatch(each -> each.stock().signum() != 0)) {
      measures.add(new Measure("Stock", pace.andThen(Pace::stock)));
    }
    if (all.stream().map(pace).anyMatch(each -> each.shortage().signum() != 0)) {
      measures.add(new Measure("Units short", pace.andThen(Pace::shortage)));
    }
    all.stream()
        .flatMap(period -> period.equipment().stream())
        .map(EquipmentUse::kind)
        .distinct()
        .forEach(
            kind ->
                measures.add(
                    new Measure(
                        "Units of " + kind,
                        period ->
                            period.equipment().stream()
                                .filter(use -> use.kind().equals(kind))
                                .mapToInt(EquipmentUse::units)
                                .sum())));
    Function<PeriodReport, BigDecimal> cost =
        period ->
            period.cost().total().subtract(withRules ? BigDecimal.ZERO : period.cost().rules());
    int decimals = all.stream().map(cost).mapToInt(Figures::moneyDecimals).max().orElse(0);
    measures.add(
        new Measure(
            COST, cost.andThen(amount -> amount.setScale(decimals, RoundingMode.UNNECESSARY))));
    return measures;
  }

  /** Words each change of one figure, with the same change in neighbouring periods as one. */
  private List<String> changesOf(int figure) {
    List<String> changes = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < periods.size(); last++) {
      Figure change = periods.get(last).figures().get(figure);
      boolean goesOn =
          last + 1 < periods.size()
              && periods.get(last + 1).number() == periods.get(last).number() + 1
              && periods.get(last + 1).figures().get(figure).equals(change);
      if (!goesOn) {
        if (change.differs()) {
          changes.add(
              change + " in " + span(periods.get(first).number(), periods.get(last).number()));
        }
        first = last + 1;
      }
    }
    return changes;
  }

  private String span(int first, int last) {
    return PlanFacts.periodName(problem, first)
        + (last == first ? "" : " to " + PlanFacts.periodName(problem, last));
  }

  private static Set<String> tasksOf(Plan plan) {
    Set<String> ids = new LinkedHashSet<>();
    plan.periods().forEach(line -> line.stations().forEach(station -> ids.addAll(station.tasks())));
    return ids;
  }
}
