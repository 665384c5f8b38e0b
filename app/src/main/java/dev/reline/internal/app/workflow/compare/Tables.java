package dev.reline.internal.app.workflow.compare;

import dev.reline.internal.formats.report.Figures;
import dev.reline.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The views of a comparison that are meant for people. */
final class Tables {
  static final String LEGEND =
      "Gaps are to the optimum. A star marks a problem with no proven optimum: its gaps are to the best lower bound, its LP gap is to the plan found, and the true ones may be smaller.";

  private Tables() {}

  static Table runs(List<ContenderRun> trials) {
    return new Table(
        "Runs",
        3,
        List.of(
            "Problem", "Engine", "Status", "Seed", "Cost", "Bound", "Gap", "First s", "Best s",
            "Proof s", "Total s"),
        trials.stream()
            .map(
                trial ->
                    List.of(
                        trial.problem(),
                        trial.contender().toString(),
                        Cells.word(trial.status()),
                        Long.toString(trial.run().seed()),
                        Cells.money(trial.cost()),
                        Cells.money(trial.lowerBound()),
                        Cells.gap(trial.gap(), trial.optimumKnown()),
                        Cells.seconds(trial.run().firstPlan()),
                        Cells.seconds(trial.run().bestPlan()),
                        Cells.seconds(trial.run().proof()),
                        Cells.seconds(Optional.of(trial.run().elapsed()))))
            .toList());
  }

  static Table summary(List<ContenderRun> trials) {
    return new Table(
        "Summary by engine",
        1,
        List.of(
            "Engine",
            "Plans",
            "At optimum",
            "Proofs",
            "Mean gap",
            "Worst gap",
            "To bound",
            "First s",
            "Best s",
            "Proof s",
            "Total s"),
        ContenderScore.of(trials).stream()
            .map(
                standing ->
                    List.of(
                        standing.contender().toString(),
                        standing.plans() + "/" + standing.runs(),
                        standing.optimaFound() + "/" + standing.optimaKnown(),
                        standing.proofs() + "/" + standing.runs(),
                        Cells.gap(standing.meanGap(), true),
                        Cells.gap(standing.worstGap(), true),
                        Cells.gap(standing.meanGapToBound(), false),
                        Cells.seconds(standing.firstPlan()),
                        Cells.seconds(standing.bestPlan()),
                        Cells.seconds(standing.proof()),
                        Cells.seconds(Optional.of(standing.total()))))
            .toList());
  }

  /** Returns the columns of the paper's tables 6.1 to 6.4, if its model took part. */
  static Optional<Table> mip(List<ContenderRun> trials) {
    List<List<String>> rows =
        trials.stream()
            .flatMap(
                trial ->
                    trial.mip().stream()
                        .map(
                            mip ->
                                List.of(
                                    trial.problem(),
                                    trial.contender().toString(),
                                    Cells.word(trial.status()),
                                    Long.toString(trial.run().seed()),
                                    Integer.toString(trial.tasks()),
                                    Integer.toString(trial.periods()),
                                    Long.toString(mip.variables()),
                                    mip.reducedVariables().map(Object::toString).orElse(Cells.NONE),
                                    Cells.gap(trial.lpGap(), trial.optimumKnown()),
                                    Cells.seconds(Optional.of(trial.run().elapsed())))))
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Table(
                "The paper's MIP",
                3,
                List.of(
                    "Problem",
                    "Engine",
                    "Status",
                    "Seed",
                    "Tasks",
                    "Periods",
                    "Variables",
                    "After reduction",
                    "LP gap",
                    "Time s"),
                rows));
  }

  /** Returns a row for each problem, and for each contender its mean gap over the seeds. */
  static Table gaps(List<ContenderRun> trials) {
    List<Contender> contenders = trials.stream().map(ContenderRun::contender).distinct().toList();
    List<String> header = new ArrayList<>(List.of("Problem", "Tasks", "Periods", "Optimum"));
    contenders.forEach(contender -> header.add(contender.toString()));
    List<List<String>> rows = new ArrayList<>();
    for (List<ContenderRun> ofProblem : byProblem(trials)) {
      ContenderRun first = ofProblem.get(0);
      boolean infeasible =
          ofProblem.stream().anyMatch(trial -> trial.status() == Status.INFEASIBLE);
      String optimum =
          first
              .reference()
              .map(known -> Figures.money(known.value()) + (known.proven() ? "" : Cells.MARK))
              .orElse(infeasible ? "infeasible" : Cells.NONE);
      List<String> row =
          new ArrayList<>(
              List.of(
                  first.problem(),
                  Integer.toString(first.tasks()),
                  Integer.toString(first.periods()),
                  optimum));
      for (Contender contender : contenders) {
        List<ContenderRun> own =
            ofProblem.stream().filter(trial -> trial.contender() == contender).toList();
        List<Double> gaps = own.stream().flatMap(trial -> trial.gap().stream()).toList();
        String missed =
            gaps.isEmpty() || gaps.size() == own.size()
                ? ""
                : " (" + gaps.size() + " of " + own.size() + ")";
        row.add(Cells.gap(ContenderScore.mean(gaps), first.optimumKnown()) + missed);
      }
      rows.add(row);
    }
    return new Table("Gap to the optimum, mean over seeds", 1, header, rows);
  }

  static List<List<ContenderRun>> byProblem(List<ContenderRun> trials) {
    return List.copyOf(
        trials.stream()
            .collect(
                Collectors.groupingBy(
                    ContenderRun::problem, LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
