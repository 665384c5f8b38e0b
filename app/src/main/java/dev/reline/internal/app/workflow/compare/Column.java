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
  static final List<Column<ContenderRun>> RUN =
      List.of(
          always("problem", ContenderRun::problem),
          always("engine", ContenderRun::contender),
          always("seed", trial -> trial.run().seed()),
          always("status", trial -> Cells.word(trial.status())),
          new Column<>("cost", ContenderRun::cost),
          new Column<>("lowerBound", ContenderRun::lowerBound),
          new Column<>("reference", trial -> trial.reference().map(ReferenceCost::value)),
          new Column<>("gap", ContenderRun::gap),
          new Column<>("gapTo", trial -> trial.reference().map(ReferenceCost::kind)),
          seconds("firstPlanSeconds", trial -> trial.run().firstPlan()),
          seconds("bestPlanSeconds", trial -> trial.run().bestPlan()),
          seconds("proofSeconds", trial -> trial.run().proof()),
          seconds("seconds", trial -> Optional.of(trial.run().elapsed())),
          always("tasks", ContenderRun::tasks),
          always("periods", ContenderRun::periods),
          new Column<>("variables", trial -> trial.mip().map(ContenderRun.Mip::variables)),
          new Column<>(
              "reducedVariables", trial -> trial.mip().flatMap(ContenderRun.Mip::reducedVariables)),
          new Column<>("lpValue", trial -> trial.mip().flatMap(ContenderRun.Mip::lpValue)),
          new Column<>("lpGap", ContenderRun::lpGap));

  static final List<Column<ContenderScore>> SUMMARY =
      List.of(
          always("engine", ContenderScore::contender),
          always("runs", ContenderScore::runs),
          always("plans", ContenderScore::plans),
          always("optimaKnown", ContenderScore::optimaKnown),
          always("optimaFound", ContenderScore::optimaFound),
          always("proofs", ContenderScore::proofs),
          new Column<>("meanGap", ContenderScore::meanGap),
          new Column<>("worstGap", ContenderScore::worstGap),
          new Column<>("meanGapToBound", ContenderScore::meanGapToBound),
          seconds("meanFirstPlanSeconds", ContenderScore::firstPlan),
          seconds("meanBestPlanSeconds", ContenderScore::bestPlan),
          seconds("meanProofSeconds", ContenderScore::proof),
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
