package dev.reline.internal.workflows.generate;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.limits.Limits;
import dev.reline.model.Costs;
import dev.reline.model.InvalidInputException;
import dev.reline.model.LoadWindow;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.StationLoad;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Makes seeded problems. It uses no engine, so a better search never changes a generated file. */
public final class Generator {
  private static final int PRODUCT = 0;
  private static final int FORECAST = 1;
  private static final int COSTS = 2;
  private static final int RULES = 3;
  private static final int MODELS = 4;
  private static final int USES = 5;

  private Generator() {}

  /** Draws a whole problem. */
  public static Generated generate(GeneratorParameters parameters) {
    requireSize(parameters.tasks(), parameters);
    return complete(
        parameters, Product.drawTasks(parameters, parameters.random(PRODUCT)), List.of(), Map.of());
  }

  /**
   * Keeps the tasks, precedence, first period's times, models and uses of a problem, and draws all
   * else.
   */
  public static Generated dress(Problem graph, GeneratorParameters parameters) {
    requireSize(graph.tasks().size(), parameters);
    GeneratorParameters.require(
        graph.models().isEmpty() || parameters.additions().models() == 1,
        "models",
        "the file has models of its own");
    GeneratorParameters.require(
        graph.limits().isEmpty() || parameters.additions().limits() == 0,
        "limits",
        "the file has limits of its own");
    return complete(parameters, graph.tasks(), graph.models(), graph.limits());
  }

  private static Generated complete(
      GeneratorParameters parameters,
      List<Task> given,
      List<String> models,
      Map<String, Series> givenLimits) {
    Additions additions = parameters.additions();
    Random times = parameters.random(MODELS);
    Random uses = parameters.random(USES);
    List<Task> drawn = new ArrayList<>();
    given.forEach(
        task -> drawn.add(additions.drawUses(additions.drawModelTimes(task, times), uses)));
    Product product = new Product(drawn, models.isEmpty() ? additions.modelNames() : models);
    Map<String, Series> limits = new LinkedHashMap<>(givenLimits);
    additions.limitNames().forEach(name -> limits.put(name, Series.ONE));
    Forecast forecast = new Forecast(parameters, product, parameters.random(FORECAST));
    PlacementRules rules =
        new PlacementRules(
            product, forecast.lines, parameters.ruledShare(), parameters.random(RULES));
    Random random = parameters.random(COSTS);
    Costs costs = costs(parameters.costs(), random);
    int spare = random.nextInt(3);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < product.size(); i++) {
      int place = product.placeOf[i];
      tasks.add(
          product
              .tasks
              .get(i)
              .withStation(forecast.lines.get(0).stationAt(place))
              .withMoveCost(Series.of(uniform(100, 300, random)))
              .withAllowedStations(rules.allowedAt(place)));
    }
    Stations stations =
        Stations.DEFAULT
            .withClosing(parameters.closing())
            .withMaxWorkers(Series.of(additions.maxWorkers()))
            .withWorkers(forecast.lines.get(0).workers())
            .withStandby(parameters.costs() == GeneratorParameters.Formulation.F4 ? spare : 0);
    Problem problem =
        Problem.builder()
            .name(parameters.name())
            .tasks(tasks)
            .periods(forecast.periods)
            .load(parameters.load())
            .costs(
                additions.maxWorkers() == 1
                    ? costs
                    : costs.withParallel(Series.of(uniform(20, 60, random))))
            .stations(stations)
            .together(rules.together)
            .apart(rules.apart)
            .models(product.models)
            .limits(limits)
            .build();
    Optional<Evaluation> witness = Optional.empty();
    if (parameters.feasible()) {
      Plan plan =
          new Plan(forecast.lines.stream().skip(1).map(line -> line.layout(product)).toList());
      problem = fitCeilings(problem, plan);
      witness = Optional.of(witness(problem, plan));
    }
    return new Generated(
        problem, witness, Graphs.orderStrength(product.before), forecast.dampedPeriods());
  }

  /** Sets each limit, and the greatest load of one model, as low as the plan allows. */
  private static Problem fitCeilings(Problem problem, Plan plan) {
    if (problem.models().isEmpty() && problem.limits().isEmpty()) {
      return problem;
    }
    Map<String, BigDecimal> most = new HashMap<>();
    double share = 0;
    for (PeriodReport period : new Checker(problem).check(plan).periods()) {
      for (StationLoad station : period.stations()) {
        station.uses().forEach((limit, used) -> most.merge(limit, used, BigDecimal::max));
        for (BigDecimal load : station.modelLoads().values()) {
          share =
              Math.max(
                  share,
                  load.doubleValue() / (station.workers() * period.cycleTime().doubleValue()));
        }
      }
    }
    Map<String, Series> limits = new LinkedHashMap<>(problem.limits());
    limits.replaceAll((limit, any) -> Series.of(most.getOrDefault(limit, BigDecimal.ZERO)));
    // The next whole percent, clear of the rounding of doubles.
    BigDecimal ceiling = BigDecimal.valueOf((long) (100 * share + 1e-6) + 1, 2);
    LoadWindow load =
        problem.models().isEmpty() ? problem.load() : problem.load().withMaxModel(ceiling);
    return problem.toBuilder().limits(limits).load(load).build();
  }

  private static Evaluation witness(Problem problem, Plan plan) {
    Evaluation checked = new Checker(problem).check(plan);
    if (!checked.valid()) {
      throw new IllegalStateException(
          "the generator's plan is invalid: " + checked.violations().get(0));
    }
    return checked;
  }

  /** Draws figures about those of the paper's table 6.6, and splits them for F4 as it does. */
  private static Costs costs(GeneratorParameters.Formulation formulation, Random random) {
    BigDecimal opening = uniform(1800, 2300, random);
    BigDecimal refund = uniform(1400, 1750, random);
    Costs wage = Costs.NONE.withWage(Series.of(uniform(250, 310, random)));
    BigDecimal deposit = uniform(250, 310, random);
    return switch (formulation) {
      case F1, F2 -> wage.withRecoverable(Series.of(opening));
      case F3 -> wage.withOpening(Series.of(opening)).withClosingRefund(Series.of(refund));
      case F4 ->
          wage.withPurchase(Series.of(refund))
              .withOpening(Series.of(opening.subtract(refund)))
              .withRecoverable(Series.of(deposit));
    };
  }

  private static BigDecimal uniform(int least, int most, Random random) {
    return BigDecimal.valueOf(10L * least + random.nextInt(10 * (most - least) + 1), 1);
  }

  private static void requireSize(int tasks, GeneratorParameters parameters) {
    GeneratorParameters.require(
        (long) tasks * parameters.additions().models() <= Limits.TASK_MODELS,
        "models",
        "tasks times models must be at most " + Limits.TASK_MODELS);
    long size = (long) tasks * parameters.periods();
    if (size > Limits.TASK_PERIODS) {
      throw new InvalidInputException(
          "", "periods", size + " task-periods are over the limit of " + Limits.TASK_PERIODS);
    }
  }
}
