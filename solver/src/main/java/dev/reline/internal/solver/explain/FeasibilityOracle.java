package dev.reline.internal.solver.explain;

import static java.math.BigDecimal.ZERO;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.rules.Relaxation;
import dev.reline.internal.common.rules.Variant;
import dev.reline.model.Costs;
import dev.reline.model.Equipment;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stock;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Solves a problem with its relaxations at various steps. A setting has one step for each
 * relaxation.
 */
final class FeasibilityOracle {
  /** The share of what is left that one trial may take, so that a hard one cannot use it all. */
  private static final double SHARE = 0.3;

  /** What a trial established. */
  enum Verdict {
    PLAN,
    NO_PLAN,
    UNKNOWN
  }

  final List<Relaxation> relaxations;

  private final Problem problem;
  private final Budget budget;
  private final BiFunction<Problem, Budget, Result> solve;
  private final Map<List<Integer>, Verdict> known = new HashMap<>();

  /** Takes a problem that is proven to have no plan. */
  FeasibilityOracle(
      Problem problem,
      List<Relaxation> relaxations,
      Budget budget,
      BiFunction<Problem, Budget, Result> solve) {
    this.problem = problem;
    this.budget = budget;
    this.solve = solve;
    this.relaxations = relaxations;
    known.put(key(new int[relaxations.size()]), Verdict.NO_PLAN);
  }

  /** Solves without costs, so that the first plan found ends the solve. */
  static Verdict verdict(
      Problem variant, Budget budget, BiFunction<Problem, Budget, Result> solve) {
    Map<String, Equipment> equipment = new LinkedHashMap<>(variant.equipment());
    equipment.replaceAll((name, kind) -> new Equipment(ZERO, ZERO, ZERO, kind.spare(), kind.max()));
    Problem free =
        variant.toBuilder()
            .tasks(variant.tasks().stream().map(task -> task.withMoveCost(Series.ZERO)).toList())
            .costs(Costs.NONE)
            .shifts(
                variant.shifts().stream()
                    .map(shift -> shift.withCost(ZERO).withStartCost(ZERO))
                    .toList())
            .stock(
                variant
                    .stock()
                    .map(
                        stock ->
                            new Stock(
                                stock.lot(),
                                stock.today(),
                                stock.max(),
                                ZERO,
                                stock.shortage().map(cost -> ZERO))))
            .equipment(equipment)
            .build();
    try {
      Result result = solve.apply(free, budget.part(SHARE));
      return result.plan().isPresent()
          ? Verdict.PLAN
          : result.status() == Status.INFEASIBLE ? Verdict.NO_PLAN : Verdict.UNKNOWN;
    } catch (InvalidInputException unusable) {
      // The change passes a stated limit, or breaks a frozen period.
      return Verdict.UNKNOWN;
    }
  }

  Verdict verdict(int[] setting) {
    Verdict verdict = known.get(key(setting));
    if (verdict != null || budget.exhausted()) {
      return verdict == null ? Verdict.UNKNOWN : verdict;
    }
    verdict = verdict(eased(setting), budget, solve);
    known.put(key(setting), verdict);
    return verdict;
  }

  /**
   * Returns the setting with as many relaxations as possible put to a target, while it keeps its
   * verdict. They are tried by halves, so that a few that matter are found quickly among many.
   */
  int[] shift(int[] setting, int[] target, Verdict kept) {
    return shift(setting, target, kept, 0, setting.length);
  }

  private int[] shift(int[] setting, int[] target, Verdict kept, int from, int to) {
    int[] trial = setting.clone();
    System.arraycopy(target, from, trial, from, to - from);
    if (verdict(trial) == kept) {
      return trial;
    }
    if (to - from <= 1 || budget.exhausted()) {
      return setting;
    }
    int middle = (from + to) >>> 1;
    return shift(shift(setting, target, kept, from, middle), target, kept, middle, to);
  }

  /** Returns a setting that has a plan with each relaxation at the least step found to give one. */
  int[] tighten(int[] working) {
    int[] setting = working.clone();
    for (int i = 0; i < setting.length; i++) {
      int fails = 0;
      while (setting[i] - fails > 1) {
        int[] trial = setting.clone();
        trial[i] = (fails + setting[i]) >>> 1;
        if (verdict(trial) == Verdict.PLAN) {
          setting = trial;
        } else {
          fails = trial[i];
        }
      }
    }
    return setting;
  }

  /** Returns the problem at a setting. */
  Problem eased(int[] setting) {
    Variant variant = new Variant(problem);
    for (int i = 0; i < setting.length; i++) {
      if (setting[i] > 0) {
        relaxations.get(i).ease().accept(variant, setting[i]);
      }
    }
    return variant.problem();
  }

  private static List<Integer> key(int[] setting) {
    return Arrays.stream(setting).boxed().toList();
  }
}
