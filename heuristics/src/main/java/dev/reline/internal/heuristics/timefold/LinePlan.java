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
import dev.reline.internal.common.check.WorkedPeriods;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.rules.streams.NumberedPeriod;
import dev.reline.rules.streams.OpenStation;
import dev.reline.rules.streams.PlanningModel;
import dev.reline.rules.streams.TaskAssignment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schedule as Timefold's planning solution. Its paces are fixed. */
@PlanningSolution(solutionCloner = LinePlan.Cloner.class)
public final class LinePlan {
  /** Job {@code after} may not stand before job {@code before}. */
  record Arc(int before, int after) {}

  final CompiledProblem problem;

  /** The highest station that a job may take. */
  final int reach;

  /** The run that this plan belongs to. Timefold hands phases and moves nothing but the plan. */
  final SolverThread solverThread;

  @ProblemFactCollectionProperty private final List<Arc> arcs;

  @ProblemFactCollectionProperty private final List<NumberedPeriod> periods;

  // Both by period, then by job or station; openings start with today's.
  @PlanningEntityCollectionProperty private final List<Assignment> assignments = new ArrayList<>();
  @PlanningEntityCollectionProperty private final List<StationOpening> openings = new ArrayList<>();

  // What only a plant's rules read: the jobs' other tasks, and the lines of today and of frozen
  // periods.
  @PlanningEntityCollectionProperty
  private final List<TaskAssignment> followers = new ArrayList<>();

  @PlanningEntityCollectionProperty
  private final List<TaskAssignment> pastTasks = new ArrayList<>();

  @PlanningEntityCollectionProperty
  private final List<OpenStation> pastStations = new ArrayList<>();

  @PlanningScore private @Nullable HardSoftLongScore score;

  private @Nullable FlatPlan flat;

  LinePlan(SolverThread solverThread, Schedule schedule, int reach) {
    this.solverThread = solverThread;
    this.problem = solverThread.search().problem().atPaces(schedule.paces());
    this.reach = reach;
    arcs = new ArrayList<>();
    for (int job = 0; job < problem.jobs; job++) {
      for (int before : problem.graph.predecessors[job]) {
        arcs.add(new Arc(before, job));
      }
    }
    periods = new ArrayList<>();
    if (problem.has(Shape.PLAN_CONSTRAINTS)) {
      addBackground(problem.plantRules, schedule);
    }
    Line today = problem.stationCosts.today;
    int stations = Math.max(reach, today.last());
    addOpenings(new PlanningPeriod(problem, PlanningPeriod.TODAY), stations, today);
    for (int t = 0; t < problem.periods; t++) {
      PlanningPeriod period = new PlanningPeriod(problem, t);
      addOpenings(period, stations, schedule.line(t));
      for (int job = 0; job < problem.jobs; job++) {
        add(new Assignment(period, job, schedule.line(t).station[job]));
      }
    }
  }

  private LinePlan(LinePlan original) {
    solverThread = original.solverThread;
    problem = original.problem;
    reach = original.reach;
    arcs = original.arcs;
    periods = original.periods;
    original.pastTasks.forEach(
        old -> pastTasks.add(new TaskAssignment(old.task(), old.period(), old.station())));
    original.pastStations.forEach(
        old -> pastStations.add(new OpenStation(old.period(), old.number(), old.workers())));
    score = original.score;
    for (Assignment old : original.assignments) {
      add(new Assignment(old.when(), old.job(), old.station()));
    }
    for (StationOpening old : original.openings) {
      openings.add(new StationOpening(old.when(), old.number(), old.workers()));
    }
  }

  @ValueRangeProvider(id = "stations")
  public CountableValueRange<Integer> getStationRange() {
    int most = pastTasks.stream().mapToInt(TaskAssignment::station).reduce(reach, Math::max);
    return ValueRangeFactory.createIntValueRange(1, most + 1);
  }

  @ValueRangeProvider(id = "workers")
  public CountableValueRange<Integer> getWorkerRange() {
    int most =
        Stream.concat(pastStations.stream(), openings.stream())
            .mapToInt(OpenStation::workers)
            .reduce(problem.workerLimits.mostWorkers, Math::max);
    return ValueRangeFactory.createIntValueRange(1, most + 1);
  }

  Assignment assignment(int period, int job) {
    return assignments.get(period * problem.jobs + job);
  }

  StationOpening opening(int period, int number) {
    return openings.get((period + 1) * stations() + number - 1);
  }

  /**
   * Returns this plan in arrays, which follow only the changes that a {@link Rearrangement} makes.
   */
  FlatPlan flat() {
    if (flat == null) {
      flat = new FlatPlan(problem, schedule(), reach);
    }
    return flat;
  }

  /** Returns the score of a plan that Timefold has scored. */
  HardSoftLongScore score() {
    return Objects.requireNonNull(score);
  }

  Schedule schedule() {
    return new Schedule(
        IntStream.range(0, problem.periods).mapToObj(this::line).toList(), problem.fixedPaces);
  }

  private Line line(int period) {
    return Line.ofWorkers(
        IntStream.range(0, problem.jobs).map(job -> assignment(period, job).station()).toArray(),
        IntStream.rangeClosed(0, stations())
            .map(number -> number == 0 ? 0 : opening(period, number).workers())
            .toArray());
  }

  private int stations() {
    return openings.size() / (problem.periods + 1);
  }

  private void add(Assignment assignment) {
    assignments.add(assignment);
    followers.addAll(assignment.followers);
  }

  private void addOpenings(PlanningPeriod period, int stations, Line line) {
    for (int number = 1; number <= stations; number++) {
      openings.add(new StationOpening(period, number, line.workers(number)));
    }
  }

  private void addBackground(PlantRules rules, Schedule schedule) {
    PlanningModel past = new PlanningModel(rules.whole(), new Plan(rules.past()));
    pastTasks.addAll(past.assignments());
    // The stations of the last of these lines are among the openings.
    past.stations().stream()
        .filter(station -> station.period() < rules.past().size())
        .forEach(pastStations::add);
    for (Period period : WorkedPeriods.of(rules.whole(), rules.joined(problem.decode(schedule)))) {
      periods.add(new NumberedPeriod(periods.size() + 1, period));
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
