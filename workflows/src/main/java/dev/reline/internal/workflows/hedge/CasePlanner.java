package dev.reline.internal.workflows.hedge;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.ForecastCase;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Run;
import dev.reline.rules.PlantRule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The solves of one case. All cases have the same jobs, so they can exchange lines. */
final class CasePlanner {
  /** Lines at their cheapest paces, which passed the checker. */
  record Priced(List<Line> lines, Evaluation evaluation, BigDecimal cost) {}

  /**
   * What a solve gave.
   *
   * @param settled whether the same solve could give nothing better with more time
   */
  record Found(Optional<Priced> plan, boolean settled) {}

  final ForecastCase forecast;
  final CompiledProblem compiled;
  private final CompiledProblem head;
  private final int commit;
  private final SolveSeries solves;
  private int attempts;

  CasePlanner(ForecastCase forecast, int commit, List<PlantRule> rules, SolveSeries solves) {
    this.forecast = forecast;
    this.commit = commit;
    this.solves = solves;
    Problem problem = forecast.problem();
    Problem first = Horizon.slice(problem, 0, commit);
    compiled = new CompiledProblem(problem, PlantRules.of(problem, rules));
    head = new CompiledProblem(first, PlantRules.of(first, compiled.plantRules.ofStations()));
  }

  /** Solves the case as though it were sure to come true. */
  Result alone(Budget part, Optional<Priced> start) {
    return solve(forecast.problem(), part, from(start));
  }

  /** Tells whether the committed lines keep this case's rules at some paces. */
  boolean accepts(List<Line> committed) {
    return price(head, committed).isPresent();
  }

  /** Prices the committed lines, followed by the later ones of any case's plan. */
  Optional<Priced> splice(List<Line> committed, List<Line> lines) {
    return price(compiled, Stream.concat(committed.stream(), lines.stream().skip(commit)).toList());
  }

  /** Prices lines for all periods. */
  Optional<Priced> price(List<Line> lines) {
    return price(compiled, lines);
  }

  /** Takes a plan of this case as it is. */
  Priced priced(Evaluation plan) {
    return new Priced(compiled.encode(plan.plan()).lines(), plan, plan.cost().total());
  }

  /**
   * Plans what follows lines that this case {@link #accepts}, from a plan that has them if one is
   * known.
   */
  Found follow(List<Line> committed, Optional<Priced> known, Budget part) {
    if (commit == compiled.periods) {
      return new Found(price(compiled, committed), true);
    }
    Plan start = known.or(() -> price(head, committed)).orElseThrow().evaluation().plan();
    // A limit of no moves would let workers change, and rules of the plant may look at the past.
    boolean freeze =
        !compiled.has(Shape.PACE)
            || compiled.has(Shape.WORKERS)
            || !compiled.plantRules.all().isEmpty();
    Result result =
        freeze
            ? solve(
                forecast.problem(),
                part,
                options -> options.withStart(start).withFrozenPeriods(commit))
            : solve(
                fromLastCommitted(start),
                part,
                options ->
                    known.isEmpty()
                        ? options
                        : options.withStart(Horizon.slice(start, commit - 1, compiled.periods)));
    Optional<Priced> plan =
        result
            .plan()
            .map(found -> compiled.encode(found).lines())
            .map(lines -> lines.subList(lines.size() - (compiled.periods - commit), lines.size()))
            .flatMap(
                later ->
                    price(compiled, Stream.concat(committed.stream(), later.stream()).toList()));
    // A frozen solve claims no optimum, but its run has the proof for the periods left.
    return new Found(plan, result.run().flatMap(Run::proof).isPresent());
  }

  /**
   * Lets the case change the committed lines at a price for each task, as progressive hedging does
   * (Rockafellar and Wets, 1991).
   *
   * @param pull that price, as a share of the mean cost of a move
   */
  Optional<Priced> pull(Priced plan, double pull, Budget part) {
    Problem problem = forecast.problem();
    List<BigDecimal> rates = new ArrayList<>();
    for (int number = 1; number <= compiled.periods; number++) {
      rates.add(number <= commit ? moveCost(pull) : problem.costs().deviation().at(number));
    }
    Problem pulled =
        problem.toBuilder()
            .tasks(agreeing(problem.tasks(), plan.lines().subList(0, commit)))
            .costs(problem.costs().withDeviation(new Series(rates)))
            .build();
    return solve(pulled, part, from(Optional.of(plan)))
        .plan()
        .flatMap(found -> price(compiled, compiled.encode(found).lines()));
  }

  /** Returns these tasks with the given lines as those agreed for the first periods. */
  List<Task> agreeing(List<Task> tasks, List<Line> lines) {
    return IntStream.range(0, tasks.size())
        .mapToObj(
            task ->
                tasks
                    .get(task)
                    .withAgreed(
                        Stream.concat(
                                lines.stream()
                                    .map(
                                        line ->
                                            OptionalInt.of(
                                                line.station[compiled.graph.jobOfTask[task]])),
                                tasks.get(task).agreed().stream().skip(lines.size()))
                            .toList()))
        .toList();
  }

  /** Returns a share of the mean cost of moving a task, on the scale of the problem's costs. */
  BigDecimal moveCost(double share) {
    double mean =
        forecast.problem().tasks().stream()
            .mapToDouble(task -> task.moveCost().at(1).doubleValue())
            .average()
            .orElseThrow();
    return BigDecimal.valueOf(share * mean).setScale(compiled.money.decimals(), RoundingMode.FLOOR);
  }

  /** Solves any problem within the hedge's limit, each time with another seed. */
  Result solve(Problem problem, Budget part, UnaryOperator<SolveOptions> change) {
    return solves.solve(problem, part, attempts++, change);
  }

  /**
   * Returns the periods from the last committed one on, with its line standing today and no task
   * free to move into it. Its pace is then chosen together with the later lines.
   */
  private Problem fromLastCommitted(Plan plan) {
    Problem before = Horizon.advance(forecast.problem(), plan, commit - 1);
    Problem after = Horizon.advance(before, Horizon.slice(plan, commit - 1, commit), 1);
    List<Period> periods = new ArrayList<>(before.periods());
    periods.set(0, periods.get(0).withMaxMoves(0));
    return before.toBuilder()
        .periods(periods)
        .stations(after.stations())
        .equipment(after.equipment())
        .tasks(
            IntStream.range(0, before.tasks().size())
                .mapToObj(
                    task ->
                        before
                            .tasks()
                            .get(task)
                            .withStation(after.tasks().get(task).station().orElseThrow()))
                .toList())
        .build();
  }

  private static UnaryOperator<SolveOptions> from(Optional<Priced> start) {
    return options ->
        start.map(plan -> options.withStart(plan.evaluation().plan())).orElse(options);
  }

  private static Optional<Priced> price(CompiledProblem problem, List<Line> lines) {
    return PacePath.best(problem, lines)
        .map(paced -> new Checker(problem.source, problem.plantRules).check(problem.decode(paced)))
        .filter(Evaluation::valid)
        .map(checked -> new Priced(lines, checked, checked.cost().total()));
  }
}
