package dev.reline.internal.page.view;

import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.page.open.ReadingView;
import dev.reline.internal.page.saved.LineFolder;
import dev.reline.internal.page.session.ServerSettings;
import dev.reline.internal.page.session.Session;
import dev.reline.internal.page.set.SetView;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Work;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that a tab shows, at one version. The part of a step is there only for a tab at that step.
 *
 * @param version what the tab's next request names
 * @param folder where work is saved: the open line's folder, or the one that will hold it
 * @param filesWaiting whether dropped files have not gone into a line yet
 * @param line absent until one is opened
 * @param plan that of the scenario in view
 * @param solve the running solve, or the last one if nothing has changed since
 */
public record PageView(
    long version,
    String folder,
    boolean filesWaiting,
    @Nullable LineView line,
    @Nullable PlanView plan,
    @Nullable SolveView solve,
    @Nullable OpenView open,
    @Nullable SetView set,
    @Nullable BoardView board,
    @Nullable PaceView paces,
    List<ScenarioView> comparison,
    @Nullable DecisionView decision) {

  /**
   * The open line, with its scenario in view.
   *
   * @param undo the action that Undo takes back, or the empty string; {@code redo} likewise
   * @param time that suits a solve of it, as it could be typed
   */
  public record LineView(
      String name,
      String summary,
      String inView,
      List<ScenarioName> scenarios,
      String timeUnit,
      String currency,
      int frozen,
      List<String> pinned,
      @Nullable FindingView finding,
      String undo,
      String redo,
      String time,
      List<String> plantRules,
      List<String> warnings) {}

  /** A scenario that can be put in view. */
  public record ScenarioName(String id, String name) {}

  /** Call it with the session's lock. */
  public static PageView of(Session session, Viewpoint from) {
    Optional<LineFolder> folder = session.folder();
    Optional<PlannedLine> line = folder.map(LineFolder::line);
    Optional<Work> work = line.map(PlannedLine::work);
    Predicate<String> at = from.step()::equals;
    return new PageView(
        session.version(),
        folder.map(LineFolder::path).orElse(session.workspace().root()).toString(),
        session.uploads().isWaiting(),
        folder.map(open -> lineOf(open, session.settings(), from.decimalMark())).orElse(null),
        work.map(PlanView::of).orElse(null),
        session.lastSolve().map(solve -> SolveView.of(solve, session.line())).orElse(null),
        at.test("open") ? OpenView.of(session) : null,
        work.filter(any -> at.test("set"))
            .map(shown -> SetView.of(shown, from.decimalMark()))
            .orElse(null),
        work.filter(any -> at.test("adjust"))
            .flatMap(shown -> shown.result().evaluation())
            .map(plan -> BoardView.of(session.work().problem(), plan, from.period()))
            .orElse(null),
        work.filter(any -> at.test("adjust"))
            .map(shown -> PaceView.of(shown, from.decimalMark()))
            .orElse(null),
        line.filter(any -> at.test("compare"))
            .map(all -> ScenarioView.of(all, from.base()))
            .orElse(List.of()),
        folder
            .filter(any -> at.test("compare"))
            .map(open -> DecisionView.of(open, session.settings().rulesDigest()))
            .orElse(null));
  }

  private static LineView lineOf(LineFolder folder, ServerSettings settings, char decimalMark) {
    PlannedLine line = folder.line();
    Work work = line.work();
    Problem problem = work.problem();
    long millis = settings.time().orElseGet(() -> Solver.defaultTime(problem)).toMillis();
    return new LineView(
        problem.name(),
        ReadingView.summary(problem),
        line.inView(),
        line.scenarios().stream().map(each -> new ScenarioName(each.id(), each.name())).toList(),
        work.context().timeUnit(),
        work.context().currency(),
        work.frozen(),
        problem.tasks().stream().filter(Work::isPinned).map(Task::id).toList(),
        FindingView.of(work),
        folder.undoable().orElse(""),
        folder.redoable().orElse(""),
        Figures.plain(BigDecimal.valueOf(millis, 3)).replace('.', decimalMark) + " s",
        settings.ruleNames(),
        folder.warnings());
  }
}
