package dev.reline.internal.exact.scip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPVariable;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.exact.mip.LinearModel;
import dev.reline.internal.exact.mip.LinearModel.Sense;
import dev.reline.internal.exact.ortools.NativeCall;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of SCIP on a linear model, within a budget. */
public final class ScipSolve {
  /** A simplex iteration is booked as this much work for each row. */
  private static final double WORK_PER_ROW = 3;

  /** What a node is taken to need, in iterations, when work is turned into a limit on nodes. */
  private static final int ITERATIONS_PER_NODE = 100;

  /** Time kept back, so that the answer is in before the budget ends. */
  private static final double SPARE_SECONDS = 0.1;

  /**
   * What SCIP says, all of it subject to its tolerances.
   *
   * @param values the best solution; empty if there is none
   * @param bound on the objective without its constant; minus infinity if there is none
   */
  record Answer(MPSolver.ResultStatus status, List<Double> values, double bound, long iterations) {
    static final Answer NONE =
        new Answer(MPSolver.ResultStatus.NOT_SOLVED, List.of(), Double.NEGATIVE_INFINITY, 0);
  }

  /** Set while the native solver exists. */
  private @Nullable MPSolver running;

  private ScipSolve() {}

  /** Returns the optimum of the LP relaxation in whole units of money, if it is found in time. */
  public static OptionalDouble relaxation(LinearModel model, Budget budget) {
    Answer answer = run(model, () -> proto(model, false).build(), budget, 0);
    return answer.status == MPSolver.ResultStatus.OPTIMAL
        ? OptionalDouble.of(answer.bound + model.constant())
        : OptionalDouble.empty();
  }

  static Answer solve(LinearModel model, Map<Integer, Boolean> hint, Budget budget, long seed) {
    return run(model, () -> hinted(model, hint), budget, seed);
  }

  private static MPModelProto hinted(LinearModel model, Map<Integer, Boolean> hint) {
    MPModelProto.Builder proto = proto(model, true);
    hint.forEach(
        (variable, value) ->
            proto.getSolutionHintBuilder().addVarIndex(variable).addVarValue(value ? 1 : 0));
    return proto.build();
  }

  /** A large model takes seconds to translate, so that too is done on the solver's thread. */
  private static Answer run(
      LinearModel model, Supplier<MPModelProto> proto, Budget budget, long seed) {
    double iterationWork = WORK_PER_ROW * (model.rows().size() + 100);
    String settings =
        "misc/catchctrlc = FALSE\nlimits/memory = 2048\nrandomization/randomseedshift = "
            + (Long.hashCode(seed) & 0xffffff)
            + "\n";
    if (budget.limitsWork()) {
      long iterations = 1 + (long) (budget.remainingWork() / iterationWork);
      settings +=
          "limits/totalnodes = "
              + (1 + iterations / ITERATIONS_PER_NODE)
              + "\nlp/rootiterlim = "
              + iterations
              + "\n";
    }
    String parameters = settings;
    ScipSolve solve = new ScipSolve();
    Answer answer =
        NativeCall.run(
                () -> solve.call(proto.get(), parameters, budget),
                () -> !budget.exhausted(),
                solve::stop)
            .orElse(Answer.NONE);
    // SCIP does not tell what it took to reach a limit without a solution.
    boolean usedUp =
        budget.limitsWork()
            && answer.status == MPSolver.ResultStatus.NOT_SOLVED
            && !budget.exhausted();
    budget.spend(usedUp ? budget.remainingWork() : (long) (answer.iterations * iterationWork));
    return answer;
  }

  private Answer call(MPModelProto proto, String settings, Budget budget) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      String fault = solver.loadModelFromProto(proto);
      if (!fault.isEmpty() || !solver.setSolverSpecificParametersAsString(settings)) {
        throw new IllegalStateException("SCIP refused the model or its settings: " + fault);
      }
      parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, 0);
      if (!budget.limitsWork()) {
        solver.setTimeLimit((long) Math.max(1, 1000 * (budget.remainingSeconds() - SPARE_SECONDS)));
      }
      watch(solver);
      MPSolver.ResultStatus status =
          budget.exhausted() ? Answer.NONE.status : solver.solve(parameters);
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return new Answer(status, List.of(), Double.NEGATIVE_INFINITY, 0);
      }
      List<Double> values =
          Arrays.stream(solver.variables()).map(MPVariable::solutionValue).toList();
      return new Answer(status, values, solver.objective().bestBound(), solver.iterations());
    } finally {
      watch(null);
      parameters.delete();
      solver.delete();
    }
  }

  private synchronized void watch(@Nullable MPSolver solver) {
    running = solver;
  }

  private synchronized void stop() {
    if (running != null) {
      running.interruptSolve();
    }
  }

  private static MPModelProto.Builder proto(LinearModel model, boolean integral) {
    MPModelProto.Builder proto = MPModelProto.newBuilder();
    for (LinearModel.Variable variable : model.variables()) {
      proto
          .addVariableBuilder()
          .setLowerBound(0)
          .setUpperBound(variable.binary() ? 1 : Double.POSITIVE_INFINITY)
          .setIsInteger(integral && variable.binary())
          .setObjectiveCoefficient((double) variable.cost());
    }
    for (LinearModel.Row row : model.rows()) {
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder()
              .setLowerBound(
                  row.sense() == Sense.AT_MOST
                      ? Double.NEGATIVE_INFINITY
                      : (double) row.rightSide())
              .setUpperBound(
                  row.sense() == Sense.AT_LEAST
                      ? Double.POSITIVE_INFINITY
                      : (double) row.rightSide());
      for (int term = 0; term < row.size(); term++) {
        constraint.addVarIndex(row.variable(term)).addCoefficient((double) row.weight(term));
      }
      proto.addConstraint(constraint);
    }
    return proto;
  }
}
