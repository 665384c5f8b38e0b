package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.Arrays;
import java.util.BitSet;

/** The jobs worth trying at one station of a partial line, each after its unplaced predecessors. */
final class StationCandidates {
  private static final int DEPTH = 3;

  final int[] jobs;
  int count;

  private final CompiledProblem problem;
  private final Span span;
  private final ReferenceLine reference;
  private final int[] order;
  private final int[] position;
  private final int perWorker;

  /** For a listed job, the longest chain of listed jobs that ends with it; else -1. */
  private final long[] chain;

  private long high;

  StationCandidates(
      CompiledProblem problem, Span span, ReferenceLine reference, int[] order, int perWorker) {
    this.problem = problem;
    this.span = span;
    this.reference = reference;
    this.order = order;
    this.perWorker = perWorker;
    jobs = new int[problem.jobs];
    position = new int[problem.jobs];
    chain = new long[problem.jobs];
    Arrays.fill(chain, -1);
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
  }

  int position(int job) {
    return position[job];
  }

  boolean isListed(int job) {
    return chain[job] >= 0;
  }

  /** Lists the jobs that must go here, then the residents, then others in the rule's order. */
  void list(BitSet done, int station, int workers, int[] lastChance, boolean residentsFirst) {
    high = span.high(workers);
    int wanted = perWorker * (workers + 1) / 2;
    while (count > 0) {
      chain[jobs[--count]] = -1;
    }
    for (int job : lastChance) {
      add(job, done, station, DEPTH);
    }
    if (residentsFirst && station < reference.residents.length) {
      for (int job : reference.residents[station]) {
        add(job, done, station, DEPTH);
      }
    }
    int goal = Math.max(wanted, count + wanted / 2);
    int at = done.nextClearBit(0);
    for (int seen = 0; at < order.length && count < goal && seen < 6 * wanted; seen++) {
      add(order[at], done, station, 0);
      at = done.nextClearBit(at + 1);
    }
  }

  private boolean add(int job, BitSet done, int station, int depth) {
    if (chain[job] >= 0 || done.get(position[job])) {
      return true;
    }
    long longest = 0;
    for (int before : problem.graph.predecessors[job]) {
      boolean ready = chain[before] >= 0 || done.get(position[before]);
      if (!ready && (depth == 0 || !add(before, done, station, depth - 1))) {
        return false;
      }
      longest = Math.max(longest, chain[before]);
    }
    if (longest + span.time[job] > high || !problem.placement.allows(job, station)) {
      return false;
    }
    chain[job] = longest + span.time[job];
    jobs[count++] = job;
    return true;
  }
}
