package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.model.CycleTime;
import dev.reline.model.Plan;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The best checked line so far: by its cycle time, then its squared loads, then its moves. */
final class BestLine {
  /**
   * A line and its exact measures.
   *
   * @param squares the sum of the workers' squared loads in steps, times {@link #multiple}
   */
  record Rated(Line line, CycleTime cycle, BigInteger squares, int moves) {}

  private static final Comparator<Rated> ORDER =
      Comparator.comparing(Rated::cycle, Cycles.BY_LENGTH)
          .thenComparing(Rated::squares)
          .thenComparingInt(Rated::moves);

  /** A multiple of every number of workers that a station may have. */
  final BigInteger multiple;

  private final LineRules rules;
  private final BiPredicate<Plan.Layout, CycleTime> valid;
  private @Nullable Rated best;

  /**
   * @param valid checks a line, given the shortest cycle time that it keeps
   */
  BestLine(LineRules rules, BiPredicate<Plan.Layout, CycleTime> valid) {
    this.rules = rules;
    this.valid = valid;
    multiple =
        IntStream.rangeClosed(1, Math.min(rules.workplaces, rules.low.length - 1))
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
  }

  Optional<Rated> get() {
    return Optional.ofNullable(best);
  }

  /** Takes a line if it is better and valid, and tells whether it was. */
  boolean offer(Line line) {
    if (line.workplaces != rules.workplaces) {
      return false;
    }
    Rated rated =
        new Rated(
            line,
            rules.grid.of(line),
            squares(line),
            rules.problem.moveCosts.countBetween(null, line));
    if ((best != null && ORDER.compare(rated, best) >= 0)
        || !valid.test(layout(line), rated.cycle())) {
      return false;
    }
    best = rated;
    return true;
  }

  Plan.Layout layout(Line line) {
    return rules.problem.decode(new Schedule(List.of(line))).periods().get(0);
  }

  private BigInteger squares(Line line) {
    long[] load = new long[line.last() + 1];
    for (int job = 0; job < line.station.length; job++) {
      load[line.station[job]] += rules.time[job] / rules.step;
    }
    return Arrays.stream(line.open)
        .mapToObj(
            at ->
                BigInteger.valueOf(load[at])
                    .pow(2)
                    .multiply(multiple)
                    .divide(BigInteger.valueOf(line.workers(at))))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
