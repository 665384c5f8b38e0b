package dev.reline.internal.common.compiled;

import java.util.List;

/** A plan in compiled terms: one line for each period. Periods may share a line. */
public record Schedule(List<Line> lines) {
  public Schedule {
    lines = List.copyOf(lines);
  }

  public Line line(int period) {
    return lines.get(period);
  }
}
