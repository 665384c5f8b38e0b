package dev.reline.internal.page.session;

import dev.reline.internal.page.open.Uploads;
import dev.reline.internal.page.saved.Archive;
import dev.reline.internal.page.saved.LineFolder;
import dev.reline.internal.page.saved.Workspace;
import dev.reline.internal.page.solve.SolveProcess;
import dev.reline.internal.page.solve.SolveRequest;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Work;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one user's open line, dropped files and solve. Every tab sees the same. One solve runs at a
 * time, and nothing else changes the line meanwhile. A request holds the session's lock from the
 * check of its version to the making of its answer.
 */
public final class Session implements AutoCloseable {
  private final ServerSettings settings;
  private final Workspace workspace;
  private final Uploads uploads;
  private @Nullable LineFolder folder;
  private @Nullable ScenarioSolve solve;

  /** Grows with every change. It begins at the clock, so that no restart repeats one. */
  private long version = System.currentTimeMillis();

  public Session(ServerSettings settings) {
    this.settings = settings;
    workspace =
        new Workspace(
            settings.folder(), new Archive.Judge(settings.checker(), settings.rulesDigest()));
    uploads = new Uploads(settings.readOptions());
  }

  public ServerSettings settings() {
    return settings;
  }

  public PlanCheck checker() {
    return settings.checker();
  }

  public Workspace workspace() {
    return workspace;
  }

  public Uploads uploads() {
    return uploads;
  }

  public synchronized long version() {
    return version;
  }

  /** Refuses a request that was made on another version. */
  public synchronized void require(long seen) {
    if (seen != version) {
      throw new StaleRequest();
    }
  }

  /** Refuses a request that was not made during the last solve, whose plans each are a version. */
  public synchronized void requireThisSolve(long seen) {
    if (solve == null || seen < solve.firstVersion() || seen > version) {
      throw new StaleRequest();
    }
  }

  public synchronized Optional<LineFolder> folder() {
    return Optional.ofNullable(folder);
  }

  /** Returns the running solve, or the last one if nothing has changed since. */
  public synchronized Optional<ScenarioSolve> lastSolve() {
    return Optional.ofNullable(solve);
  }

  /** Returns the open line, or refuses if there is none. */
  public synchronized PlannedLine line() {
    return openFolder().line();
  }

  /** Returns the open line, or refuses if it has changed since that version. */
  public synchronized PlannedLine lineAt(long seen) {
    require(seen);
    return line();
  }

  /** Returns the work of the scenario in view. */
  public synchronized Work work() {
    return line().work();
  }

  /** Changes the dropped files, or the choices for reading them. */
  public synchronized void changeUploads(Consumer<Uploads> change) {
    change.accept(uploads);
    version++;
  }

  /** Opens a new line, in a folder of its own. */
  public synchronized void begin(PlannedLine line) {
    requireIdle();
    switchTo(workspace.create(line));
  }

  /** Takes up a saved line. */
  public synchronized void resume(String id) {
    if (folder == null || !String.valueOf(folder.path().getFileName()).equals(id)) {
      requireIdle();
      switchTo(workspace.resume(id));
    }
  }

  /**
   * Changes the scenario in view, as one step to undo.
   *
   * @param action completes "Undo ...", as in "the move of B"
   */
  public synchronized void change(String action, Work next) {
    change(action, line().with(line().inView(), next));
  }

  /** Changes any of the scenarios, as one step to undo. */
  public synchronized void change(String action, PlannedLine next) {
    if (!next.equals(line())) {
      step(open -> open.push(action, next));
    }
  }

  /** Takes a step in the line's history. */
  public synchronized void step(Consumer<LineFolder> step) {
    requireIdle();
    step.accept(openFolder());
    solve = null;
    version++;
  }

  /**
   * Changes the line to {@code start}, and solves one of its scenarios. That change and all that
   * the solve finds are one step to undo.
   */
  public synchronized void solve(
      String action, PlannedLine start, String id, SolveRequest request) {
    requireIdle();
    SolveProcess process =
        new SolveProcess(
            start.scenario(id).work(), request, settings.launcher(), settings.terminal());
    boolean stepped = !start.equals(line());
    change(action, start);
    solve = new ScenarioSolve(this, process, request.job(), action, id, stepped, ++version);
    process.start(solve::takePlan, solve::takeEnding);
  }

  public synchronized void stop() {
    lastSolve().filter(ScenarioSolve::isRunning).ifPresent(running -> running.process().stop());
  }

  /** Stops any solve, and waits for its best plan to be saved. */
  @Override
  public void close() {
    stop();
    lastSolve().ifPresent(last -> last.process().await());
    synchronized (this) {
      folder().ifPresent(LineFolder::close);
      uploads.close();
    }
  }

  /** Lets the running solve change the line. */
  synchronized void advance(Consumer<LineFolder> change) {
    version++;
    change.accept(openFolder());
  }

  private void switchTo(LineFolder next) {
    folder().ifPresent(LineFolder::close);
    folder = next;
    solve = null;
    version++;
  }

  private LineFolder openFolder() {
    return folder().orElseThrow(() -> Refusals.of("no line is open yet"));
  }

  private void requireIdle() {
    if (solve != null && solve.isRunning()) {
      throw Refusals.of("a solve is running; stop it first");
    }
  }
}
