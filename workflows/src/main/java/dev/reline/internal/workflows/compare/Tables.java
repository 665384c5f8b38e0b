package dev.reline.internal.workflows.compare;

import static dev.reline.internal.formats.listing.Column.field;
import static dev.reline.internal.formats.listing.Column.figure;
import static dev.reline.internal.formats.listing.Column.optionalField;
import static dev.reline.internal.formats.listing.Column.text;

import dev.reline.internal.formats.listing.Column;
import dev.reline.internal.formats.listing.Listing;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables of a comparison of engines. For scripts, gaps are shares and times are seconds. */
final class Tables {
  static final String LEGEND =
      "Gaps are to the optimum. A star marks a problem with no proven optimum: its gaps are to the best lower bound, its LP gap is to the plan found, and the true ones may be smaller.";

  /** Marks a gap that is not measured against a proven optimum. */
  private static final String MARK = "*";

  private static final Column<ContenderRun> PROBLEM =
      text("problem", "Problem", ContenderRun::problem);
  private static final Column<ContenderRun> ENGINE =
      text("engine", "Engine", ContenderRun::contender);
  private static final Column<ContenderRun> STATUS =
      text("", "Status", trial -> StatusText.status(trial.status()));
  private static final Column<ContenderRun> SEED =
      figure("seed", "Seed", trial -> trial.run().seed());

  private Tables() {}

  static Listing<ContenderRun> runs(List<ContenderRun> trials) {
    return new Listing<>(
        List.of(
            PROBLEM,
            ENGINE,
            STATUS,
            SEED,
            optionalField("status", STATUS.value()),
            figure("cost", "Cost", ContenderRun::cost, Figures::money),
            figure("lowerBound", "Bound", ContenderRun::lowerBound, Figures::money),
            optionalField("reference", trial -> trial.reference().map(ReferenceCost::value)),
            markedGap("gap", "Gap", ContenderRun::gap),
            optionalField("gapTo", trial -> trial.reference().map(ReferenceCost::kind)),
            seconds("firstPlanSeconds", "First s", trial -> trial.run().firstPlan()),
            seconds("bestPlanSeconds", "Best s", trial -> trial.run().bestPlan()),
            seconds("proofSeconds", "Proof s", trial -> trial.run().proof()),
            seconds("seconds", "Total s", trial -> Optional.of(trial.run().elapsed())),
            field("tasks", ContenderRun::tasks),
            field("periods", ContenderRun::periods),
            optionalField("variables", Tables::variables),
            optionalField("reducedVariables", Tables::reducedVariables),
            optionalField("lpValue", trial -> trial.mip().flatMap(ContenderRun.Mip::lpValue)),
            optionalField("lpGap", ContenderRun::lpGap),
            optionalField("firstCost", trial -> trial.history().firstCost()),
            optionalField("foundBy", trial -> trial.history().foundBy()),
            text("boundBy", "Bound by", trial -> trial.history().boundBy().orElse("")),
            field("note", trial -> trial.history().note())),
        trials);
  }

  /**
   * Returns the runs that did not use their time, or whose plan is not their own, if there are any.
   */
  static Optional<Listing<ContenderRun>> notes(List<ContenderRun> trials) {
    return Optional.of(trials.stream().filter(trial -> !trial.history().note().isEmpty()).toList())
        .filter(runs -> !runs.isEmpty())
        .map(
            runs ->
                new Listing<>(
                    List.of(
                        PROBLEM, ENGINE, SEED, text("", "Note", trial -> trial.history().note())),
                    runs));
  }

  static Listing<ContenderScore> summary(List<ContenderRun> trials) {
    return new Listing<>(
        List.of(
            text("engine", "Engine", ContenderScore::contender),
            field("runs", ContenderScore::runs),
            outOf("plans", "Plans", ContenderScore::plans, ContenderScore::runs),
            field("optimaKnown", ContenderScore::optimaKnown),
            outOf(
                "optimaFound",
                "At optimum",
                ContenderScore::optimaFound,
                ContenderScore::optimaKnown),
            outOf("proofs", "Proofs", ContenderScore::proofs, ContenderScore::runs),
            figure("meanGap", "Mean gap", ContenderScore::meanGap, Figures::gap),
            figure("worstGap", "Worst gap", ContenderScore::worstGap, Figures::gap),
            figure(
                "meanGapToBound",
                "To bound",
                ContenderScore::meanGapToBound,
                gap -> Figures.gap(gap) + MARK),
            seconds("meanFirstPlanSeconds", "First s", ContenderScore::firstPlan),
            seconds("meanBestPlanSeconds", "Best s", ContenderScore::bestPlan),
            seconds("meanProofSeconds", "Proof s", ContenderScore::proof),
            seconds("seconds", "Total s", score -> Optional.of(score.total()))),
        ContenderScore.of(trials));
  }

  /** Returns the columns of the paper's tables 6.1 to 6.4, if its model took part. */
  static Optional<Listing<ContenderRun>> mip(List<ContenderRun> trials) {
    List<Column<ContenderRun>> columns =
        List.of(
            PROBLEM,
            ENGINE,
            STATUS,
            SEED,
            figure("", "Tasks", ContenderRun::tasks),
            figure("", "Periods", ContenderRun::periods),
            figure("", "Variables", Tables::variables, String::valueOf),
            figure("", "After reduction", Tables::reducedVariables, String::valueOf),
            markedGap("", "LP gap", ContenderRun::lpGap),
            seconds("", "Time s", trial -> Optional.of(trial.run().elapsed())));
    return Optional.of(trials.stream().filter(trial -> trial.mip().isPresent()).toList())
        .filter(runs -> !runs.isEmpty())
        .map(runs -> new Listing<>(columns, runs));
  }

  /** Returns a row for each problem, and for each contender its mean gap over the seeds. */
  static Listing<List<ContenderRun>> gaps(List<ContenderRun> trials) {
    List<Column<List<ContenderRun>>> columns = new ArrayList<>();
    columns.add(text("", "Problem", runs -> runs.get(0).problem()));
    columns.add(figure("", "Tasks", runs -> runs.get(0).tasks()));
    columns.add(figure("", "Periods", runs -> runs.get(0).periods()));
    columns.add(figure("", "Optimum", Tables::optimum));
    for (Contender contender : trials.stream().map(ContenderRun::contender).distinct().toList()) {
      columns.add(figure("", contender.toString(), runs -> meanGap(runs, contender)));
    }
    return new Listing<>(columns, byProblem(trials));
  }

  static List<List<ContenderRun>> byProblem(List<ContenderRun> trials) {
    return List.copyOf(
        trials.stream()
            .collect(
                Collectors.groupingBy(
                    ContenderRun::problem, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private static String optimum(List<ContenderRun> runs) {
    boolean infeasible = runs.stream().anyMatch(trial -> trial.status() == Status.INFEASIBLE);
    return runs.get(0)
        .reference()
        .map(known -> Figures.money(known.value()) + (known.proven() ? "" : MARK))
        .orElse(infeasible ? "infeasible" : Column.NONE);
  }

  private static String meanGap(List<ContenderRun> runs, Contender contender) {
    List<ContenderRun> own = runs.stream().filter(run -> run.contender() == contender).toList();
    List<Double> gaps = own.stream().flatMap(trial -> trial.gap().stream()).toList();
    boolean whole = gaps.isEmpty() || gaps.size() == own.size();
    return marked(ContenderScore.mean(gaps), runs.get(0))
        + (whole ? "" : " (" + gaps.size() + " of " + own.size() + ")");
  }

  private static Optional<Long> variables(ContenderRun trial) {
    return trial.mip().map(ContenderRun.Mip::variables);
  }

  private static Optional<Long> reducedVariables(ContenderRun trial) {
    return trial.mip().flatMap(ContenderRun.Mip::reducedVariables);
  }

  private static Column<ContenderRun> markedGap(
      String key, String heading, Function<ContenderRun, Optional<Double>> gap) {
    return figure(key, heading, gap, Figures::gap).worded(trial -> marked(gap.apply(trial), trial));
  }

  private static String marked(Optional<Double> gap, ContenderRun trial) {
    return gap.map(share -> Figures.gap(share) + (trial.optimumKnown() ? "" : MARK))
        .orElse(Column.NONE);
  }

  private static Column<ContenderScore> outOf(
      String key,
      String heading,
      Function<ContenderScore, Number> part,
      Function<ContenderScore, Number> whole) {
    return figure(key, heading, part).worded(score -> part.apply(score) + "/" + whole.apply(score));
  }

  private static <T> Column<T> seconds(
      String key, String heading, Function<T, Optional<Duration>> time) {
    return figure(
        key,
        heading,
        row -> time.apply(row).map(value -> BigDecimal.valueOf(value.toNanos() / 1000, 6)),
        seconds -> seconds.setScale(2, RoundingMode.HALF_UP).toPlainString());
  }
}
