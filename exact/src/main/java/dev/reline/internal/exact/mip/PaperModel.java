package dev.reline.internal.exact.mip;

import static dev.reline.internal.exact.mip.LinearModel.ONE;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_LEAST;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_MOST;
import static dev.reline.internal.exact.mip.LinearModel.Sense.EQUAL;
import static dev.reline.internal.exact.mip.LinearModel.ZERO;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.MoveCosts;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.domain.PaceLevels;
import dev.reline.internal.exact.mip.LinearModel.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The formulation of Silva Júnior, Miranda Júnior and Conceição (2010), with workers and the other
 * shapes added. Rows carry the paper's equation numbers; F1-2 to F1-9 are F2-2 to F2-9 for one
 * period. Names count stations, jobs and periods from 1, in the paper's order k, j, t.
 */
public final class PaperModel {
  /** A job shorter than this share of a station could slip past a solver's tolerance in F2-3. */
  private static final double NEGLIGIBLE = 1e-3;

  public final LinearModel linear = new LinearModel();

  private final Domains domains;
  private final CompiledProblem problem;

  /** By period. */
  private final WorkplaceColumns[] workersAt;

  private final PaceColumns[] paces;

  /** By period, job and station from the job's earliest on. */
  private final int[][][] x;

  private PaperModel(Domains domains, Budget budget) {
    this.domains = domains;
    problem = domains.problem;
    workersAt = new WorkplaceColumns[problem.periods];
    x = new int[problem.periods][problem.jobs][];
    paces = new PaceColumns[problem.periods];
    SetUpRows setUps = new SetUpRows(linear, problem.setUps);
    for (int t = 0; t < problem.periods && !budget.exhausted(); t++) {
      workersAt[t] = new WorkplaceColumns(linear, domains, t);
      for (int job = 0; job < problem.jobs; job++) {
        addJob(t, job);
      }
      paces[t] = new PaceColumns(linear, problem, t, workersAt[t], t == 0 ? null : paces[t - 1]);
      for (int k = 1; k <= workersAt[t].stations; k++) {
        addLoad(t, k);
        for (int position = 1; position < paces[t].levels.capacities(); position++) {
          addCapacity(t, k, position);
        }
      }
      addMoves(t);
      int period = t;
      setUps.add(t, workersAt[t], (job, k) -> x(period, job, k));
    }
  }

  public static PaperModel of(Domains domains) {
    return within(domains, Budget.ofWork(Budget.ENDLESS)).orElseThrow();
  }

  /** Returns the model, unless the budget ends while it is built. */
  public static Optional<PaperModel> within(Domains domains, Budget budget) {
    PaperModel model = new PaperModel(domains, budget);
    if (budget.exhausted()) {
      return Optional.empty();
    }
    new StationRows(model.linear, domains, model.workersAt).add();
    return Optional.of(model);
  }

  /** Returns about how many coefficients the model would have, without building it. */
  public static long size(Domains domains) {
    CompiledProblem problem = domains.problem;
    long size = (12 + 9L * (problem.workerLimits.mostWorkers - 1)) * domains.placings();
    for (int t = 0; t < problem.periods; t++) {
      long further = problem.capacities.further(t).size();
      long ofWorker =
          30
              + 10L * problem.setUps.kinds
              + (8 + further) * PaceLevels.count(problem, t, Limits.EXACT_SUM);
      long needs = 3L * Arrays.stream(problem.setUps.needs).map(Long::bitCount).sum();
      size +=
          (ofWorker * problem.workerLimits.mostWorkers + domains.furtherTerms(t) + needs)
              * domains.lastStation(t);
      for (int job = 0; job < problem.jobs; job++) {
        for (int before : problem.graph.predecessors[job]) {
          long rows = Math.max(0, domains.latest(t, before) - domains.earliest(t, job));
          size += rows * (rows / 2 + 2 + domains.earliest(t, job) - domains.earliest(t, before));
        }
      }
    }
    return size;
  }

  /** Returns the number of variables with no reduction at all, without building that model. */
  public static long unreducedVariables(CompiledProblem problem) {
    long stations = problem.highest;
    long placings = stations * problem.jobs;
    // x in each period and m between periods; y, e and f for each station.
    long lines = placings * (2L * problem.periods - 1) + 3 * stations * problem.periods;
    // z for each further worker, and what that worker learns.
    long further =
        (problem.workerLimits.mostWorkplaces - stations) * (1 + problem.jobs) * problem.periods;
    // r and q for each rate, the lots, and u and its installation for each kind.
    long workplaces = problem.workerLimits.mostWorkplaces;
    Cycles cycles = problem.paces.cycles;
    long additions = problem.setUps.kinds;
    for (int t = 0; t < problem.periods; t++) {
      additions += (1 + workplaces) * PaceLevels.count(problem, t, Limits.EXACT_SUM);
      additions +=
          cycles.chosen() ? problem.paces.shifts + cycles.mostStock(t) + cycles.mostShortage(t) : 0;
      additions += 2 * workplaces * problem.setUps.kinds;
    }
    return lines + further + additions + StationRows.unreducedVariables(problem);
  }

  /** Reads a schedule from the values of the variables, rounding them. It may be invalid. */
  public Schedule decode(double[] values) {
    IntPredicate holds =
        variable -> variable == ONE || (variable != ZERO && values[variable] > 0.5);
    List<Line> lines = new ArrayList<>();
    for (int period = 0; period < problem.periods; period++) {
      int t = period;
      int[] station = new int[problem.jobs];
      Arrays.setAll(
          station,
          job ->
              IntStream.rangeClosed(1, workersAt[t].stations)
                  .filter(k -> holds.test(x(t, job, k)))
                  .findFirst()
                  .orElse(0));
      lines.add(Line.ofWorkers(station, workersAt[t].decode(holds)));
    }
    return new Schedule(
        lines,
        problem.paces.cycles.chosen()
            ? Arrays.stream(paces).map(pace -> pace.decode(holds)).toList()
            : List.of());
  }

  /** Returns the values that a schedule gives to x, y, z and the pace, by variable. */
  public Map<Integer, Boolean> encode(Schedule schedule) {
    Map<Integer, Boolean> values = new TreeMap<>();
    for (int t = 0; t < problem.periods; t++) {
      Line line = schedule.line(t);
      if (!schedule.paces().isEmpty()) {
        paces[t].encode(schedule.paces(), values);
      }
      for (int k = 1; k <= workersAt[t].stations; k++) {
        for (int w = 1; w <= workersAt[t].mostWorkers(k); w++) {
          values.put(workersAt[t].at(k, w), line.workers(k) >= w);
        }
        for (int job = 0; job < problem.jobs; job++) {
          values.put(x(t, job, k), line.station[job] == k);
        }
      }
    }
    values.remove(ZERO);
    values.remove(ONE);
    return values;
  }

  private int x(int t, int job, int station) {
    int index = station - domains.earliest(t, job);
    return index < 0 || index >= x[t][job].length ? ZERO : x[t][job][index];
  }

  /** F2-2 and F2-4. A station that is not allowed gets no variable. */
  private void addJob(int t, int job) {
    int first = domains.earliest(t, job);
    x[t][job] =
        IntStream.rangeClosed(first, domains.latest(t, job))
            .map(k -> domains.allows(t, job, k) ? linear.binary("x", k, job + 1, t + 1) : ZERO)
            .toArray();
    linear.row(EQUAL, 1, "F2_2", job + 1, t + 1).addAll(1, x[t][job]);
    for (int before : problem.graph.predecessors[job]) {
      // From the predecessor's latest station on, F2-2 implies the row.
      for (int k = first; k < domains.latest(t, before); k++) {
        if (x(t, job, k) != ZERO) {
          Row row =
              linear.row(AT_MOST, 0, "F2_4", before + 1, job + 1, k, t + 1).add(1, x(t, job, k));
          for (int h = domains.earliest(t, before); h <= k; h++) {
            row.add(-1, x(t, before, h));
          }
        }
      }
    }
  }

  /** F2-3, F2-6 and F2-7, on the window rounded inward to whole ticks. */
  private void addLoad(int t, int k) {
    StationCapacity window = problem.capacities.load(t);
    double aim =
        problem
            .source
            .periods()
            .get(t)
            .cycleTime()
            .share(problem.source.load().target())
            .multiply(window.measure.steps())
            .doubleValue();
    PaceColumns pace = paces[t];
    PaceColumns.Figure target =
        (at, w) -> Math.max(at.low(w), Math.min(at.high(k, w), Math.round(aim * w)));
    int excess = linear.continuous("excess", k, t + 1);
    int slack = linear.continuous("slack", k, t + 1);
    Row load =
        pace.add(linear.row(EQUAL, 0, "F2_3", k, t + 1), 0, k, (at, w) -> -target.of(at, w))
            .add(-1, excess)
            .add(1, slack);
    pace.add(
        linear.row(AT_MOST, 0, "F2_6", k, t + 1).add(1, excess),
        0,
        k,
        (at, w) -> target.of(at, w) - at.high(k, w));
    pace.add(
        linear.row(AT_MOST, 0, "F2_7", k, t + 1).add(1, slack),
        0,
        k,
        (at, w) -> at.low(w) - target.of(at, w));
    int open = workersAt[t].at(k, 1);
    long high = window.high(k, workersAt[t].mostWorkers(k));
    for (int job = 0; job < problem.jobs; job++) {
      long time = problem.time[t][job];
      load.add(time, x(t, job, k));
      if (time <= NEGLIGIBLE * high && x(t, job, k) != ZERO && open != ONE) {
        linear.row(AT_MOST, 0, "open", k, job + 1, t + 1).add(1, x(t, job, k)).add(-1, open);
      }
    }
  }

  /** A further capacity, numbered within its period. */
  private void addCapacity(int t, int k, int position) {
    Row row = linear.row(AT_MOST, 0, "capacity", position, k, t + 1);
    paces[t].add(row, position, k, (at, w) -> -at.high(k, w));
    Weights weights = paces[t].levels.capacity(position, 0).weights;
    for (int job : weights.jobs) {
      row.add(weights.of(job), x(t, job, k));
    }
  }

  /** Each worker beyond a station's first learns a job, unless both were there before. */
  private void addTraining(int t, int job, int k) {
    MoveCosts costs = problem.moveCosts;
    int now = x(t, job, k);
    for (int w = 2; w <= workersAt[t].mostWorkers(k) && now != ZERO; w++) {
      long cost = t == 0 ? costs.first(job, k, w) - costs.first(job, k, w - 1) : costs.to(job, k);
      if (cost > 0) {
        int learns = linear.continuous("learns", k, job + 1, w, t + 1);
        linear.charge(cost, learns);
        int[] known =
            t == 0 ? new int[] {ZERO} : new int[] {x(t - 1, job, k), workersAt[t - 1].at(k, w)};
        for (int i = 0; i < known.length; i++) {
          linear
              .row(AT_LEAST, -1, i == 0 ? "new_job" : "new_worker", k, job + 1, w, t + 1)
              .add(1, learns)
              .add(-1, now)
              .add(-1, workersAt[t].at(k, w))
              .add(1, known[i]);
        }
      }
    }
  }

  /** The move terms of F1-1 and F2-10, with F2-11 to F2-13, and the limit on moves. */
  private void addMoves(int t) {
    MoveCosts costs = problem.moveCosts;
    boolean limited = problem.changeLimit[t] != CompiledProblem.UNLIMITED;
    Row moved = linear.row(AT_MOST, limited ? problem.changeLimit[t] : 0, "moves", t + 1);
    for (int job = 0; job < problem.jobs; job++) {
      for (int k = domains.earliest(t, job); k <= domains.latest(t, job); k++) {
        int now = x(t, job, k);
        long cost = t == 0 ? costs.first(job, k) : costs.to(job, k);
        int tasks = !limited ? 0 : t == 0 ? costs.firstCount(job, k) : costs.size(job);
        linear.charge(cost + problem.placementCosts.cost(job, t, k), now);
        moved.add(tasks, now);
        addTraining(t, job, k);
        int before = t == 0 ? ZERO : x(t - 1, job, k);
        if (now != ZERO && before != ZERO) {
          int stays = linear.continuous("m", k, job + 1, t + 1);
          linear.row(AT_MOST, 0, "F2_11", k, job + 1, t + 1).add(1, stays).add(-1, now);
          linear.row(AT_MOST, 0, "F2_12", k, job + 1, t + 1).add(1, stays).add(-1, before);
          linear
              .row(AT_LEAST, -1, "F2_13", k, job + 1, t + 1)
              .add(1, stays)
              .add(-1, now)
              .add(-1, before);
          linear.charge(-cost, stays);
          moved.add(-tasks, stays);
        }
      }
    }
  }
}
