package dev.reline.internal.exact.relax;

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

  /** Returns the most stations of a line. */
  int length() {
    return layers.length - 1;
  }
}
