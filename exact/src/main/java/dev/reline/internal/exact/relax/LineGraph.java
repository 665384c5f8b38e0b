package dev.reline.internal.exact.relax;

import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;
import java.util.List;

/**
 * The lines of one period, as paths. Layer k holds the precedence-closed sets of jobs that stations
 * 1 to k can have done; an arc from layer k - 1 to layer k is what station k does. Nobody changes a
 * graph once it is made.
 */
final class LineGraph {
  /** The arcs of one station with one number of workers, by the set that they leave. */
  static final class Arcs {
    final int workersAt;
    final int[] start;
    final char[] target;

    Arcs(int workersAt, int[] start, char[] target) {
      this.workersAt = workersAt;
      this.start = start;
      this.target = target;
    }

    /**
     * Returns those whose sum lies between two ends, given the sums over the sets of both layers.
     */
    private Arcs within(long[] before, long[] after, long low, long high) {
      int[] starts = new int[start.length];
      char[] targets = new char[target.length];
      int count = 0;
      for (int set = 0, arc = 0; set < start.length - 1; set++) {
        for (; arc < start[set + 1]; arc++) {
          long sum = after[target[arc]] - before[set];
          targets[count] = target[arc];
          count += sum >= low && sum <= high ? 1 : 0;
        }
        starts[set + 1] = count;
      }
      return count == target.length
          ? this
          : new Arcs(workersAt, starts, Arrays.copyOf(targets, count));
    }
  }

  final int period;
  final JobSets[] layers;

  /** By station, from 1. */
  final Arcs[][] arcs;

  /** By layer: the set of all jobs if the line may end there, else -1. */
  final int[] ends;

  /** The steps of one walk; also about half the bytes. */
  final long steps;

  LineGraph(int period, JobSets[] layers, Arcs[][] arcs, int[] ends) {
    this.period = period;
    this.layers = layers;
    this.arcs = arcs;
    this.ends = ends;
    long sum = 0;
    for (int k = 1; k < layers.length; k++) {
      for (Arcs some : arcs[k]) {
        sum += some.target.length + 3L * layers[k].steps() + 8L * layers[k].size + 150;
      }
    }
    steps = sum;
  }

  static long arcs(List<LineGraph> graphs) {
    return graphs.stream()
        .flatMap(graph -> Arrays.stream(graph.arcs, 1, graph.layers.length))
        .flatMap(Arrays::stream)
        .mapToLong(arcs -> arcs.target.length)
        .sum();
  }

  /** Returns the graph without the arcs that break a capacity. Dead ends stay. */
  LineGraph within(StationCapacity capacity) {
    long[] weights = capacity.weights.byJob();
    long[] signed = new long[2 * weights.length];
    Arrays.setAll(signed, i -> i % 2 == 0 ? weights[i / 2] : -weights[i / 2]);
    Arcs[][] kept = arcs.clone();
    long[] before = {0};
    for (int k = 1; k < layers.length; k++) {
      long[] after = new long[layers[k].size + 1];
      layers[k].sum(signed, after);
      kept[k] = arcs[k].clone();
      for (int i = 0; i < kept[k].length; i++) {
        int workersAt = kept[k][i].workersAt;
        if (workersAt > 0) {
          kept[k][i] =
              kept[k][i].within(
                  before, after, capacity.low(workersAt), capacity.high(k, workersAt));
        }
      }
      before = after;
    }
    return new LineGraph(period, layers, kept, ends);
  }

  /** Returns the most stations of a line. */
  int length() {
    return layers.length - 1;
  }
}
