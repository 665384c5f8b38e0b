package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A Timefold move: some jobs take other stations, and some stations open or close. */
final class Rearrangement extends AbstractMove<LinePlan> {
  private record Placing(Assignment assignment, int station) {}

  private record Switch(StationOpening place, boolean open) {}

  private final List<Placing> placings = new ArrayList<>();
  private final List<Switch> switches = new ArrayList<>();

  /** Returns the move that turns a plan into a schedule within its reach. */
  static Rearrangement toward(LinePlan plan, Schedule schedule) {
    Rearrangement move = new Rearrangement();
    for (int t = 0; t < plan.problem.periods; t++) {
      Line line = schedule.line(t);
      for (int job = 0; job < plan.problem.jobs; job++) {
        move.place(plan.assignment(t, job), line.station[job]);
      }
      for (int number = 1; number <= plan.reach; number++) {
        move.set(plan.workplace(t, number), Arrays.binarySearch(line.open, number) >= 0);
      }
    }
    return move;
  }

  void place(Assignment assignment, int station) {
    if (assignment.station() != station) {
      placings.add(new Placing(assignment, station));
    }
  }

  void set(StationOpening place, boolean open) {
    if (place.open() != open) {
      switches.add(new Switch(place, open));
    }
  }

  boolean isEmpty() {
    return placings.isEmpty() && switches.isEmpty();
  }

  /** An empty move is doable too, or Timefold would give up where few changes are possible. */
  @Override
  public boolean isMoveDoable(ScoreDirector<LinePlan> director) {
    return true;
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<LinePlan> director) {
    for (Placing placing : placings) {
      director.beforeVariableChanged(placing.assignment, Assignment.STATION);
      placing.assignment.moveTo(placing.station);
      director.afterVariableChanged(placing.assignment, Assignment.STATION);
    }
    for (Switch change : switches) {
      director.beforeVariableChanged(change.place, StationOpening.OPEN);
      change.place.open(change.open);
      director.afterVariableChanged(change.place, StationOpening.OPEN);
    }
  }

  @Override
  public String toString() {
    return placings + " " + switches;
  }
}
