package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.PlacementCosts;
import java.util.Arrays;

/**
 * Placement costs, summed over each stage. A slot lists the few stations at which it pays less than
 * elsewhere. Standing there also earns a small reward that is no cost, so that ties go that way.
 */
final class PlacementTerm implements StationTerm {
  /** That reward for a whole horizon, in typical move costs. */
  private static final double TIE = KernelParameters.DEFAULT.tie();

  private final SearchState state;
  private final int stages;

  /** By slot: where its entries begin; they end where those of the next begin. */
  private final int[] start;

  // By entry: a station, what the job saves there, and its tasks and periods that are agreed there.
  private final int[] station;
  private final long[] saving;
  private final int[] agreed;

  private final double tie;

  /** What the jobs would pay if none stood where it is agreed. */
  private final long whole;

  PlacementTerm(SearchState state) {
    this.state = state;
    stages = state.stages;
    CompiledProblem problem = state.problem;
    PlacementCosts costs = problem.placementCosts;
    start = new int[state.station.length + 1];
    int most =
        Arrays.stream(problem.graph.members).mapToInt(tasks -> tasks.length).sum()
            * problem.periods;
    station = new int[most];
    saving = new long[most];
    agreed = new int[most];
    int end = 0;
    for (int slot = 0; slot < state.station.length; slot++) {
      for (int t = state.plan.first(slot % stages); t < state.plan.end(slot % stages); t++) {
        for (int task : problem.graph.members[slot / stages]) {
          int number = costs.ofTask(task, t);
          if (number != PlacementCosts.NONE) {
            int entry = start[slot];
            while (entry < end && station[entry] != number) {
              entry++;
            }
            end = Math.max(end, entry + 1);
            station[entry] = number;
            saving[entry] += costs.rate(t);
            agreed[entry]++;
          }
        }
      }
      start[slot + 1] = end;
    }
    whole = Arrays.stream(saving, 0, end).sum();
    tie = TIE * Annealer.typicalMoveCost(problem) / problem.periods;
  }

  @Override
  public boolean concerns(int job) {
    return start[(job + 1) * stages] > start[job * stages];
  }

  @Override
  public long cost(int job, int first, int last, int number, int sign) {
    long saved = 0;
    for (int entry = start[job * stages + first]; entry < start[job * stages + last + 1]; entry++) {
      saved += saving[entry] & Masks.equal(station[entry], number);
    }
    return -sign * saved;
  }

  @Override
  public double penalty(int job, int first, int last, int number, int sign) {
    int kept = 0;
    for (int entry = start[job * stages + first]; entry < start[job * stages + last + 1]; entry++) {
      kept += agreed[entry] & Masks.equal(station[entry], number);
    }
    return -sign * kept * tie;
  }

  @Override
  public int attraction(int job, int stage, MoveRange window, long bits) {
    int slot = job * stages + stage;
    int count = start[slot + 1] - start[slot];
    int number = count == 0 ? 0 : station[start[slot] + RandomNumbers.below(count, bits)];
    return number > state.width ? 0 : number;
  }

  @Override
  public long total() {
    long total = whole;
    for (int slot = 0; slot < state.station.length; slot++) {
      for (int entry = start[slot]; entry < start[slot + 1]; entry++) {
        total -= station[entry] == state.station[slot] ? saving[entry] : 0;
      }
    }
    return total;
  }

  /** Returns how many tasks stand where they are agreed, in all periods. */
  long kept() {
    long kept = 0;
    for (int slot = 0; slot < state.station.length; slot++) {
      for (int entry = start[slot]; entry < start[slot + 1]; entry++) {
        kept += station[entry] == state.station[slot] ? agreed[entry] : 0;
      }
    }
    return kept;
  }

  /** Its deltas do not depend on where other jobs stand. */
  @Override
  public StationTerm on(SearchState view, boolean leading) {
    return this;
  }
}
