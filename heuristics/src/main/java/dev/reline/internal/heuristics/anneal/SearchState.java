package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.heuristics.construct.Span;
import dev.reline.internal.heuristics.construct.StationRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A schedule as flat arrays. A <em>slot</em> is a job in a stage, {@code job * stages + stage}; a
 * <em>cell</em> is a station in a stage, {@code station * stages + stage}.
 */
final class SearchState {
  final CompiledProblem problem;
  final Stages plan;
  final int stages;

  /** The highest station that is open in any stage. */
  final int width;

  final int cells;

  // By slot.
  final int[] station;
  final long[] time;
  private final int[] position;

  // By cell.
  final boolean[] open;
  final CellLoads loads;
  final int[][] members;
  final int[] size;

  /** Workers; 0 at a closed station. */
  final int[] workersAt;

  /** By how many mean jobs the station rules are missed. */
  final double[] miss;

  /** What the station function charges. */
  final long[] charge;

  /** Whether any stage has station rules. */
  final boolean hasRules;

  final StationTerms terms;

  private final Line[] startLines;

  /** Takes a schedule in which precedence and allowed stations hold. */
  SearchState(CompiledProblem problem, Stages plan, Schedule schedule) {
    this.problem = problem;
    this.plan = plan;
    stages = plan.count();
    width = schedule.lines().stream().mapToInt(Line::last).max().orElseThrow();
    station = new int[problem.jobs * stages];
    time = new long[station.length];
    position = new int[station.length];
    cells = (width + 1) * stages;
    open = new boolean[cells];
    loads = new CellLoads(cells);
    members = new int[cells][];
    size = new int[cells];
    workersAt = new int[cells];
    miss = new double[cells];
    charge = new long[cells];
    hasRules = IntStream.range(0, stages).anyMatch(stage -> plan.span(stage).hasStationRules());
    startLines = new Line[stages];
    for (int stage = 0; stage < stages; stage++) {
      fill(stage, schedule.line(plan.first(stage)));
    }
    terms = StationTerms.of(this);
  }

  /**
   * Makes a view for one thread. It shares the cells, which lie in order of stations, but copies
   * the slots, where neighbours in memory belong to different threads.
   */
  SearchState(SearchState shared, boolean leading) {
    problem = shared.problem;
    plan = shared.plan;
    stages = shared.stages;
    width = shared.width;
    station = shared.station.clone();
    time = shared.time;
    position = shared.position.clone();
    open = shared.open;
    cells = shared.cells;
    loads = shared.loads;
    members = shared.members;
    size = shared.size;
    workersAt = shared.workersAt;
    miss = shared.miss;
    charge = shared.charge;
    hasRules = shared.hasRules;
    startLines = shared.startLines;
    terms = shared.terms.on(this, leading);
  }

  /** Takes over the slots that a view has at some stations. */
  void adopt(SearchState view, StationRange range) {
    for (int slot = 0; slot < station.length; slot++) {
      if (range.contains(view.station[slot])) {
        station[slot] = view.station[slot];
        position[slot] = view.position[slot];
      }
    }
  }

  private void fill(int stage, Line line) {
    startLines[stage] = line;
    Span span = plan.span(stage);
    long leastMiss = Math.round(KernelParameters.DEFAULT.leastMiss() * span.meanTime);
    int room = 4 + 2 * problem.jobs / line.open.length;
    for (int number : line.open) {
      int cell = number * stages + stage;
      open[cell] = true;
      workersAt[cell] = line.workersAt[number];
      loads.open(cell, span.low(workersAt[cell]), span.high(workersAt[cell]), leastMiss);
      members[cell] = new int[room];
    }
    for (int job = 0; job < problem.jobs; job++) {
      int slot = job * stages + stage;
      station[slot] = line.station[job];
      time[slot] = span.time[job];
      loads.add(station[slot] * stages + stage, time[slot]);
      enlist(job, stage, station[slot]);
    }
    if (hasRules) {
      StationRules rules = span.stationRules();
      for (int number : line.open) {
        int cell = number * stages + stage;
        miss[cell] = rules.miss(number, workersAt[cell], members[cell], size[cell]);
        charge[cell] = rules.charge();
      }
    }
  }

  /** Brings the member lists in line with a move that has been made. */
  void relist(int job, int stage, int from, int to) {
    int cell = from * stages + stage;
    int last = members[cell][--size[cell]];
    int at = position[job * stages + stage];
    members[cell][at] = last;
    position[last * stages + stage] = at;
    enlist(job, stage, to);
  }

  private void enlist(int job, int stage, int number) {
    int cell = number * stages + stage;
    if (size[cell] == members[cell].length) {
      members[cell] = Arrays.copyOf(members[cell], 2 * size[cell]);
    }
    position[job * stages + stage] = size[cell];
    members[cell][size[cell]++] = job;
  }

  /** Tells whether a cell misses its window or a station rule. */
  boolean violated(int cell) {
    return loads.excess(cell) > 0 || (hasRules && miss[cell] > 0) || terms.violated(cell);
  }

  boolean fits(int stage) {
    for (int cell = stages + stage; cell < cells; cell += stages) {
      if (violated(cell)) {
        return false;
      }
    }
    return true;
  }

  Line line(int stage) {
    int[] column = new int[problem.jobs];
    for (int job = 0; job < column.length; job++) {
      column[job] = station[job * stages + stage];
    }
    return startLines[stage].withStations(column);
  }

  Schedule schedule() {
    List<Line> lines = new ArrayList<>();
    for (int stage = 0; stage < stages; stage++) {
      lines.addAll(Collections.nCopies(plan.end(stage) - plan.first(stage), line(stage)));
    }
    return new Schedule(lines);
  }
}
