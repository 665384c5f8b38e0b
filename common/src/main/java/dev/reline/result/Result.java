package dev.reline.result;

import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The outcome of a solve, or a stored plan made ready for a report.
 *
 * @param problem the problem
 * @param status what is established
 * @param evaluation the plan with its figures; a solve returns only valid ones
 * @param lowerBound a cost that no plan undercuts
 * @param reason why there is no plan, and what change would give one
 * @param warnings what the user should know besides
 * @param run how the solve went; empty for a stored plan
 */
public record Result(
    Problem problem,
    Status status,
    Optional<Evaluation> evaluation,
    Optional<BigDecimal> lowerBound,
    Optional<String> reason,
    List<String> warnings,
    Optional<Run> run) {
  /** Copies the list. */
  public Result {
    warnings = List.copyOf(warnings);
  }

  /** Returns a checked plan as a result that claims nothing about optimality. */
  public static Result of(Problem problem, Evaluation evaluation) {
    Status status = evaluation.valid() ? Status.FEASIBLE : Status.UNKNOWN;
    return new Result(
        problem,
        status,
        Optional.of(evaluation),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  /** Returns the plan, if there is one. */
  public Optional<Plan> plan() {
    return evaluation.map(Evaluation::plan);
  }

  /** Returns the plan's total cost, if there is a plan. */
  public Optional<BigDecimal> cost() {
    return evaluation.map(checked -> checked.cost().total());
  }

  /** Returns (cost - bound) / max(|cost|, |bound|), or 0 when they are equal. */
  public OptionalDouble gap() {
    return gap(cost(), lowerBound);
  }

  static OptionalDouble gap(Optional<BigDecimal> cost, Optional<BigDecimal> bound) {
    if (cost.isEmpty() || bound.isEmpty()) {
      return OptionalDouble.empty();
    }
    BigDecimal distance = cost.get().subtract(bound.get());
    BigDecimal size = cost.get().abs().max(bound.get().abs());
    return OptionalDouble.of(
        distance.signum() == 0 ? 0 : distance.doubleValue() / size.doubleValue());
  }

  /** Returns this result with one more warning. */
  public Result withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new Result(problem, status, evaluation, lowerBound, reason, all, run);
  }
}
