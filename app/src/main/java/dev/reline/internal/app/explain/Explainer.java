package dev.reline.internal.app.explain;

import dev.reline.internal.app.explain.FeasibilityOracle.Verdict;
import dev.reline.internal.common.bounds.Wording;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a proof of infeasibility into the period, the cause, and changes that give a plan. */
public final class Explainer {
  private static final int MOST_REMEDIES = 4;

  /** The part of the problem that has no plan by itself, and the period that it ends with. */
  private record Core(Problem problem, OptionalInt period) {}

  private final Problem problem;
  private final BiFunction<Problem, Budget, Result> solve;

  private Explainer(Problem problem, BiFunction<Problem, Budget, Result> solve) {
    this.problem = problem;
    this.solve = solve;
  }

  /**
   * Returns the cause in one line, and the changes in the lines below it. Each change is to the
   * whole problem, and is named only after a solve has found a plan with it.
   *
   * @param solve solves a variant within a budget, and does not itself explain
   */
  public static String explain(
      Problem problem,
      Refutation refutation,
      Budget budget,
      BiFunction<Problem, Budget, Result> solve) {
    Explainer explainer = new Explainer(problem, solve);
    return explainer.cause(refutation, budget.part(0.4)) + "\n" + explainer.remedies(budget);
  }

  private String cause(Refutation refutation, Budget budget) {
    if (!refutation.cause().isEmpty()) {
      String all = problem.periods().size() == 1 ? "period 1: " : "period 1 and every other: ";
      return (refutation.period().isPresent() ? "" : all) + refutation;
    }
    Core core = locate(refutation.period(), budget);
    if (core.period.isEmpty()) {
      return refutation.toString();
    }
    int period = core.period.getAsInt();
    FeasibilityOracle oracle = new FeasibilityOracle(core.problem, budget, solve);
    int[] dropped =
        oracle.relaxations.stream()
            .mapToInt(relaxation -> relaxation.rule().isEmpty() ? 0 : relaxation.steps())
            .toArray();
    int[] setting = oracle.shift(new int[dropped.length], dropped, Verdict.NO_PLAN);
    List<String> rules =
        IntStream.range(0, setting.length)
            .filter(i -> setting[i] < dropped[i])
            .mapToObj(i -> oracle.relaxations.get(i).rule())
            .toList();
    BigDecimal room = problem.periods().get(period).cycleTime().share(problem.load().high());
    String cause =
        "the tasks, kept whole and in their order, cannot be shared among stations that hold at most "
            + Relaxations.figure(room.round(new MathContext(8, RoundingMode.FLOOR)))
            + (rules.isEmpty() ? "" : ", given that " + Wording.list(rules));
    return Refutation.inPeriod(period, cause).toString();
  }

  /** Looks for a period that has no line at all, and else for the first that cannot be reached. */
  private Core locate(OptionalInt proven, Budget budget) {
    int periods = problem.periods().size();
    boolean limited = problem.periods().stream().anyMatch(period -> period.maxMoves().isPresent());
    if (!limited && (proven.isPresent() || periods == 1)) {
      return new Core(alone(proven.orElse(0)), OptionalInt.of(proven.orElse(0)));
    }
    for (int t :
        IntStream.concat(proven.stream(), IntStream.range(0, periods)).distinct().toArray()) {
      if (!budget.exhausted() && hasNoPlan(alone(t), budget)) {
        return new Core(alone(t), OptionalInt.of(t));
      }
    }
    for (int t = 0; limited && proven.isEmpty() && t < periods && !budget.exhausted(); t++) {
      Problem start = Horizon.slice(problem, 0, t + 1);
      if (t == periods - 1 || hasNoPlan(start, budget)) {
        return new Core(start, OptionalInt.of(t));
      }
    }
    return new Core(problem, proven);
  }

  private Problem alone(int t) {
    return Horizon.slice(problem, t, t + 1)
        .withPeriods(List.of(Period.of(problem.periods().get(t).cycleTime())));
  }

  private boolean hasNoPlan(Problem part, Budget budget) {
    return FeasibilityOracle.verdict(new Variant(part), budget, solve) == Verdict.NO_PLAN;
  }

  private String remedies(Budget budget) {
    FeasibilityOracle oracle = new FeasibilityOracle(problem, budget, solve);
    List<String> remedies =
        workingSettings(oracle, budget).stream()
            .map(oracle::tighten)
            .map(setting -> describe(oracle, setting))
            .distinct()
            .toList();
    if (remedies.isEmpty()) {
      return "No change that gives a plan was found in the time; allow more time to look for one.";
    }
    return (remedies.size() == 1 ? "This change gives" : "Each of these changes gives")
        + " a plan, as verified by solving:\n  - "
        + String.join("\n  - ", remedies);
  }

  /** Returns the relaxations that work alone; or, if there is none, a few that work together. */
  private static List<int[]> workingSettings(FeasibilityOracle oracle, Budget budget) {
    List<int[]> settings = new ArrayList<>();
    int[] none = new int[oracle.relaxations.size()];
    int[] all = oracle.relaxations.stream().mapToInt(Relaxation::steps).toArray();
    addSingles(oracle, 0, none.length, settings, budget);
    if (settings.isEmpty() && oracle.verdict(all) == Verdict.PLAN) {
      settings.add(oracle.shift(all, none, Verdict.PLAN));
    }
    return settings;
  }

  /** If a range of relaxations gives no plan together, none of them does alone. */
  private static void addSingles(
      FeasibilityOracle oracle, int from, int to, List<int[]> settings, Budget budget) {
    if (from == to || settings.size() == MOST_REMEDIES || budget.exhausted()) {
      return;
    }
    int[] setting = new int[oracle.relaxations.size()];
    Arrays.setAll(setting, i -> i >= from && i < to ? oracle.relaxations.get(i).steps() : 0);
    if (to - from == 1) {
      if (oracle.verdict(setting) == Verdict.PLAN) {
        settings.add(setting);
      }
    } else if (to - from <= MOST_REMEDIES || oracle.verdict(setting) != Verdict.NO_PLAN) {
      addSingles(oracle, from, (from + to) >>> 1, settings, budget);
      addSingles(oracle, (from + to) >>> 1, to, settings, budget);
    }
  }

  private static String describe(FeasibilityOracle oracle, int[] setting) {
    List<Integer> eased =
        IntStream.range(0, setting.length).filter(i -> setting[i] > 0).boxed().toList();
    String advice =
        eased.stream()
            .map(i -> oracle.relaxations.get(i).advice().apply(setting[i]))
            .collect(Collectors.joining("; and "));
    if (eased.size() > 1 || oracle.relaxations.get(eased.get(0)).steps() == 1) {
      return advice;
    }
    int[] less = setting.clone();
    less[eased.get(0)]--;
    return advice + (oracle.verdict(less) == Verdict.NO_PLAN ? ", the least that works" : "");
  }
}
