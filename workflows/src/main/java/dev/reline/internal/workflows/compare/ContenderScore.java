package dev.reline.internal.workflows.compare;

import dev.reline.result.Run;
import dev.reline.result.Status;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How one contender did on all problems and seeds.
 *
 * @param contender who
 * @param runs its solves
 * @param plans those that found a plan
 * @param optimaKnown those on a problem whose optimum is proven
 * @param optimaFound those that reached it
 * @param proofs those that proved optimality or infeasibility themselves
 * @param meanGap over its plans of problems whose optimum is proven
 * @param worstGap likewise
 * @param meanGapToBound over its other plans
 * @param firstPlan mean time to the first plan, of the solves that found one
 * @param bestPlan mean time to the best plan, likewise
 * @param proof mean time to the proof, of the solves that have one
 * @param total the time of all its solves
 */
public record ContenderScore(
    Contender contender,
    int runs,
    long plans,
    long optimaKnown,
    long optimaFound,
    long proofs,
    Optional<Double> meanGap,
    Optional<Double> worstGap,
    Optional<Double> meanGapToBound,
    Optional<Duration> firstPlan,
    Optional<Duration> bestPlan,
    Optional<Duration> proof,
    Duration total) {
  /** Sums up each contender, in the order in which they ran. */
  public static List<ContenderScore> of(List<ContenderRun> trials) {
    return trials.stream()
        .map(ContenderRun::contender)
        .distinct()
        .map(
            contender ->
                of(
                    contender,
                    trials.stream().filter(trial -> trial.contender() == contender).toList()))
        .toList();
  }

  private static ContenderScore of(Contender contender, List<ContenderRun> own) {
    List<Double> gaps =
        own.stream()
            .filter(ContenderRun::optimumKnown)
            .flatMap(trial -> trial.gap().stream())
            .toList();
    List<Double> toBound =
        own.stream()
            .filter(trial -> !trial.optimumKnown())
            .flatMap(trial -> trial.gap().stream())
            .toList();
    return new ContenderScore(
        contender,
        own.size(),
        own.stream().filter(trial -> trial.cost().isPresent()).count(),
        own.stream().filter(ContenderRun::optimumKnown).count(),
        gaps.stream().filter(gap -> gap == 0).count(),
        own.stream()
            .filter(
                trial -> trial.status() == Status.OPTIMAL || trial.status() == Status.INFEASIBLE)
            .count(),
        mean(gaps),
        gaps.stream().max(Comparator.naturalOrder()),
        mean(toBound),
        meanTime(own, Run::firstPlan),
        meanTime(own, Run::bestPlan),
        meanTime(own, Run::proof),
        own.stream().map(trial -> trial.run().elapsed()).reduce(Duration.ZERO, Duration::plus));
  }

  static Optional<Double> mean(List<Double> values) {
    return values.stream().reduce(Double::sum).map(sum -> sum / values.size());
  }

  static Optional<Duration> meanTime(
      List<ContenderRun> trials, Function<Run, Optional<Duration>> time) {
    List<Duration> times =
        trials.stream().flatMap(trial -> time.apply(trial.run()).stream()).toList();
    return times.stream().reduce(Duration::plus).map(sum -> sum.dividedBy(times.size()));
  }
}
