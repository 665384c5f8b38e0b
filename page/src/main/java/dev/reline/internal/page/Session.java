package dev.reline.internal.page;

import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.page.solve.SolveProcess;
import dev.reline.internal.page.solve.SolveRequest;
import dev.reline.internal.page.view.PageView;
import dev.reline.internal.page.view.SolveView;
import dev.reline.internal.page.work.History;
import dev.reline.internal.page.work.LineFolder;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Scenario;
import dev.reline.internal.page.work.Work;
import dev.reline.internal.page.work.WorkFiles;
import dev.reline.internal.page.work.Workspace;
import dev.reline.model.Problem;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one user's open line and solve. Every tab sees the same. One solve runs at a time, and
 * nothing else changes the line meanwhile.
 */
final class Session implements AutoCloseable {
  private final ServerSettings settings;
  private final WorkFiles files;
  private final Workspace workspace;
  private @Nullable LineFolder line;
  private @Nullable SolveProcess solve;
  private String solvedScenario = "";
  private @Nullable Problem versioned;
  private String version = "";

  Session(ServerSettings settings) {
    this.settings = settings;
    files = new WorkFiles(settings.checker(), settings.rulesDigest());
    workspace = new Workspace(settings.folder(), files);
  }

  Workspace workspace() {
    return workspace;
  }

  PlanCheck checker() {
    return settings.checker();
  }

  synchronized PageView view(int period) {
    if (line == null) {
      return PageView.empty(workspace.root());
    }
    SolveView progress = solve == null ? null : SolveView.of(solve, solvedScenario);
    return PageView.of(line, version(), settings.time(), settings.ruleNames(), period, progress);
  }

  synchronized Work work() {
    return line().history().current();
  }

  synchronized boolean isOpen() {
    return line != null;
  }

  /** Opens a problem as a new line, unless it is the open one. */
  synchronized void open(Loaded file) {
    if (line == null || !work().problem().equals(file.problem())) {
      requireIdle();
      switchTo(workspace.create(Work.of(file.problem(), ReportContext.of(file))));
    }
  }

  /** Takes up a saved line. */
  synchronized void resume(String id) {
    if (line == null || !String.valueOf(line.path().getFileName()).equals(id)) {
      requireIdle();
      switchTo(workspace.resume(id));
    }
  }

  /** Makes one change that can be undone. */
  synchronized void change(UnaryOperator<Work> change) {
    step(history -> history.push(change.apply(history.current())));
  }

  /** Replaces the problem by an edit of the version that the page had. */
  synchronized void edit(Problem edited, Optional<String> ofVersion) {
    if (ofVersion.isPresent() && !ofVersion.get().equals(version())) {
      throw Refusals.of("the line was changed in another tab; reload this one");
    }
    change(work -> work.withProblem(edited, checker()));
  }

  synchronized void step(Consumer<History> step) {
    requireIdle();
    step.accept(line().history());
    solve = null;
  }

  /** Solves the current problem. All the plans that it finds are one step to undo. */
  synchronized void solve(SolveRequest request) {
    requireIdle();
    History history = line().history();
    Work start = history.current();
    launch(
        start,
        request,
        "",
        solved -> {
          if (history.current().equals(start)) {
            history.push(solved);
          } else {
            history.replace(solved);
          }
        });
  }

  /**
   * Keeps a variation of the current problem as a scenario, and solves it. The current work stays.
   */
  synchronized void solveScenario(Variation variation) {
    String name = variation.name().strip();
    SolveRequest request = variation.solve();
    requireIdle();
    LineFolder folder = line();
    Work start =
        work().withProblem(variation.applyTo(work().problem(), work().frozen()), checker());
    start.requireSoundFrozenPeriods();
    request.time();
    String id = folder.keep(name, start.withoutPlan()).id();
    launch(start, request, name, solved -> folder.update(id, solved));
  }

  synchronized void stop() {
    if (solve != null && !solve.ending().isDone()) {
      solve.stop();
    }
  }

  /** Applies a remedy of the last solve of the current problem. */
  synchronized void remedy(int index) {
    requireIdle();
    List<Problem> remedies =
        solve == null || !solvedScenario.isEmpty() ? List.of() : solve.ending().join().remedies();
    if (index < 0 || index >= remedies.size()) {
      throw Refusals.of("there is no such remedy; solve again");
    }
    change(work -> work.withProblem(remedies.get(index), checker()));
  }

  synchronized void keepScenario(String name) {
    line().keep(name, work());
  }

  synchronized void loadScenario(String id) {
    change(work -> line().scenario(id).work());
  }

  synchronized void deleteScenario(String id) {
    requireIdle();
    line().delete(id);
    solve = solvedScenario.isEmpty() ? solve : null;
  }

  /** Returns the current work, and then the scenarios. */
  synchronized List<Scenario> scenarios() {
    return Stream.concat(
            Stream.of(new Scenario("", "Current", work())), line().scenarios().stream())
        .toList();
  }

  /** Stops any solve, and waits for its best plan to be saved. */
  @Override
  public void close() {
    Optional<SolveProcess> running;
    synchronized (this) {
      stop();
      running = Optional.ofNullable(solve);
    }
    running.ifPresent(process -> process.ending().join());
    synchronized (this) {
      if (line != null) {
        line.close();
      }
    }
  }

  private void launch(Work start, SolveRequest request, String scenario, Consumer<Work> onPlan) {
    solve =
        SolveProcess.start(
            start,
            request,
            settings.launcher(),
            file -> {
              Work solved = files.readPlan(file, start, true);
              synchronized (this) {
                onPlan.accept(solved);
              }
            });
    solvedScenario = scenario;
  }

  private String version() {
    Problem problem = work().problem();
    if (!problem.equals(versioned)) {
      versioned = problem;
      version = UUID.randomUUID().toString();
    }
    return version;
  }

  private void switchTo(LineFolder next) {
    if (line != null) {
      line.close();
    }
    line = next;
    solve = null;
  }

  private LineFolder line() {
    if (line == null) {
      throw new NotFoundResponse("no line is open yet");
    }
    return line;
  }

  private void requireIdle() {
    if (solve != null && !solve.ending().isDone()) {
      throw new HttpResponseException(
          HttpStatus.CONFLICT.getCode(), "a solve is running; stop it first");
    }
  }
}
