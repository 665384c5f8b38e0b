package dev.reline.internal.exact;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.mip.LinearModel;
import dev.reline.internal.exact.mip.PaperModel;
import dev.reline.internal.exact.ortools.Natives;
import dev.reline.internal.exact.scip.ScipEngine;
import dev.reline.internal.exact.scip.ScipSolve;
import dev.reline.model.Reduction;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;

/**
 * The columns of the paper's tables 6.1 to 6.4 that do not depend on a solve.
 *
 * @param variablesBefore with no reduction and no rule applied
 * @param variablesAfter in the model as it is solved; empty if it is too large to build
 * @param lpValue the cost of its LP relaxation; empty if there is none, or none was found in time
 */
public record MipStatistics(
    long variablesBefore, OptionalLong variablesAfter, OptionalDouble lpValue) {
  public static MipStatistics of(
      CompiledProblem problem, Set<Reduction> reductions, Budget budget) {
    long before = PaperModel.unreducedVariables(problem);
    Domains domains = Domains.of(problem, reductions);
    if (!ScipEngine.fits(domains)) {
      return new MipStatistics(before, OptionalLong.empty(), OptionalDouble.empty());
    }
    LinearModel model = PaperModel.of(domains).linear;
    OptionalDouble units =
        Natives.unavailable().isPresent()
            ? OptionalDouble.empty()
            : ScipSolve.relaxation(model, budget);
    return new MipStatistics(
        before,
        OptionalLong.of(model.variables().size()),
        units.stream().map(value -> value / Math.pow(10, problem.money.decimals())).findAny());
  }
}
