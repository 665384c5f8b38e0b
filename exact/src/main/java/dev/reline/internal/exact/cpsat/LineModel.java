package dev.reline.internal.exact.cpsat;

import static dev.reline.internal.exact.cpsat.SatModel.FALSE;
import static dev.reline.internal.exact.cpsat.SatModel.TRUE;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.exact.cpsat.SatModel.Sum;
import dev.reline.internal.exact.domain.Domains;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The literals of one period's line, under every rule that holds within a period. */
final class LineModel {
  private final SatModel model;
  private final Domains domains;
  private final CompiledProblem problem;
  private final int period;

  /** The highest station that may be open. */
  final int stations;

  final RateModel rate;
  final SetUpModel setUps;

  /** By station and worker, from 0: whether it has that worker. */
  private final int[][] workersAt;

  /** By station, worker and level; made when first asked for, and 0 until then. */
  private final int[][][] workersAtLevel;

  private final int[] earliest;

  // By job, and by station from the job's earliest on.
  private final int[][] upTo;
  private final int[][] at;

  /** Takes the most that a plan may pay for its paces, and a plan as a hint. */
  LineModel(SatModel model, Domains domains, int period, long room, @Nullable Schedule plan) {
    Line hint = plan == null ? null : plan.line(period);
    this.model = model;
    this.domains = domains;
    this.period = period;
    problem = domains.problem;
    stations = Math.max(0, domains.lastStation(period));
    workersAt = new int[stations + 1][0];
    earliest = new int[problem.jobs];
    upTo = new int[problem.jobs][];
    at = new int[problem.jobs][];
    addStations(hint);
    for (int job = 0; job < problem.jobs; job++) {
      addJob(job, hint == null ? 0 : hint.station[job]);
    }
    rate = new RateModel(model, problem, period, room, plan == null ? List.of() : plan.paces());
    workersAtLevel = new int[stations + 1][][];
    Arrays.setAll(workersAtLevel, k -> new int[workersAt[k].length][rate.levels.size()]);
    for (int k = 1; k <= stations; k++) {
      for (int position = 0; position < rate.levels.capacities(); position++) {
        new CapacityRows(model, domains, period, this, position).add(k);
      }
    }
    setUps = new SetUpModel(model, problem.setUps, this, domains.mostWorkplaces(period));
  }

  int open(int station) {
    return ofWorkers(station, 1);
  }

  /** Returns the literal "the station has at least so many workers". */
  int ofWorkers(int station, int workers) {
    return workers > mostWorkers(station) ? FALSE : workersAt[station][workers - 1];
  }

  /** Returns the literal "it has that worker, and the cycle time reaches this level". */
  int ofWorkers(int station, int worker, int level) {
    int[] known = workersAtLevel[station][worker - 1];
    if (known[level] == 0) {
      known[level] = model.both(ofWorkers(station, worker), rate.reaches(level));
    }
    return known[level];
  }

  int mostWorkers(int station) {
    return station > stations ? 0 : workersAt[station].length;
  }

  /** Returns the literal "the job stands at this station". */
  int at(int job, int station) {
    int index = station - earliest[job];
    return index < 0 || index >= at[job].length ? FALSE : at[job][index];
  }

  /** Returns the literal "the job stands at this station or an earlier one". */
  int upTo(int job, int station) {
    int index = station - earliest[job];
    return index < 0 ? FALSE : index >= upTo[job].length ? TRUE : upTo[job][index];
  }

  int earliest(int job) {
    return earliest[job];
  }

  int latest(int job) {
    return earliest[job] + at[job].length - 1;
  }

  /** Makes this line and another have the same stations, workers and jobs. */
  void equate(LineModel other) {
    for (int k = 1; k <= Math.max(stations, other.stations); k++) {
      for (int w = 1; w <= Math.max(mostWorkers(k), other.mostWorkers(k)); w++) {
        model.equate(ofWorkers(k, w), other.ofWorkers(k, w));
      }
      for (int job = 0; job < problem.jobs; job++) {
        model.equate(at(job, k), other.at(job, k));
        model.equate(upTo(job, k), other.upTo(job, k));
      }
    }
  }

  Line decode(IntPredicate holds) {
    int[] station = new int[problem.jobs];
    for (int job = 0; job < problem.jobs; job++) {
      station[job] = earliest[job];
      while (!holds.test(upTo(job, station[job]))) {
        station[job]++;
      }
    }
    return Line.ofWorkers(
        station,
        Arrays.stream(workersAt)
            .mapToInt(workers -> (int) Arrays.stream(workers).filter(holds).count())
            .toArray());
  }

  private void addStations(@Nullable Line hint) {
    Sum count = new Sum();
    Sum workplaces = new Sum();
    for (int k = 1; k <= stations; k++) {
      workersAt[k] = new int[domains.mostWorkers(period, k)];
      for (int i = 0; i < workersAt[k].length; i++) {
        boolean certain = i == 0 && !problem.workerLimits.gaps && k <= domains.least(period);
        workersAt[k][i] = certain ? TRUE : model.newLiteral(hint != null && hint.workers(k) > i);
        workplaces.add(1, workersAt[k][i]);
        if (i > 0) {
          model.clause(~workersAt[k][i], workersAt[k][i - 1]);
        }
      }
      count.add(1, open(k));
      if (!problem.workerLimits.gaps && k > 1) {
        model.clause(~open(k), open(k - 1));
      }
    }
    model.within(count, domains.least(period), domains.most(period));
    if (problem.has(Shape.WORKERS)) {
      model.within(workplaces, domains.leastWorkplaces(period), domains.mostWorkplaces(period));
    }
  }

  private void addJob(int job, int hint) {
    int first = domains.earliest(period, job);
    int size = Math.max(0, domains.latest(period, job) - first + 1);
    earliest[job] = first;
    upTo[job] = new int[size];
    at[job] = new int[size];
    for (int i = 0; i < size; i++) {
      int k = first + i;
      int before = upTo(job, k - 1);
      if (!domains.allows(period, job, k)) {
        upTo[job][i] = before;
        at[job][i] = FALSE;
        continue;
      }
      upTo[job][i] = i == size - 1 ? TRUE : model.newLiteral(hint <= k);
      if (before == FALSE || upTo[job][i] == TRUE) {
        at[job][i] = model.both(~before, upTo[job][i]);
      } else {
        at[job][i] = model.newLiteral(hint == k);
        model.exactlyOne(before, at[job][i], ~upTo[job][i]);
      }
      if (problem.workerLimits.gaps) {
        model.clause(~at[job][i], open(k));
      } else {
        model.clause(before, open(k + domains.tail(period, job) - 1));
      }
    }
    model.exactlyOne(at[job]);
    for (int predecessor : problem.graph.predecessors[job]) {
      for (int k = first; k < latest(predecessor); k++) {
        model.clause(~upTo(job, k), upTo(predecessor, k));
      }
    }
  }
}
