package dev.reline.internal.benchmarks;

import dev.reline.model.Problem;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Every contender on every problem, one after the other in one JVM.
 *
 * @param heats the trials of each problem, in the order of the contenders
 */
record Tournament(List<List<Measurement>> heats) {
  static final String CAPTION =
      "Cost over the best of its row; where that best is not above 0, the difference, with its sign. * is proven optimal.";

  static Tournament run(List<Competitor> contenders, List<Path> files, Bench bench) {
    List<Problem> problems = files.stream().map(Bench::read).toList();
    contenders.forEach(contender -> contender.warmUp(problems.get(0), bench.options()));
    return new Tournament(
        problems.stream()
            .map(
                problem ->
                    contenders.stream()
                        .map(contender -> bench.log(contender.run(problem, bench.options())))
                        .toList())
            .toList());
  }

  List<Measurement> trials() {
    return heats.stream().flatMap(List::stream).toList();
  }

  static Optional<BigDecimal> best(List<Measurement> heat) {
    return heat.stream().flatMap(trial -> trial.cost().stream()).min(Comparator.naturalOrder());
  }

  MarkdownTable ratios() {
    List<String> header = new ArrayList<>(List.of("Problem", "Best cost"));
    heats.get(0).forEach(trial -> header.add(trial.contender()));
    MarkdownTable table = new MarkdownTable(header);
    for (List<Measurement> heat : heats) {
      Optional<BigDecimal> best = best(heat);
      List<String> row =
          new ArrayList<>(
              List.of(heat.get(0).problem(), best.map(BigDecimal::toPlainString).orElse("none")));
      for (Measurement trial : heat) {
        String proof = trial.status() == Status.OPTIMAL ? "*" : "";
        row.add(
            trial.cost().map(cost -> against(cost, best.orElseThrow()) + proof).orElse("no plan"));
      }
      table.row(row);
    }
    return table;
  }

  private static String against(BigDecimal cost, BigDecimal best) {
    return best.signum() > 0
        ? MarkdownTable.figure(cost.doubleValue() / best.doubleValue(), 3)
        : "+" + cost.subtract(best).toPlainString();
  }
}
