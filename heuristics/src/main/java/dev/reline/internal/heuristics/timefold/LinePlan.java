package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schedule as Timefold's planning solution. */
@PlanningSolution(solutionCloner = LinePlan.Cloner.class)
public final class LinePlan {
  /** Job {@code after} may not stand before job {@code before}. */
  record Arc(int before, int after) {}

  /** A job's place in a group that keeps apart. */
  record ApartMember(int group, int job) {}

  final CompiledProblem problem;

  /** The highest station that a job may take. */
  final int reach;

  /** The run that this plan belongs to. Timefold hands phases and moves nothing but the plan. */
  final SolverThread solverThread;

  @ProblemFactCollectionProperty private final List<Arc> arcs;
  @ProblemFactCollectionProperty private final List<ApartMember> apart;

  // Both by period, then by job or station; workplaces start with today's.
  @PlanningEntityCollectionProperty private final List<Assignment> assignments = new ArrayList<>();

  @PlanningEntityCollectionProperty
  private final List<StationOpening> workplaces = new ArrayList<>();

  @PlanningScore private @Nullable HardSoftLongScore score;

  LinePlan(SolverThread solverThread, Schedule schedule, int reach) {
    this.solverThread = solverThread;
    this.problem = solverThread.search().problem();
    this.reach = reach;
    arcs = new ArrayList<>();
    apart = new ArrayList<>();
    for (int job = 0; job < problem.jobs; job++) {
      for (int before : problem.graph.predecessors[job]) {
        arcs.add(new Arc(before, job));
      }
      for (int group : problem.placement.groupsOf[job]) {
        apart.add(new ApartMember(group, job));
      }
    }
    int[] openToday = problem.stationCosts.openToday;
    int stations = Arrays.stream(openToday).reduce(reach, Math::max);
    addWorkplaces(new PlanningPeriod(problem, PlanningPeriod.TODAY), stations, openToday);
    for (int t = 0; t < problem.periods; t++) {
      PlanningPeriod period = new PlanningPeriod(problem, t);
      addWorkplaces(period, stations, schedule.line(t).open);
      for (int job = 0; job < problem.jobs; job++) {
        assignments.add(new Assignment(period, job, schedule.line(t).station[job]));
      }
    }
  }

  private LinePlan(LinePlan original) {
    solverThread = original.solverThread;
    problem = original.problem;
    reach = original.reach;
    arcs = original.arcs;
    apart = original.apart;
    score = original.score;
    for (Assignment old : original.assignments) {
      assignments.add(new Assignment(old.period(), old.job(), old.station()));
    }
    for (StationOpening old : original.workplaces) {
      workplaces.add(new StationOpening(old.period(), old.number(), old.open()));
    }
  }

  @ValueRangeProvider
  public CountableValueRange<Integer> getStationRange() {
    return ValueRangeFactory.createIntValueRange(1, reach + 1);
  }

  @ValueRangeProvider
  public CountableValueRange<Boolean> getOpenRange() {
    return ValueRangeFactory.createBooleanValueRange();
  }

  Assignment assignment(int period, int job) {
    return assignments.get(period * problem.jobs + job);
  }

  int station(int period, int job) {
    return assignment(period, job).station();
  }

  StationOpening workplace(int period, int number) {
    return workplaces.get((period + 1) * stations() + number - 1);
  }

  /** Returns the score of a plan that Timefold has scored. */
  HardSoftLongScore score() {
    return Objects.requireNonNull(score);
  }

  Schedule schedule() {
    return new Schedule(IntStream.range(0, problem.periods).mapToObj(this::line).toList());
  }

  private Line line(int period) {
    return new Line(
        IntStream.range(0, problem.jobs).map(job -> station(period, job)).toArray(),
        IntStream.rangeClosed(1, stations())
            .filter(number -> workplace(period, number).open())
            .toArray());
  }

  private int stations() {
    return workplaces.size() / (problem.periods + 1);
  }

  private void addWorkplaces(PlanningPeriod period, int stations, int[] open) {
    for (int number = 1; number <= stations; number++) {
      workplaces.add(new StationOpening(period, number, Arrays.binarySearch(open, number) >= 0));
    }
  }

  /** Copies the entities and shares the rest, without the default cloner's reflection. */
  public static final class Cloner implements SolutionCloner<LinePlan> {
    @Override
    public LinePlan cloneSolution(LinePlan original) {
      return new LinePlan(original);
    }
  }
}
