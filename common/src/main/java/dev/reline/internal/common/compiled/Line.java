package dev.reline.internal.common.compiled;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The line of one period. Nobody changes its arrays once it is made. */
public final class Line {
  /** The station of each job. */
  public final int[] station;

  /** The open stations, ascending. */
  public final int[] open;

  /** The workers by station number, up to the last open station; 0 at a closed one. */
  public final int[] workersAt;

  /** The workers of all stations. */
  public final int workplaces;

  /** Makes a line with one worker at each open station. */
  public Line(int[] station, int[] open) {
    this(station, open, new int[open.length == 0 ? 1 : open[open.length - 1] + 1], open.length);
    for (int number : open) {
      workersAt[number] = 1;
    }
  }

  private Line(int[] station, int[] open, int[] workersAt, int workplaces) {
    this.station = station;
    this.open = open;
    this.workersAt = workersAt;
    this.workplaces = workplaces;
  }

  /** Returns a line with these workers by station number. */
  public static Line ofWorkers(int[] station, int[] workers) {
    int[] open = IntStream.range(1, workers.length).filter(number -> workers[number] > 0).toArray();
    int[] workersAt = Arrays.copyOf(workers, open.length == 0 ? 1 : open[open.length - 1] + 1);
    return new Line(station, open, workersAt, Arrays.stream(workersAt).sum());
  }

  /** Returns a line whose open stations are 1 to {@code count}, with one worker each. */
  public static Line ofCount(int[] station, int count) {
    int[] open = new int[count];
    Arrays.setAll(open, i -> i + 1);
    return new Line(station, open);
  }

  /** Returns the same stations and workers with the jobs placed otherwise. */
  public Line withStations(int[] other) {
    return new Line(other, open, workersAt, workplaces);
  }

  /** Returns the highest open station. */
  public int last() {
    return workersAt.length - 1;
  }

  /** Returns the workers at any station. */
  public int workers(int number) {
    return number < workersAt.length ? workersAt[number] : 0;
  }

  /** Returns the jobs of each station, ascending. */
  public int[][] jobsByStation() {
    int[] count = new int[workersAt.length];
    for (int number : station) {
      count[number]++;
    }
    int[][] jobs = new int[workersAt.length][];
    Arrays.setAll(jobs, number -> new int[count[number]]);
    for (int job = station.length - 1; job >= 0; job--) {
      jobs[station[job]][--count[station[job]]] = job;
    }
    return jobs;
  }

  /** Tells whether every open station has one worker. */
  public boolean single() {
    return workplaces == open.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Line line
        && Arrays.equals(workersAt, line.workersAt)
        && Arrays.equals(station, line.station);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(station) + Arrays.hashCode(workersAt);
  }

  /** Returns how many workplaces this line has in common with another. */
  public int sharedWorkplaces(Line other) {
    return Arrays.stream(open)
        .map(number -> Math.min(workersAt[number], other.workers(number)))
        .sum();
  }
}
