package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.rules.streams.TaskAssignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Timefold move: some jobs take other stations, and some stations other numbers of workers. */
final class Rearrangement extends AbstractMove<LinePlan> {
  record Placing(int period, int job, int station) {}

  record Workers(int period, int station, int workers) {}

  final List<Placing> placings = new ArrayList<>();
  final List<Workers> workerChanges = new ArrayList<>();

  /** Returns the move that turns a plan into a schedule within its reach. */
  static Rearrangement toward(LinePlan plan, Schedule schedule) {
    Rearrangement move = new Rearrangement();
    for (int t = 0; t < plan.problem.periods; t++) {
      move.adopt(plan.flat(), t, schedule.line(t).station, schedule.line(t).workersAt);
    }
    return move;
  }

  /** Gives a period these stations by job, and these workers by station. */
  void adopt(FlatPlan plan, int t, int[] station, int[] workers) {
    for (int job = 0; job < station.length; job++) {
      if (plan.station[t][job] != station[job]) {
        place(t, job, station[job]);
      }
    }
    for (int number = 1; number < plan.workers[t].length; number++) {
      int wanted = number < workers.length ? workers[number] : 0;
      if (plan.workers[t][number] != wanted) {
        workersAt(t, number, wanted);
      }
    }
  }

  void place(int period, int job, int station) {
    placings.add(new Placing(period, job, station));
  }

  void workersAt(int period, int station, int workers) {
    workerChanges.add(new Workers(period, station, workers));
  }

  /** Returns what the move makes of a schedule. */
  Schedule applied(Schedule schedule) {
    int size = 1 + workerChanges.stream().mapToInt(Workers::station).max().orElse(0);
    int[][] station =
        schedule.lines().stream().map(line -> line.station.clone()).toArray(int[][]::new);
    int[][] workers =
        schedule.lines().stream()
            .map(line -> Arrays.copyOf(line.workersAt, Math.max(size, line.workersAt.length)))
            .toArray(int[][]::new);
    placings.forEach(placing -> station[placing.period][placing.job] = placing.station);
    workerChanges.forEach(change -> workers[change.period][change.station] = change.workers);
    return schedule.withLines(
        IntStream.range(0, station.length)
            .mapToObj(t -> Line.ofWorkers(station[t], workers[t]))
            .toList());
  }

  boolean isEmpty() {
    return placings.isEmpty() && workerChanges.isEmpty();
  }

  /** An empty move is doable too, or Timefold would give up where few changes are possible. */
  @Override
  public boolean isMoveDoable(ScoreDirector<LinePlan> director) {
    return true;
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<LinePlan> director) {
    LinePlan plan = director.getWorkingSolution();
    plan.flat().note(this);
    for (Placing placing : placings) {
      Assignment assignment = plan.assignment(placing.period, placing.job);
      set(director, assignment, "station", placing.station);
      for (TaskAssignment follower : assignment.followers) {
        set(director, follower, "station", placing.station);
      }
    }
    for (Workers change : workerChanges) {
      set(
          director,
          plan.opening(change.period, change.station),
          "workers",
          change.workers == 0 ? null : change.workers);
    }
  }

  /** The planning model is public, and has no setters. */
  private static void set(
      ScoreDirector<LinePlan> director, Object entity, String variable, @Nullable Integer value) {
    VariableDescriptorAwareScoreDirector<LinePlan> aware =
        (VariableDescriptorAwareScoreDirector<LinePlan>) director;
    aware.changeVariableFacade(
        aware.getSolutionDescriptor().findVariableDescriptorOrFail(entity, variable),
        entity,
        value);
  }

  @Override
  public String toString() {
    return placings + " " + workerChanges;
  }
}
