package dev.reline.internal.workflows.hedge;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.exact.cpsat.SharedStartModel;
import dev.reline.internal.workflows.hedge.CasePlanner.Priced;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts a small hedge to CP-SAT as one model of all cases. */
final class SharedStart {
  private static final Answer NONE = new Answer(List.of(), Optional.empty(), false);

  /** A program may leave the exact module out. */
  private static final boolean PRESENT =
      SharedStart.class.getResource("/dev/reline/internal/exact/cpsat/SharedStartModel.class")
          != null;

  /**
   * What the model established.
   *
   * @param plans one for each case, or none
   * @param bound on the sum of each case's weight times its cost
   */
  record Answer(List<Priced> plans, Optional<BigDecimal> bound, boolean infeasible) {}

  private SharedStart() {}

  static Answer solve(
      List<CasePlanner> cases,
      int commit,
      Optional<Commitment> hint,
      SolveOptions options,
      Budget budget) {
    boolean proves = options.engine() == EngineKind.AUTO || options.engine() == EngineKind.EXACT;
    if (!PRESENT || !proves || !options.nativeCode() || budget.exhausted()) {
      return NONE;
    }
    int decimals =
        cases.stream().mapToInt(each -> each.forecast.weight().scale()).max().orElseThrow();
    SharedStartModel model =
        new SharedStartModel(
            cases.stream()
                .map(
                    each ->
                        new SharedStartModel.Case(
                            each.compiled,
                            each.forecast.weight().movePointRight(decimals).longValueExact()))
                .toList(),
            commit);
    if (!model.worthTrying()) {
      return NONE;
    }
    List<Schedule> known =
        hint.stream()
            .flatMap(
                best ->
                    IntStream.range(0, cases.size())
                        .mapToObj(
                            c ->
                                cases
                                    .get(c)
                                    .compiled
                                    .encode(best.plan(c).orElseThrow().evaluation().plan())))
            .toList();
    SharedStartModel.Solution solution;
    try {
      solution =
          model.solve(budget, budget.limitsWork() ? 1 : options.threads(), options.seed(), known);
    } catch (ArithmeticException tooLarge) {
      return NONE;
    }
    List<Priced> plans =
        IntStream.range(0, solution.schedules().size())
            .mapToObj(
                c ->
                    cases
                        .get(c)
                        .price(solution.schedules().get(c).lines())
                        .orElseThrow(
                            () -> new IllegalStateException("CP-SAT made an invalid hedged plan")))
            .toList();
    return new Answer(
        plans,
        Optional.of(solution.bound())
            .filter(bound -> bound != Incumbent.NO_BOUND)
            .map(bound -> cases.get(0).compiled.money.decimal(bound).movePointLeft(decimals)),
        solution.status() == Status.INFEASIBLE);
  }
}
