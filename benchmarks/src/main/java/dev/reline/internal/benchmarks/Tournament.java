package dev.reline.internal.benchmarks;

import dev.reline.model.Problem;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Every contender on every problem, one after the other in one JVM.
 *
 * @param heats the runs on each problem, by contender and then by seed
 */
record Tournament(List<List<Measurement>> heats) {
  static final String CAPTION =
      "Mean cost over the best run of its row, and the range of the seeds; where that best is not above 0, the"
          + " difference, with its sign. * is proven optimal. \"Unimproved\" is the constructed plan that the run started from.";

  static Tournament run(List<Competitor> contenders, int seeds, List<Path> files, Bench bench) {
    List<Problem> problems = files.stream().map(Bench::read).toList();
    contenders.forEach(contender -> contender.warmUp(problems.get(0), bench.options()));
    return new Tournament(
        problems.stream()
            .map(
                problem ->
                    contenders.stream()
                        .flatMap(
                            contender ->
                                IntStream.range(0, contender.seeded() ? seeds : 1)
                                    .mapToObj(
                                        i -> bench.options().withSeed(bench.options().seed() + i))
                                    .map(options -> bench.log(contender.run(problem, options))))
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
    header.addAll(byContender(heats.get(0)).keySet());
    MarkdownTable table = new MarkdownTable(header);
    for (List<Measurement> heat : heats) {
      Optional<BigDecimal> best = best(heat);
      List<String> row =
          new ArrayList<>(
              List.of(heat.get(0).problem(), best.map(BigDecimal::toPlainString).orElse("none")));
      byContender(heat).values().forEach(runs -> row.add(cell(runs, best)));
      table.row(row);
    }
    return table;
  }

  /** Returns the same with only the first seed of each contender. */
  Tournament firstSeeds() {
    return new Tournament(
        heats.stream()
            .map(heat -> byContender(heat).values().stream().map(runs -> runs.get(0)).toList())
            .toList());
  }

  private static Map<String, List<Measurement>> byContender(List<Measurement> heat) {
    return heat.stream()
        .collect(
            Collectors.groupingBy(Measurement::contender, LinkedHashMap::new, Collectors.toList()));
  }

  private static String cell(List<Measurement> runs, Optional<BigDecimal> bestOfRow) {
    List<BigDecimal> costs = runs.stream().flatMap(run -> run.cost().stream()).sorted().toList();
    Measurement first = runs.get(0);
    if (costs.isEmpty()) {
      boolean stopped =
          first.elapsed().multipliedBy(2).compareTo(first.options().time().orElseThrow()) < 0;
      return stopped ? "stopped after " + Measurement.seconds(first.elapsed()) + " s" : "no plan";
    }
    BigDecimal best = bestOfRow.orElseThrow();
    BigDecimal mean =
        costs.stream()
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .divide(BigDecimal.valueOf(costs.size()), MathContext.DECIMAL64);
    String least = against(costs.get(0), best);
    String most = against(costs.get(costs.size() - 1), best);
    return against(mean, best)
        + (runs.stream().allMatch(run -> run.status() == Status.OPTIMAL) ? "*" : "")
        + (least.equals(most) ? "" : " (" + least + " to " + most + ")")
        + (costs.size() < runs.size() ? ", " + (runs.size() - costs.size()) + " with no plan" : "")
        + (runs.stream().allMatch(Measurement::unimproved) ? ", unimproved" : "");
  }

  private static String against(BigDecimal cost, BigDecimal best) {
    return best.signum() > 0
        ? MarkdownTable.figure(cost.doubleValue() / best.doubleValue(), 3)
        : "+" + cost.subtract(best).toPlainString();
  }
}
