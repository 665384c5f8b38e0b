package dev.reline.internal.common.rules;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.model.CycleTime;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.Remedy;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A station has no more workers than it may. */
record WorkerLimitRule(Problem problem, TaskTimes times) implements Rule {
  /** Up to this station, each is tried as the only one to get more workers. */
  private static final int SINGLED_OUT = 200;

  @Override
  public void state(Statement statement) {
    statement.mostWorkers =
        allowed().values().stream().mapToInt(BigDecimal::intValueExact).toArray();
  }

  /** Goes up to one more worker than any station may have, or to what the longest job needs. */
  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.WORKERS;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {

    int fewest = Collections.min(allowed().values()).intValueExact();
    int most = Collections.max(allowed().values()).intValueExact() + 1;
    for (int t = 0; t < problem.periods().size() && problem.load().high().signum() > 0; t++) {
      TaskTimes.Row mean = times.mean(t);
      CycleTime cycle = problem.periods().get(t).cycleTime();
      BigDecimal needed =
          BigDecimal.valueOf(mean.longest(jobs))
              .multiply(cycle.divisor())
              .divide(
                  cycle.time().multiply(problem.load().high()).multiply(mean.steps()),
                  0,
                  RoundingMode.CEILING);
      most = Math.max(most, needed.min(BigDecimal.valueOf(Limits.WORKERS)).intValueExact());
    }
    int steps = Math.min(most, Limits.WORKERS) - fewest;
    return steps == 0
        ? List.of()
        : List.of(
            new Relaxation(
                "",
                steps,
                (variant, step) ->
                    allow(
                        variant,
                        allowed().values().stream()
                            .map(BigDecimal.valueOf(fewest + step)::max)
                            .toList()),
                step -> advice(fewest + step, "every station"),
                step -> atOneStation(fewest + step)));
  }

  private List<Relaxation> atOneStation(int workers) {
    return IntStream.rangeClosed(1, Math.min(SINGLED_OUT, problem.highestStation()))
        .filter(station -> allowed().at(station).intValueExact() < workers)
        .mapToObj(
            station ->
                Relaxation.toggle(
                    "",
                    advice(workers, "station " + station),
                    variant -> allow(variant, station, workers)))
        .toList();
  }

  private static void allow(Variant variant, int station, int workers) {
    Series now = variant.stations.maxWorkers();
    allow(
        variant,
        IntStream.rangeClosed(1, Math.max(station + 1, now.values().size()))
            .mapToObj(k -> k == station ? BigDecimal.valueOf(workers) : now.at(k))
            .toList());
  }

  private static void allow(Variant variant, List<BigDecimal> workers) {
    variant.stations = variant.stations.withMaxWorkers(new Series(workers));
  }

  private static String advice(int workers, String place) {
    return "allow " + workers + " workers at " + place + " (Max workers)";
  }

  private Series allowed() {
    return problem.stations().maxWorkers();
  }
}
