package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.heuristics.construct.Recut;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Closes one station and opens another. Those between may slide along, each keeping its jobs. */
final class Exchange extends Perturbation {
  @Override
  void change(Line[] lines, int first, int end, Input input) {
    CompiledProblem problem = input.estimates().problem;
    SplittableRandom random = input.random();
    Line line = lines[first];
    if (line.open.length >= problem.highest) {
      return;
    }
    BitSet open = Resize.setOf(line);
    int opened = Resize.closedStation(problem, open, random);
    int insertion = -Arrays.binarySearch(line.open, opened) - 1;
    int near = Math.max(0, Math.min(line.open.length - 1, insertion + random.nextInt(-2, 2)));
    int closed = line.open[random.nextBoolean() ? near : random.nextInt(line.open.length)];
    open.set(opened);
    open.clear(closed);
    int[] numbers = open.stream().toArray();
    boolean slides = random.nextBoolean();
    int[] workersAt = new int[open.length()];
    for (int i = 0; i < numbers.length; i++) {
      workersAt[numbers[i]] =
          line.workersAt[slides ? line.open[i] : numbers[i] == opened ? closed : numbers[i]];
    }
    int[] wish =
        slides
            ? Arrays.stream(line.station)
                .map(station -> numbers[Arrays.binarySearch(line.open, station)])
                .toArray()
            : line.station;
    Arrays.fill(lines, first, end, Recut.ofWorkers(problem, wish, workersAt));
  }

  @Override
  public boolean supports(CompiledProblem problem) {
    return problem.workerLimits.gaps;
  }

  @Override
  public double weight() {
    return 2;
  }
}
