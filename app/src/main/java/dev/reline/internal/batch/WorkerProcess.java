package dev.reline.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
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

  /** True for each time that the worker is ready for a problem; false when its output ends. */
  private final BlockingQueue<Boolean> answers = new LinkedBlockingQueue<>();

  private final List<String> firstWords = new CopyOnWriteArrayList<>();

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

  /** Sends a line. A worker that cannot take it is ended, which {@link #await} then reports. */
  synchronized void send(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      process.toHandle().destroyForcibly();
    }
  }

  /** Waits until the worker is ready for a problem, and returns nothing, or else why it is not. */
  Optional<String> await(Duration limit) throws InterruptedException {
    Boolean ready = answers.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
    if (ready == null) {
      kill();
      return Optional.of(
          "the worker hung, and was killed after " + limit.plusMillis(500).toSeconds() + " s");
    }
    if (ready) {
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
          answers.add(true);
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
    answers.add(false);
  }
}
