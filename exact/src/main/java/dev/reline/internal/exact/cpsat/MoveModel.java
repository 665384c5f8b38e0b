package dev.reline.internal.exact.cpsat;

import static dev.reline.internal.exact.cpsat.SatModel.FALSE;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.MoveCosts;
import dev.reline.internal.exact.cpsat.SatModel.Sum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** What a period's moves, training and placements cost, and the limit on moves. */
final class MoveModel {
  private final SatModel model;
  private final CompiledProblem problem;
  private final MoveCosts costs;

  MoveModel(SatModel model, CompiledProblem problem) {
    this.model = model;
    this.problem = problem;
    costs = problem.moveCosts;
  }

  /** Charges each job for where it stands. */
  void addPlacements(int period, LineModel line) {
    for (int j = 0; j < problem.jobs && problem.placementCosts.priced; j++) {
      int job = j;
      weigh(line, job, k -> problem.placementCosts.cost(job, period, k), model::charge);
    }
  }

  /** Adds the moves from today's line. */
  void addFirst(LineModel line) {
    Sum moved = new Sum();
    for (int j = 0; j < problem.jobs; j++) {
      int job = j;
      weigh(line, job, k -> costs.first(job, k), model::charge);
      weigh(line, job, k -> costs.firstCount(job, k), moved::add);
      for (int w = 2; w <= problem.workerLimits.mostWorkers; w++) {
        int worker = w;
        train(
            line,
            job,
            worker,
            k -> costs.first(job, k, worker) - costs.first(job, k, worker - 1),
            k -> new int[] {FALSE});
      }
    }
    model.atMost(moved, problem.changeLimit[0]);
  }

  void add(int period, LineModel before, LineModel after) {
    Sum moved = new Sum();
    for (int job = 0; job < problem.jobs; job++) {
      long least = costs.least(job);
      if (least > 0 || problem.changeLimit[period] != CompiledProblem.UNLIMITED) {
        int moves = moves(job, before, after);
        model.charge(least, moves);
        moved.add(costs.size(job), moves);
      }
      for (int k = after.earliest(job); k <= after.latest(job); k++) {
        if (costs.to(job, k) > least) {
          model.charge(costs.to(job, k) - least, model.both(after.at(job, k), ~before.at(job, k)));
        }
      }
    }
    model.atMost(moved, problem.changeLimit[period]);
    for (int j = 0; j < problem.jobs; j++) {
      for (int w = 2; w <= problem.workerLimits.mostWorkers; w++) {
        int job = j;
        int worker = w;
        train(
            after,
            job,
            worker,
            k -> costs.to(job, k),
            k -> new int[] {before.at(job, k), before.ofWorkers(k, worker)});
      }
    }
  }

  /**
   * Charges for teaching a job to a station's 2nd, 3rd, ... worker, unless all the literals hold
   * which say that it is known there. Stations with the same price share one term.
   */
  private void train(
      LineModel line, int job, int worker, IntToLongFunction price, IntFunction<int[]> known) {
    Map<Long, List<int[]>> unpaid = new TreeMap<>();
    for (int k = line.earliest(job); k <= line.latest(job); k++) {
      if (price.applyAsLong(k) > 0 && line.at(job, k) != FALSE && worker <= line.mostWorkers(k)) {
        for (int literal : known.apply(k)) {
          unpaid
              .computeIfAbsent(price.applyAsLong(k), cost -> new ArrayList<>())
              .add(new int[] {~line.at(job, k), ~line.ofWorkers(k, worker), literal});
        }
      }
    }
    unpaid.forEach((cost, clauses) -> model.charge(cost, model.unlessAll(clauses)));
  }

  /** Returns a literal that holds exactly when the job changes its station. */
  private int moves(int job, LineModel before, LineModel after) {
    int first = Math.min(before.earliest(job), after.earliest(job));
    int last = Math.max(before.latest(job), after.latest(job));
    int moves =
        model.newLiteral(
            IntStream.rangeClosed(first, last)
                .anyMatch(k -> model.hinted(before.at(job, k)) != model.hinted(after.at(job, k))));
    for (int k = first; k <= last; k++) {
      model.clause(~before.at(job, k), after.at(job, k), moves);
      model.clause(before.at(job, k), ~after.at(job, k), moves);
      model.clause(~before.at(job, k), ~after.at(job, k), ~moves);
      model.clause(~before.upTo(job, k), after.upTo(job, k), moves);
      model.clause(before.upTo(job, k), ~after.upTo(job, k), moves);
    }
    return moves;
  }

  private interface Terms {
    void add(long weight, int literal);
  }

  /**
   * Writes a figure that depends on the job's station as terms that are not negative, mostly just
   * one: that of leaving the best station. Such terms are what a search by cores reasons about.
   */
  private static void weigh(LineModel line, int job, IntToLongFunction figure, Terms terms) {
    List<Integer> stations =
        IntStream.rangeClosed(line.earliest(job), line.latest(job))
            .filter(k -> line.at(job, k) != FALSE)
            .boxed()
            .sorted(Comparator.comparingLong(figure::applyAsLong))
            .toList();
    if (stations.isEmpty()) {
      return;
    }
    long best = figure.applyAsLong(stations.get(0));
    long second = figure.applyAsLong(stations.get(Math.min(1, stations.size() - 1)));
    terms.add(best, SatModel.TRUE);
    terms.add(second - best, ~line.at(job, stations.get(0)));
    for (int k : stations.subList(1, stations.size())) {
      terms.add(figure.applyAsLong(k) - second, line.at(job, k));
    }
  }
}
