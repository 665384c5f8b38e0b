package dev.reline.internal.app.workflow.generate;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.limits.Limits;
import dev.reline.model.Costs;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Makes seeded problems. It uses no engine, so a better search never changes a generated file. */
public final class Generator {
  private static final int PRODUCT = 0;
  private static final int FORECAST = 1;
  private static final int COSTS = 2;
  private static final int RULES = 3;

  private Generator() {}

  /** Draws a whole problem. */
  public static Generated generate(GeneratorParameters parameters) {
    requireSize(parameters.tasks(), parameters);
    return complete(parameters, Product.draw(parameters, parameters.random(PRODUCT)));
  }

  /** Keeps the tasks, precedence and first period's times of a problem, and draws all else. */
  public static Generated dress(Problem graph, GeneratorParameters parameters) {
    requireSize(graph.tasks().size(), parameters);
    return complete(parameters, new Product(graph.tasks()));
  }

  private static Generated complete(GeneratorParameters parameters, Product product) {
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
            .withStandby(parameters.costs() == GeneratorParameters.Formulation.F4 ? spare : 0);
    Problem problem =
        new Problem(
            parameters.name(),
            tasks,
            forecast.periods,
            parameters.load(),
            costs,
            stations,
            rules.together,
            rules.apart);
    Optional<Evaluation> witness =
        parameters.feasible() ? Optional.of(witness(problem, product, forecast)) : Optional.empty();
    return new Generated(
        problem, witness, Graphs.orderStrength(product.before), forecast.dampedPeriods());
  }

  private static Evaluation witness(Problem problem, Product product, Forecast forecast) {
    Plan plan =
        new Plan(forecast.lines.stream().skip(1).map(line -> line.layout(product)).toList());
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
    long size = (long) tasks * parameters.periods();
    if (size > Limits.TASK_PERIODS) {
      throw new InvalidInputException(
          "", "periods", size + " task-periods are over the limit of " + Limits.TASK_PERIODS);
    }
  }
}
