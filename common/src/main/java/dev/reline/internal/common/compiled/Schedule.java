package dev.reline.internal.common.compiled;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plan in compiled terms: one line for each period. Periods may share a line.
 *
 * @param paces one for each period; empty where the problem has no paces, or they are yet to be
 *     chosen
 */
public record Schedule(List<Line> lines, List<PeriodPace> paces) {
  public Schedule {
    lines = List.copyOf(lines);
    paces = List.copyOf(paces);
  }

  public Schedule(List<Line> lines) {
    this(lines, List.of());
  }

  /** Returns other lines at these paces. */
  public Schedule withLines(List<Line> other) {
    return new Schedule(other, paces);
  }

  public Schedule withPaces(List<PeriodPace> other) {
    return new Schedule(lines, other);
  }

  public Line line(int period) {
    return lines.get(period);
  }

  /** Returns how many tasks change station, in all periods. */
  public long moves(MoveCosts costs) {
    return IntStream.range(0, lines.size())
        .mapToLong(t -> costs.countBetween(t == 0 ? null : line(t - 1), line(t)))
        .sum();
  }

  /** Returns how many stations have several workers, in all periods. */
  public long parallelStations() {
    return lines.stream()
        .flatMapToInt(line -> Arrays.stream(line.workersAt))
        .filter(workers -> workers > 1)
        .count();
  }
}
