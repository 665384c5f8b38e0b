package dev.reline.internal.page.view;

import dev.reline.internal.page.open.ReadingView;
import dev.reline.internal.page.work.History;
import dev.reline.internal.page.work.LineFolder;
import dev.reline.internal.page.work.Work;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows at any step.
 *
 * @param folder where work is saved: the open line's folder, or the one that will hold it
 * @param line absent until one is opened
 * @param solve the running solve, or the last one while its outcome still applies
 */
public record PageView(
    String folder,
    @Nullable LineView line,
    @Nullable PlanView plan,
    @Nullable BoardView board,
    @Nullable SolveView solve) {

  /**
   * The open line.
   *
   * @param version changes whenever the problem does
   * @param seconds the time that suits a solve of it
   */
  public record LineView(
      String name,
      String summary,
      String version,
      String timeUnit,
      String currency,
      int frozen,
      List<String> pinned,
      boolean canUndo,
      boolean canRedo,
      int scenarios,
      double seconds,
      List<String> plantRules,
      List<String> warnings) {}

  public static PageView empty(Path folder) {
    return new PageView(folder.toString(), null, null, null, null);
  }

  /** Returns the view of a line, with the board of a period from 1; with none for period 0. */
  public static PageView of(
      LineFolder line,
      String version,
      Optional<Duration> time,
      List<String> plantRules,
      int period,
      @Nullable SolveView solve) {
    History history = line.history();
    Work work = history.current();
    Problem problem = work.problem();
    return new PageView(
        line.path().toString(),
        new LineView(
            problem.name(),
            ReadingView.summary(problem),
            version,
            work.context().timeUnit(),
            work.context().currency(),
            work.frozen(),
            problem.tasks().stream().filter(Work::isPinned).map(Task::id).toList(),
            history.canUndo(),
            history.canRedo(),
            line.scenarios().size(),
            time.orElseGet(() -> Solver.defaultTime(problem)).toMillis() / 1e3,
            plantRules,
            line.warnings()),
        PlanView.of(work),
        work.result()
            .evaluation()
            .filter(plan -> period > 0)
            .map(plan -> BoardView.of(problem, plan, period))
            .orElse(null),
        solve);
  }
}
