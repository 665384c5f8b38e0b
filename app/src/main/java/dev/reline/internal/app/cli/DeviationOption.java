package dev.reline.internal.app.cli;

import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The price of departing from an agreed plan. */
@SuppressWarnings("NullAway.Init")
final class DeviationOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  private Optional<Series> cost = Optional.empty();

  @Option(
      names = "--deviation-cost",
      paramLabel = "X[,X...]",
      description =
          "Paid in each period for each task that stands elsewhere than agreed; a list runs by period. Without it, the agreed plan only breaks ties.")
  void cost(String list) {
    List<BigDecimal> costs = new ArrayList<>();
    for (String word : list.strip().split("\\s*[,;]\\s*", -1)) {
      Optional<BigDecimal> figure =
          FigureLimits.parse(word).filter(number -> number.signum() >= 0 && !word.matches("0\\d+"));
      Usage.require(
          spec,
          figure.isPresent(),
          "--deviation-cost takes a cost of 0 or more such as 1250.5, or one for each period, not '"
              + list
              + "'");
      costs.add(figure.orElseThrow());
    }
    cost = Optional.of(new Series(costs));
  }

  Optional<Series> cost() {
    return cost;
  }

  /** Returns the problem with this price, if one was given. */
  Problem applyTo(Problem problem) {
    return cost.map(price -> problem.withCosts(problem.costs().withDeviation(price)))
        .orElse(problem);
  }
}
