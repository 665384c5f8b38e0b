package dev.reline.internal.page.view;

import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.page.solve.SolveMessage;
import dev.reline.internal.page.solve.SolveProcess;
import dev.reline.result.Progress;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The running solve, or the last one.
 *
 * @param scenario the name of the scenario that it solves; empty for the current work
 * @param cost the latest, as text; empty if there is none
 * @param bound likewise
 * @param gap likewise
 * @param failure how the process failed, or the empty string
 */
public record SolveView(
    boolean running,
    boolean stopped,
    String scenario,
    double seconds,
    double limit,
    List<SolveMessage.Point> points,
    String cost,
    String bound,
    String gap,
    SolveMessage.@Nullable Outcome outcome,
    String failure) {

  public static SolveView of(SolveProcess solve, String scenario) {
    Optional<SolveProcess.Ending> ending = Optional.ofNullable(solve.ending().getNow(null));
    List<SolveMessage.Point> points = solve.points();
    Optional<SolveMessage.Point> last = points.stream().reduce((earlier, later) -> later);
    Progress now =
        new Progress(
            solve.elapsed(),
            last.map(SolveMessage.Point::cost),
            last.map(SolveMessage.Point::bound),
            "");
    return new SolveView(
        ending.isEmpty(),
        solve.stopped(),
        scenario,
        now.elapsed().toMillis() / 1e3,
        solve.time().toMillis() / 1e3,
        points,
        now.cost().map(Figures::money).orElse(""),
        now.lowerBound().map(Figures::money).orElse(""),
        now.gap().isPresent() ? Figures.gap(now.gap().getAsDouble()) : "",
        ending.flatMap(SolveProcess.Ending::outcome).orElse(null),
        ending.map(SolveProcess.Ending::failure).orElse(""));
  }
}
