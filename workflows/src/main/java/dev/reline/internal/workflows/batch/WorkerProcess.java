package dev.reline.internal.workflows.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * The batch's end of one worker: it sends lines, waits for the answer, and says what went wrong.
 */
final class WorkerProcess implements AutoCloseable {
  private static final int LINES_KEPT = 2;
  private static final int LETTERS_KEPT = 200;
  private static final int KILLED = 128 + 9;

  private final Process process;

  private final BlockingQueue<Answer> answers = new LinkedBlockingQueue<>();

  private final List<String> firstWords = new CopyOnWriteArrayList<>();

  private enum Answer {
    READY,
    STEP,
    END
  }

  /**
   * Starts a worker. The calling thread must outlive it: Linux ties the worker's life to that
   * thread.
   */
  WorkerProcess(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // The command already holds what these said.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    process = builder.start();
    Thread listener = new Thread(this::listen, "reline-worker-output");
    listener.setDaemon(true);
    listener.start();
  }

  boolean alive() {
    return process.isAlive();
  }

  /** Returns the processor time of all its threads so far, where the system tells. */
  Optional<Duration> processorTime() {
    return process.info().totalCpuDuration();
  }

  /** Sends a line. A worker that cannot take it is ended, which {@link #await} then reports. */
  synchronized void send(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      process.toHandle().destroyForcibly();
    }
  }

  /**
   * Waits until the worker is ready for a problem, and returns nothing, or else why it is not. It
   * has its time and the grace; each step that it reports renews the grace.
   */
  Optional<String> await(Duration time, Duration grace) throws InterruptedException {
    long start = System.nanoTime();
    Duration limit = time.plus(grace);
    Answer answer = answers.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
    while (answer == Answer.STEP) {
      Duration spent = Duration.ofNanos(System.nanoTime() - start);
      limit = Collections.max(List.of(limit, spent.plus(grace)));
      answer = answers.poll(limit.minus(spent).toMillis(), TimeUnit.MILLISECONDS);
    }
    if (answer == null) {
      kill();
      return Optional.of(
          "the worker hung, and was killed after " + limit.plusMillis(500).toSeconds() + " s");
    }
    if (answer == Answer.READY) {
      firstWords.clear();
      return Optional.empty();
    }
    String cause =
        process.waitFor(5, TimeUnit.SECONDS)
            ? describeExit(process.exitValue())
            : "the worker stopped answering";
    return Optional.of(firstWords.isEmpty() ? cause : cause + ": " + String.join(" ", firstWords));
  }

  void kill() {
    process.toHandle().destroyForcibly();
  }

  /** Lets an idle worker exit in good order, so that it removes its temporary files. */
  @Override
  public void close() {
    send(Worker.QUIT);
    process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
    process.destroyForcibly().onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
  }

  private static String describeExit(int code) {
    return code == KILLED
        ? "the worker was killed (signal 9), by someone or for want of memory"
        : "the worker crashed with exit code " + code;
  }

  /** Native libraries may print too, so answers are marked, and the rest is kept as evidence. */
  private void listen() {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.endsWith(Worker.READY)) {
          answers.add(Answer.READY);
        } else if (line.endsWith(Worker.STEP)) {
          answers.add(Answer.STEP);
        } else if (line.chars().anyMatch(Character::isLetter) && firstWords.size() < LINES_KEPT) {
          firstWords.add(
              line.substring(0, Math.min(line.length(), LETTERS_KEPT))
                  .replaceFirst("^#", "")
                  .strip());
        }
      }
    } catch (IOException closed) {
      kill();
    }
    answers.add(Answer.END);
  }
}
