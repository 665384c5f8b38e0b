package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import java.util.ArrayList;
import java.util.List;

/** When the line changes, and how many workers it has in between. */
record Profile(List<Run> runs) {
  /** Periods {@code first} to {@code end - 1} share a line of {@code count} workers. */
  record Run(int first, int end, int count) {}

  /** Tells whether no period's counts differ by more than one in a hundred. */
  boolean isCloseTo(Profile other) {
    return runs.stream()
        .allMatch(
            mine ->
                other.runs.stream()
                    .filter(theirs -> theirs.first() < mine.end() && mine.first() < theirs.end())
                    .allMatch(
                        theirs -> 100 * Math.abs(mine.count() - theirs.count()) <= mine.count()));
  }

  static Profile of(Schedule schedule) {
    List<Run> runs = new ArrayList<>();
    int first = 0;
    for (int t = 1; t <= schedule.lines().size(); t++) {
      int count = schedule.line(first).workplaces;
      if (t == schedule.lines().size() || schedule.line(t).workplaces != count) {
        runs.add(new Run(first, t, count));
        first = t;
      }
    }
    return new Profile(runs);
  }
}
