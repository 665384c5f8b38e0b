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
 * @param run how the solve went; empty for a stored plan
 * @param typedReason why there is no plan, and what change would give one
 * @param typedWarnings what the user should know besides
 */
public record Result(
    Problem problem,
    Status status,
    Optional<Evaluation> evaluation,
    Optional<BigDecimal> lowerBound,
    Optional<Run> run,
    Optional<Reason> typedReason,
    List<Warning> typedWarnings) {

  /** Copies the list. */
  public Result {
    typedWarnings = List.copyOf(typedWarnings);
  }

  /** Takes the reason and the warnings as plain text. */
  public Result(
      Problem problem,
      Status status,
      Optional<Evaluation> evaluation,
      Optional<BigDecimal> lowerBound,
      Optional<String> reason,
      List<String> warnings,
      Optional<Run> run) {
    this(
        problem,
        status,
        evaluation,
        lowerBound,
        run,
        reason.map(
            text ->
                Reason.of(
                    status == Status.INFEASIBLE ? Reason.Kind.INFEASIBLE : Reason.Kind.OTHER,
                    text)),
        warnings.stream().map(text -> new Warning(Warning.Kind.OTHER, text)).toList());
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

  /** Returns why there is no plan, and what change would give one, as one message. */
  public Optional<String> reason() {
    return typedReason.map(Reason::text);
  }

  /** Returns the texts of the warnings. */
  public List<String> warnings() {
    return typedWarnings.stream().map(Warning::text).toList();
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

  /** Returns this result with one more warning, of the kind {@link Warning.Kind#OTHER}. */
  public Result withWarning(String warning) {
    return withWarnings(List.of(new Warning(Warning.Kind.OTHER, warning)));
  }

  /** Returns this result with more warnings after its own. */
  public Result withWarnings(List<Warning> more) {
    List<Warning> all = Stream.concat(typedWarnings.stream(), more.stream()).toList();
    return new Result(problem, status, evaluation, lowerBound, run, typedReason, all);
  }

  /** Returns this result with another reason. */
  public Result withReason(Reason reason) {
    return new Result(
        problem, status, evaluation, lowerBound, run, Optional.of(reason), typedWarnings);
  }
}
