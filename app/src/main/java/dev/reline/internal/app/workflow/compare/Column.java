package dev.reline.internal.app.workflow.compare;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of the CSV file, which is also a key in the JSON file. Gaps are shares and times are
 * seconds.
 *
 * @param name its name
 * @param value text, a number, or nothing
 */
record Column<T>(String name, Function<T, Optional<?>> value) {
  static final List<Column<Trial>> RUN =
      List.of(
          always("problem", Trial::problem),
          always("engine", Trial::contender),
          always("seed", trial -> trial.run().seed()),
          always("status", trial -> Cells.word(trial.status())),
          new Column<>("cost", Trial::cost),
          new Column<>("lowerBound", Trial::lowerBound),
          new Column<>("reference", trial -> trial.reference().map(Reference::value)),
          new Column<>("gap", Trial::gap),
          new Column<>("gapTo", trial -> trial.reference().map(Reference::kind)),
          seconds("firstPlanSeconds", trial -> trial.run().firstPlan()),
          seconds("bestPlanSeconds", trial -> trial.run().bestPlan()),
          seconds("proofSeconds", trial -> trial.run().proof()),
          seconds("seconds", trial -> Optional.of(trial.run().elapsed())),
          always("tasks", Trial::tasks),
          always("periods", Trial::periods),
          new Column<>("variables", trial -> trial.mip().map(Trial.Mip::variables)),
          new Column<>(
              "reducedVariables", trial -> trial.mip().flatMap(Trial.Mip::reducedVariables)),
          new Column<>("lpValue", trial -> trial.mip().flatMap(Trial.Mip::lpValue)),
          new Column<>("lpGap", Trial::lpGap));

  static final List<Column<Standing>> SUMMARY =
      List.of(
          always("engine", Standing::contender),
          always("runs", Standing::runs),
          always("plans", Standing::plans),
          always("optimaKnown", Standing::optimaKnown),
          always("optimaFound", Standing::optimaFound),
          always("proofs", Standing::proofs),
          new Column<>("meanGap", Standing::meanGap),
          new Column<>("worstGap", Standing::worstGap),
          new Column<>("meanGapToBound", Standing::meanGapToBound),
          seconds("meanFirstPlanSeconds", Standing::firstPlan),
          seconds("meanBestPlanSeconds", Standing::bestPlan),
          seconds("meanProofSeconds", Standing::proof),
          seconds("seconds", standing -> Optional.of(standing.total())));

  @Nullable Object of(T row) {
    return value.apply(row).orElse(null);
  }

  private static <T> Column<T> always(String name, Function<T, Object> value) {
    return new Column<>(name, row -> Optional.of(value.apply(row)));
  }

  private static <T> Column<T> seconds(String name, Function<T, Optional<Duration>> time) {
    return new Column<>(
        name, row -> time.apply(row).map(value -> BigDecimal.valueOf(value.toNanos() / 1000, 6)));
  }
}
