package dev.reline.internal.solver.explain;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.rules.Relaxation;
import dev.reline.internal.common.rules.Rules;
import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.common.text.UnitSlip;
import dev.reline.internal.solver.explain.FeasibilityOracle.Verdict;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Remedy;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a proof of infeasibility into the period, the cause, and changes that give a plan. */
public final class Explainer {
  private static final int MOST_REMEDIES = 4;

  /** The part of the problem that has no plan by itself, and the period that it ends with. */
  private record Core(Problem problem, OptionalInt period) {}

  private final CompiledProblem compiled;
  private final Problem problem;
  private final BiFunction<Problem, Budget, Result> solve;

  private Explainer(CompiledProblem compiled, BiFunction<Problem, Budget, Result> solve) {
    this.compiled = compiled;
    problem = compiled.source;
    this.solve = solve;
  }

  /**
   * Returns the cause, and changes to the whole problem, each named only after a solve has found a
   * plan with it.
   *
   * @param solve solves a variant within a budget, and does not itself explain
   */
  public static Explanation explain(
      CompiledProblem problem,
      Refutation refutation,
      Budget budget,
      BiFunction<Problem, Budget, Result> solve) {
    return explain(problem, refutation, problem, UnaryOperator.identity(), budget, solve);
  }

  /**
   * Does the same where only the rest of a problem is open. The changes are to the whole.
   *
   * @param restOf returns the rest of a changed whole
   */
  public static Explanation explain(
      CompiledProblem rest,
      Refutation refutation,
      CompiledProblem whole,
      UnaryOperator<Problem> restOf,
      Budget budget,
      BiFunction<Problem, Budget, Result> solve) {
    Refutation cause = new Explainer(rest, solve).cause(refutation, budget.part(0.4));
    Explainer mender =
        new Explainer(whole, (variant, part) -> solve.apply(restOf.apply(variant), part));
    Optional<UnitSlip> slip = UnitSlip.find(whole.source);
    // Where the units are the whole fault, any other change would be bad advice.
    List<Remedy> remedies =
        slip.map(found -> new Remedy(List.of(Remedy.Kind.UNITS), found.advice(), found.corrected()))
            .filter(
                remedy ->
                    FeasibilityOracle.verdict(remedy.changed(), budget, mender.solve)
                        == Verdict.PLAN)
            .map(List::of)
            .orElseGet(() -> mender.remedies(budget));
    return new Explanation(
        cause.period().stream().map(t -> t + 1).findAny(),
        slip.map(found -> found.warning() + ".\n").orElse("") + cause.describe(rest.source),
        remedies);
  }

  private Refutation cause(Refutation refutation, Budget budget) {
    if (!refutation.cause().isEmpty()) {
      String all =
          Phrases.period(problem, 0) + (compiled.periods == 1 ? ": " : " and every other: ");
      return refutation.period().isPresent()
          ? refutation
          : Refutation.overall(all + refutation.cause());
    }
    Core core = locate(refutation.period(), budget);
    if (core.period.isEmpty()) {
      return refutation;
    }
    int period = core.period.getAsInt();
    FeasibilityOracle oracle = oracle(core.problem, budget);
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
    BigDecimal room = compiled.capacities.load(period).measure.high(Measure.ANY_STATION, 1);
    String stations =
        problem.stock().isPresent()
            ? "the stations at any pace that the stock allows"
            : "stations that hold at most "
                + Phrases.figure(room, RoundingMode.FLOOR)
                + (compiled.workerLimits.mostWorkers > 1 ? " for each worker" : "")
                + (problem.shifts().isEmpty() ? "" : " under the longest shift pattern");
    return Refutation.inPeriod(
        period,
        "the tasks, kept whole and in their order, cannot be shared among "
            + stations
            + (rules.isEmpty() ? "" : ", given that " + Phrases.list(rules)));
  }

  /** Looks for a period that has no line at all, and else for the first that cannot be reached. */
  private Core locate(OptionalInt proven, Budget budget) {
    int periods = problem.periods().size();
    // A period's stock comes from those before it, so none can be judged alone.
    boolean stocked = problem.stock().isPresent();
    if (stocked && proven.isPresent()) {
      return new Core(Horizon.slice(problem, 0, proven.getAsInt() + 1), proven);
    }
    boolean limited = stocked || compiled.has(Shape.CHANGE_LIMIT);
    if (!limited && (proven.isPresent() || periods == 1)) {
      return new Core(alone(proven.orElse(0)), OptionalInt.of(proven.orElse(0)));
    }
    for (int t :
        IntStream.concat(proven.stream(), IntStream.range(0, periods)).distinct().toArray()) {
      if (!stocked && !budget.exhausted() && hasNoPlan(alone(t), budget)) {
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

  /** Returns one period with no line before it, so that no limit on moves binds. */
  private Problem alone(int t) {
    Problem slice = Horizon.slice(problem, t, t + 1);
    return slice.toBuilder()
        .tasks(slice.tasks().stream().map(Task::withoutStation).toList())
        .stations(slice.stations().withMax(compiled.highest))
        .build();
  }

  private FeasibilityOracle oracle(Problem part, Budget budget) {
    return new FeasibilityOracle(
        part, Rules.relaxations(part, compiled.graph.members), budget, solve);
  }

  private boolean hasNoPlan(Problem part, Budget budget) {
    return FeasibilityOracle.verdict(part, budget, solve) == Verdict.NO_PLAN;
  }

  private List<Remedy> remedies(Budget budget) {
    FeasibilityOracle oracle = oracle(problem, budget);
    Map<String, Remedy> byAdvice = new LinkedHashMap<>();
    for (int[] setting : workingSettings(oracle, budget).stream().map(oracle::tighten).toList()) {
      Remedy remedy =
          narrowed(oracle, setting, budget.part(0.5)).orElseGet(() -> remedy(oracle, setting));
      byAdvice.putIfAbsent(remedy.advice(), remedy);
    }
    return List.copyOf(byAdvice.values());
  }

  /** Returns a part of a single change that is enough, such as one station of all. */
  private Optional<Remedy> narrowed(FeasibilityOracle oracle, int[] setting, Budget budget) {
    int[] eased = IntStream.range(0, setting.length).filter(i -> setting[i] > 0).toArray();
    if (eased.length > 1) {
      return Optional.empty();
    }
    List<Relaxation> parts = oracle.relaxations.get(eased[0]).narrower().apply(setting[eased[0]]);
    FeasibilityOracle finer = new FeasibilityOracle(problem, parts, budget, solve);
    List<int[]> found = new ArrayList<>();
    if (oracle.relaxations.get(eased[0]).kind() == Remedy.Kind.SHIFTS) {
      // A peak may last several periods, and each is worth naming.
      int[] all = parts.stream().mapToInt(Relaxation::steps).toArray();
      found.add(finer.shift(all, new int[all.length], Verdict.PLAN));
    } else {
      addSingles(finer, 0, parts.size(), found, 1, budget);
    }
    return found.stream().map(part -> remedy(finer, part)).findFirst();
  }

  private static Remedy remedy(FeasibilityOracle oracle, int[] setting) {
    List<Remedy.Kind> kinds =
        IntStream.range(0, setting.length)
            .filter(i -> setting[i] > 0)
            .mapToObj(i -> oracle.relaxations.get(i).kind())
            .distinct()
            .toList();
    return new Remedy(kinds, describe(oracle, setting), oracle.eased(setting));
  }

  /**
   * Returns the relaxations that work alone and, unless these leave a choice, a few others that
   * work together.
   */
  private static List<int[]> workingSettings(FeasibilityOracle oracle, Budget budget) {
    List<int[]> settings = new ArrayList<>();
    int[] none = new int[oracle.relaxations.size()];
    int[] all = oracle.relaxations.stream().mapToInt(Relaxation::steps).toArray();
    addSingles(oracle, 0, none.length, settings, MOST_REMEDIES, budget);
    if (settings.size() == 1) {
      int[] single = settings.get(0);
      Arrays.setAll(all, i -> all[i] - single[i]);
    }
    if (settings.size() <= 1 && oracle.verdict(all) == Verdict.PLAN) {
      settings.add(oracle.shift(all, none, Verdict.PLAN));
    }
    return settings;
  }

  /** If a range of relaxations gives no plan together, none of them does alone. */
  private static void addSingles(
      FeasibilityOracle oracle, int from, int to, List<int[]> settings, int wanted, Budget budget) {
    if (from == to || settings.size() == wanted || budget.exhausted()) {
      return;
    }
    int[] setting = new int[oracle.relaxations.size()];
    Arrays.setAll(setting, i -> i >= from && i < to ? oracle.relaxations.get(i).steps() : 0);
    if (to - from == 1) {
      if (oracle.verdict(setting) == Verdict.PLAN) {
        settings.add(setting);
      }
    } else if (to - from <= MOST_REMEDIES || oracle.verdict(setting) != Verdict.NO_PLAN) {
      addSingles(oracle, from, (from + to) >>> 1, settings, wanted, budget);
      addSingles(oracle, (from + to) >>> 1, to, settings, wanted, budget);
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
