package dev.reline.internal.page.solve;

import dev.reline.Reline;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.Proof;
import dev.reline.internal.workflows.balance.EvenOut;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Evens out one period, from 1, of the plan in hand. */
public record EvenOutJob(int period) implements SolveJob {
  /** Short enough to wait for, and to end by itself soon after a Stop. */
  public static final Duration TIME = Duration.ofSeconds(4);

  @Override
  public List<String> options() {
    return List.of("--even-out=" + period);
  }

  /**
   * Runs in the solving process. It writes the plan, changed or not, and returns what to tell the
   * user.
   */
  public List<String> run(SolveFiles files, SolveOptions options) {
    Problem problem = Reline.read(files.problem());
    Plan plan = Reline.readPlan(files.start());
    EvenOut found = EvenOut.inPlan(problem, plan, period, options);
    List<Plan.Layout> lines = new ArrayList<>(plan.periods());
    found.line().ifPresent(line -> lines.set(period - 1, line));
    Evaluation before = Reline.check(problem, plan, options.rules());
    Evaluation after = Reline.check(problem, new Plan(lines), options.rules());
    boolean same = placings(before).equals(placings(after));
    PlanFiles.write(Result.of(problem, same ? before : after), files.best());

    String name = PlanFacts.periodName(problem, period);
    if (found.line().isEmpty()) {
      return List.of(
          "no line for "
              + name
              + " was found that keeps every rule with these workers, so nothing has changed");
    }
    String proof =
        found.proof().covers(Proof.SQUARES)
            ? "no line with these workers is more even"
            : "a more even line is not ruled out";
    return List.of(
        same
            ? name + " stays as it is, with loads from " + spread(before)
            : name
                + " is evened out: its loads run from "
                + spread(after)
                + ", and ran from "
                + spread(before),
        proof);
  }

  private Set<Plan.Station> placings(Evaluation plan) {
    return plan.plan().periods().get(period - 1).stations().stream()
        .map(
            at ->
                new Plan.Station(at.number(), at.tasks().stream().sorted().toList(), at.workers()))
        .collect(Collectors.toSet());
  }

  private String spread(Evaluation plan) {
    PeriodReport line = plan.periods().get(period - 1);
    return Figures.time(line.leastLoad()) + " to " + Figures.time(line.greatestLoad());
  }
}
