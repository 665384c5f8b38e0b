package dev.reline.internal.exact.cpsat;

import static dev.reline.internal.exact.cpsat.SatModel.FALSE;
import static dev.reline.internal.exact.cpsat.SatModel.TRUE;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.exact.cpsat.SatModel.Sum;
import dev.reline.internal.exact.domain.Domains;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The literals of one period's line, under every rule that holds within a period. */
final class LineModel {
  private final SatModel model;
  private final Domains domains;
  private final CompiledProblem problem;
  private final int period;

  /** The highest station that may be open. */
  final int stations;

  private final int[] open;
  private final int[] earliest;

  // By job, and by station from the job's earliest on.
  private final int[][] upTo;
  private final int[][] at;

  LineModel(SatModel model, Domains domains, int period, @Nullable Line hint) {
    this.model = model;
    this.domains = domains;
    this.period = period;
    problem = domains.problem;
    stations = Math.max(0, domains.lastStation(period));
    open = new int[stations + 1];
    earliest = new int[problem.jobs];
    upTo = new int[problem.jobs][];
    at = new int[problem.jobs][];
    addStations(hint);
    for (int job = 0; job < problem.jobs; job++) {
      addJob(job, hint == null ? 0 : hint.station[job]);
    }
    for (int station = 1; station <= stations; station++) {
      addLoad(station);
      if ((double) stations * Math.max(problem.low[period], high()) <= Limits.EXACT_SUM) {
        addShareOfWork(station);
        addWorkUpTo(station);
      }
      for (int[] group : problem.placement.apart) {
        int k = station;
        model.atMostOne(Arrays.stream(group).map(job -> at(job, k)).toArray());
      }
    }
  }

  int open(int station) {
    return station > stations ? FALSE : open[station];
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

  Line decode(IntPredicate holds) {
    int[] station = new int[problem.jobs];
    for (int job = 0; job < problem.jobs; job++) {
      station[job] = earliest[job];
      while (!holds.test(upTo(job, station[job]))) {
        station[job]++;
      }
    }
    return new Line(
        station, IntStream.rangeClosed(1, stations).filter(k -> holds.test(open[k])).toArray());
  }

  private void addStations(@Nullable Line hint) {
    Sum count = new Sum();
    for (int k = 1; k <= stations; k++) {
      boolean certain = !problem.staffing.gaps && k <= domains.least(period);
      open[k] =
          certain ? TRUE : model.newLiteral(hint != null && Arrays.binarySearch(hint.open, k) >= 0);
      count.add(1, open[k]);
      if (!problem.staffing.gaps && k > 1) {
        model.clause(~open[k], open[k - 1]);
      }
    }
    model.within(count, domains.least(period), domains.most(period));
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
      if (problem.staffing.gaps) {
        model.clause(~at[job][i], open[k]);
      } else {
        model.clause(before, open[k + domains.tail(period, job) - 1]);
      }
    }
    model.exactlyOne(at[job]);
    for (int predecessor : problem.graph.predecessors[job]) {
      for (int k = first; k < latest(predecessor); k++) {
        model.clause(~upTo(job, k), upTo(predecessor, k));
      }
    }
  }

  private void addLoad(int station) {
    model.atMost(work(job -> at(job, station)).add(-high(), open[station]), 0);
    model.atLeast(work(job -> at(job, station)).add(-problem.low[period], open[station]), 0);
  }

  /**
   * Implied by the loads: a station takes what the others cannot, and leaves them what they need.
   */
  private void addShareOfWork(int station) {
    long low = problem.low[period];
    long total = problem.totalTime[period];
    if (total - (domains.least(period) - 1) * high() > low) {
      model.atLeast(loadAndOthers(station, high()), total);
    }
    if (total - (domains.most(period) - 1) * low < high()) {
      model.atMost(loadAndOthers(station, low), total);
    }
  }

  /** Returns a station's load, plus a weight for each other open station. */
  private Sum loadAndOthers(int station, long weight) {
    Sum sum = work(job -> at(job, station));
    for (int k = 1; k <= stations; k++) {
      sum.add(k == station ? 0 : weight, open[k]);
    }
    return sum;
  }

  /**
   * Implied by the loads: the work up to a station fits those open up to it, and so does the rest.
   */
  private void addWorkUpTo(int station) {
    long low = problem.low[period];
    long total = problem.totalTime[period];
    model.atMost(workUpTo(station, -high(), 1, station), 0);
    model.atLeast(workUpTo(station, -low, 1, station), 0);
    model.atLeast(workUpTo(station, high(), station + 1, stations), total);
    model.atMost(workUpTo(station, low, station + 1, stations), total);
  }

  /** Returns the work up to a station, plus a weight for each open station of a range. */
  private Sum workUpTo(int station, long weight, int from, int to) {
    Sum sum = work(job -> upTo(job, station));
    for (int k = from; k <= to; k++) {
      sum.add(weight, open[k]);
    }
    return sum;
  }

  private Sum work(IntUnaryOperator literalOfJob) {
    Sum sum = new Sum();
    for (int job = 0; job < problem.jobs; job++) {
      sum.add(problem.time[period][job], literalOfJob.applyAsInt(job));
    }
    return sum;
  }

  private long high() {
    return problem.high[period];
  }
}
