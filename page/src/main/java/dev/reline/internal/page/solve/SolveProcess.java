package dev.reline.internal.page.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reline.Reline;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
  private static final int LINES_KEPT = 2;
  private static final int LETTERS_KEPT = 200;

  private final SolveFiles files;
  private final Duration time;
  private final long startNanos = System.nanoTime();
  private final List<SolveMessage.Point> points = new CopyOnWriteArrayList<>();
  private final List<String> firstWords = new ArrayList<>();
  private final CompletableFuture<Duration> stop = new CompletableFuture<>();
  private final CompletableFuture<Ending> ending = new CompletableFuture<>();
  private SolveMessage.@Nullable Outcome outcome;

  /**
   * How a process ended.
   *
   * @param outcome what it established, if it got that far
   * @param remedies the changed problem for each remedy of the outcome
   * @param failure what went wrong, or the empty string
   */
  public record Ending(
      Optional<SolveMessage.Outcome> outcome,
      List<Problem> remedies,
      String failure,
      Duration elapsed) {}

  private SolveProcess(SolveFiles files, Duration time) {
    this.files = files;
    this.time = time;
  }

  /**
   * Starts a solve of the work's problem.
   *
   * @param onPlan is given the file of each better plan, on another thread, one call at a time
   */
  public static SolveProcess start(
      Work work, SolveRequest request, SolveLauncher launcher, Consumer<Path> onPlan) {
    Duration time = request.time();
    work.requireSoundFrozenPeriods();
    SolveFiles files = new SolveFiles(Folders.temporary());
    List<String> command;
    try {
      command = launcher.command(files, time, work.frozen(), request.noNative());
      Reline.write(work.problem(), files.problem());
      if (work.result().plan().isPresent() && (request.fromPlan() || work.frozen() > 0)) {
        work.writePlan(files.start());
      }
    } catch (RuntimeException failure) {
      Folders.discard(files.folder());
      throw failure;
    }
    SolveProcess solve = new SolveProcess(files, time);

    // Linux ties the life of the process to the thread that starts it.
    Thread thread = new Thread(() -> solve.run(command, onPlan), "reline-ui-solve");
    thread.setDaemon(true);
    thread.start();
    return solve;
  }

  /** Asks for the best plan so far, and returns at once. */
  public void stop() {
    stop.complete(GRACE_AFTER_STOP);
  }

  public boolean stopped() {
    return stop.isDone();
  }

  /** Completes after the last plan has been handed on. */
  public CompletableFuture<Ending> ending() {
    return ending;
  }

  public Duration time() {
    return time;
  }

  public Duration elapsed() {
    return ending.isDone()
        ? ending.join().elapsed()
        : Duration.ofNanos(System.nanoTime() - startNanos);
  }

  public List<SolveMessage.Point> points() {
    return List.copyOf(points);
  }

  private void run(List<String> command, Consumer<Path> onPlan) {
    List<Problem> remedies = new ArrayList<>();
    String failure = "the server failed while it followed the search";
    try {
      failure = follow(command, onPlan);
      for (int i = 0; outcome != null && i < outcome.remedies().size(); i++) {
        remedies.add(Reline.read(files.remedy(i)));
      }
    } catch (IOException | RuntimeException e) {
      failure = Objects.requireNonNullElse(e.getMessage(), e.toString());
      outcome = null;
    } finally {
      Folders.discard(files.folder());
      ending.complete(new Ending(Optional.ofNullable(outcome), remedies, failure, elapsed()));
    }
  }

  /** Runs the process to its end, and returns what went wrong, or the empty string. */
  private String follow(List<String> command, Consumer<Path> onPlan) throws IOException {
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
        return stopped() ? "" : "the search did not end in time, and was killed";
      }
      String words = firstWords.isEmpty() ? "" : ": " + String.join(" ", firstWords);
      return "the search crashed with exit code " + code + words;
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
      if (firstWords.size() < LINES_KEPT && line.chars().anyMatch(Character::isLetter)) {
        String words = line.substring(0, Math.min(line.length(), LETTERS_KEPT));
        firstWords.add(words.replaceFirst("^#", "").strip());
      }
      return;
    }
    switch (message.kind()) {
      case PROGRESS -> points.add(Objects.requireNonNull(message.point()));
      case PLAN -> onPlan.accept(files.best());
      case END -> outcome = message.outcome();
    }
  }
}
