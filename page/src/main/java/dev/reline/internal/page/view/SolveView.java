package dev.reline.internal.page.view;

import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.page.session.ScenarioSolve;
import dev.reline.internal.page.solve.SolveMessage;
import dev.reline.internal.page.solve.SolveProcess;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.result.Progress;
import java.util.List;
import java.util.Optional;

/**
 * The running solve, or the last one.
 *
 * @param scenario the one that it solves; a hedge has the empty id
 * @param cost the latest, as text; empty if there is none
 * @param bound likewise
 * @param gap likewise
 */
public record SolveView(
    boolean running,
    PageView.ScenarioName scenario,
    double seconds,
    double limit,
    List<SolveMessage.Point> points,
    String cost,
    String bound,
    String gap) {
  static SolveView of(ScenarioSolve solve, PlannedLine line) {
    SolveProcess process = solve.process();
    List<SolveMessage.Point> points = process.points();
    Optional<SolveMessage.Point> last = points.stream().reduce((earlier, later) -> later);
    Progress now =
        new Progress(
            process.elapsed(),
            last.map(SolveMessage.Point::cost),
            last.map(SolveMessage.Point::bound),
            "");
    return new SolveView(
        solve.isRunning(),
        solve.isHedge()
            ? new PageView.ScenarioName("", "One decision")
            : new PageView.ScenarioName(solve.scenario(), line.scenario(solve.scenario()).name()),
        now.elapsed().toMillis() / 1e3,
        process.time().toMillis() / 1e3,
        points,
        now.cost().map(Figures::money).orElse(""),
        now.lowerBound().map(Figures::money).orElse(""),
        now.gap().isPresent() ? Figures.gap(now.gap().getAsDouble()) : "");
  }
}
