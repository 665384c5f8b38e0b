package dev.reline.internal.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.exact.ortools.NativeCall;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * CP-SAT on one model, within a budget. Its presolve stays off: the model is tight already, and in
 * OR-Tools 9.15 presolve is known to lose solutions, which would be a false proof.
 */
final class SatSolve<T> {
  /** The work booked for one unit of CP-SAT's deterministic time. */
  private static final double WORK_PER_UNIT = Budget.WORK_PER_SECOND;

  /** Time kept back, so that the bound is in before the budget ends. */
  private static final double SPARE_SECONDS = 0.05;

  private final Budget budget;
  private final long seed;
  private final CpModel model;
  private final Function<IntPredicate, T> decoder;
  private final AtomicReference<T> solution = new AtomicReference<>();
  private long bound = Incumbent.NO_BOUND;

  SatSolve(Budget budget, long seed, CpModel model, Function<IntPredicate, T> decoder) {
    this.budget = budget;
    this.seed = seed;
    this.model = model;
    this.decoder = decoder;
  }

  /**
   * Solves. INFEASIBLE is returned only if a second run, with presolve and on one thread, agrees:
   * false reports are known for either way alone.
   *
   * @param goOn asked every few milliseconds, on the caller's thread
   */
  CpSolverStatus run(SatParameters.Builder parameters, BooleanSupplier goOn) {
    CpSolverStatus status = runOnce(parameters.setCpModelPresolve(false).build(), goOn);
    if (status != CpSolverStatus.INFEASIBLE) {
      return status;
    }
    parameters.setCpModelPresolve(true).setNumWorkers(1).clearSubsolvers().clearNumFullSubsolvers();
    CpSolverStatus second = runOnce(parameters.build(), goOn);
    bound = Incumbent.NO_BOUND;
    return second == status ? status : CpSolverStatus.UNKNOWN;
  }

  /** Returns the best solution, if it is new since the last call. */
  Optional<T> takeSolution() {
    return Optional.ofNullable(solution.getAndSet(null));
  }

  /** Returns the bound on the objective that the run has ended with. */
  OptionalLong bound() {
    return bound == Incumbent.NO_BOUND ? OptionalLong.empty() : OptionalLong.of(bound);
  }

  private CpSolverStatus runOnce(SatParameters parameters, BooleanSupplier goOn) {

    if (budget.exhausted()) {
      return CpSolverStatus.UNKNOWN;
    }
    // No setBestBoundCallback: in OR-Tools 9.15 it crashes the JVM.
    CpSolver solver = new CpSolver();
    SatParameters.Builder own = solver.getParameters().mergeFrom(parameters);
    own.setCatchSigintSignal(false).setAbsoluteGapLimit(0).setRelativeGapLimit(0);
    own.setRandomSeed(Long.hashCode(seed) & 0xffffff);
    if (budget.limitsWork()) {
      own.setMaxDeterministicTime(budget.remainingWork() / WORK_PER_UNIT);
    } else {
      own.setMaxTimeInSeconds(
          Math.max(budget.remainingSeconds() / 2, budget.remainingSeconds() - SPARE_SECONDS));
    }
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            keep(this::solutionBooleanValue);
          }
        };
    Optional<CpSolverStatus> status =
        NativeCall.run(
            () -> {
              try {
                return solver.solve(model, callback);
              } finally {
                callback.delete();
              }
            },
            () -> goOn.getAsBoolean() && !budget.exhausted(),
            solver::stopSearch);
    status.ifPresent(ended -> read(solver.response()));
    return status.orElse(CpSolverStatus.UNKNOWN);
  }

  private void read(CpSolverResponse response) {
    budget.spend((long) Math.ceil(response.getDeterministicTime() * WORK_PER_UNIT));
    if (response.getSolutionCount() > 0) {
      keep(variable -> response.getSolution(variable) == 1);
      // The bound is a whole number passed as a double, and is ignored where that could round it.
      if (Math.abs(response.getBestObjectiveBound()) < Limits.EXACT_SUM / 2.0) {
        bound = (long) Math.floor(response.getBestObjectiveBound());
      }
    }
  }

  private void keep(IntPredicate isTrue) {
    solution.set(
        decoder.apply(literal -> literal >= 0 ? isTrue.test(literal) : !isTrue.test(~literal)));
  }
}
