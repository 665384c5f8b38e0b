package dev.reline.internal.page.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reline.Reline;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.SolveFinding;
import dev.reline.internal.page.work.Work;
import dev.reline.model.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One solve in a process of its own. Each better plan is handed on as it comes, so a crash of that
 * process loses none that the user has seen. Any thread may call it.
 */
public final class SolveProcess {
  /** Time beyond the limit, for starting, explaining and writing, before it counts as hung. */
  private static final Duration GRACE = Duration.ofSeconds(60);

  private static final Duration GRACE_AFTER_STOP = Duration.ofSeconds(5);

  private final SolveFiles files;
  private final Duration time;
  private final long startNanos = System.nanoTime();
  private final List<SolveMessage.Point> points = new CopyOnWriteArrayList<>();
  private final Consumer<String> printed;
  private final CompletableFuture<Duration> stop = new CompletableFuture<>();
  private final CompletableFuture<Duration> took = new CompletableFuture<>();
  private final List<String> command;
  private SolveMessage.@Nullable Outcome outcome;

  /**
   * Prepares a solve of the work's problem, or refuses it. What it prints besides goes to {@code
   * printed}.
   */
  public SolveProcess(
      Work work, SolveRequest request, SolveLauncher launcher, Consumer<String> printed) {
    this.printed = printed;
    work.requireSoundFrozenPeriods();
    time = request.time();
    files = new SolveFiles(Folders.temporary());
    try {
      command = launcher.command(files, request, work.frozen());
      Reline.write(work.problem(), files.problem());
      request.job().ifPresent(job -> job.handOver(files));
      if (work.result().plan().isPresent() && (request.fromPlan() || work.frozen() > 0)) {
        PlanFiles.write(work.published(), files.start());
      }
    } catch (RuntimeException failure) {
      Folders.discard(files.folder());
      throw failure;
    }
  }

  /**
   * Starts it. Both listeners are called on another thread, one call at a time.
   *
   * @param onPlan is given the file of each better plan
   * @param onEnd is called last, however it ends
   */
  public void start(Consumer<Path> onPlan, Consumer<SolveFinding> onEnd) {
    // Linux ties the life of the process to the thread that starts it.
    Thread thread = new Thread(() -> run(onPlan, onEnd), "reline-ui-solve");
    thread.setDaemon(true);
    thread.start();
  }

  /** Asks for the best plan so far, and returns at once. */
  public void stop() {
    stop.complete(GRACE_AFTER_STOP);
  }

  /** Waits until the listeners have had their last call. */
  public void await() {
    took.join();
  }

  public Duration time() {
    return time;
  }

  public Duration elapsed() {
    return took.getNow(Duration.ofNanos(System.nanoTime() - startNanos));
  }

  public List<SolveMessage.Point> points() {
    return List.copyOf(points);
  }

  private void run(Consumer<Path> onPlan, Consumer<SolveFinding> onEnd) {
    SolveFinding finding =
        bare(SolveFinding.Kind.FAILURE, "the server failed while it followed the search");
    try {
      finding = finding(follow(onPlan));
    } catch (IOException | OutputException | InvalidInputException e) {
      finding = bare(SolveFinding.Kind.FAILURE, String.valueOf(e.getMessage()));
    } finally {
      Folders.discard(files.folder());
      try {
        onEnd.accept(finding);
      } finally {
        took.complete(elapsed());
      }
    }
  }

  private SolveFinding finding(String failure) {
    boolean planned = Files.exists(files.best());
    if (!failure.isEmpty()) {
      return bare(SolveFinding.Kind.FAILURE, failure);
    }
    SolveMessage.Outcome told =
        Objects.requireNonNullElse(
            outcome, new SolveMessage.Outcome(false, "", List.of(), List.of()));
    if (planned) {
      return new SolveFinding(SolveFinding.Kind.PLAN, "", List.of(), told.warnings());
    }
    List<SolveFinding.Fix> fixes = new ArrayList<>();
    for (String advice : told.remedies()) {
      fixes.add(new SolveFinding.Fix(advice, Reline.read(files.remedy(fixes.size()))));
    }
    String unproven =
        stop.isDone()
            ? "the search was stopped before its first plan"
            : "none is ruled out either; a longer time limit may find one";
    return new SolveFinding(
        told.refuted() ? SolveFinding.Kind.NO_PLAN : SolveFinding.Kind.NONE_FOUND,
        told.reason().isEmpty() ? unproven : told.reason(),
        fixes,
        told.warnings());
  }

  private static SolveFinding bare(SolveFinding.Kind kind, String reason) {
    return new SolveFinding(kind, reason, List.of(), List.of());
  }

  /** Runs the process to its end, and returns what went wrong, or the empty string. */
  private String follow(Consumer<Path> onPlan) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // The command already holds what these said.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(JDK|)_JAVA_OPTIONS|JAVA_TOOL_OPTIONS"));
    Process process = builder.start();
    CompletableFuture<Boolean> hung = watch(process);
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        take(line, onPlan);
      }
      int code = process.onExit().join().exitValue();
      if (outcome != null) {
        return "";
      }
      if (Files.exists(files.best())) {
        onPlan.accept(files.best());
      }
      if (hung.getNow(false)) {
        return stop.isDone() ? "" : "the search did not end in time, and was killed";
      }
      return "the search crashed with exit code " + code + "; the terminal shows what it said";
    } finally {
      process.destroyForcibly();
    }
  }

  /**
   * Passes on a stop by closing the process's input, and kills a process that outstays its time.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // None of these actions can fail.
  private CompletableFuture<Boolean> watch(Process process) {
    CompletableFuture<Boolean> hung = new CompletableFuture<>();
    hung.completeOnTimeout(true, time.plus(GRACE).toMillis(), TimeUnit.MILLISECONDS);
    stop.thenAccept(
        grace -> {
          hung.completeOnTimeout(true, grace.toMillis(), TimeUnit.MILLISECONDS);
          closeInput(process);
        });
    process.onExit().thenRun(() -> hung.complete(false));
    hung.thenRun(() -> process.toHandle().destroyForcibly());
    return hung;
  }

  private static void closeInput(Process process) {
    try {
      process.getOutputStream().close();
    } catch (IOException alreadyEnding) {
      process.toHandle().destroyForcibly();
    }
  }

  private void take(String line, Consumer<Path> onPlan) {
    SolveMessage message = SolveMessage.parse(line).orElse(null);
    if (message == null) {
      printed.accept(line);
      return;
    }
    switch (message.kind()) {
      case PROGRESS -> points.add(Objects.requireNonNull(message.point()));
      case PLAN -> onPlan.accept(files.best());
      case END -> outcome = message.outcome();
    }
  }
}
