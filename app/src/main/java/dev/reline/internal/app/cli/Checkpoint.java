package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.workflows.folder.FileNames;
import dev.reline.model.InvalidInputException;
import dev.reline.result.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps the best plan so far in a file beside an output, for the case that the process dies. It
 * writes on a thread of its own, and seldom enough to cost the search next to nothing.
 */
final class Checkpoint {
  private static final long FIRST_POLL_MILLIS = 20;

  private static final long LEAST_PAUSE_MILLIS = 1000;

  /** A pause lasts at least so many times as long as the write before it. */
  private static final int PAUSE_PER_WRITE = 10;

  private final Path file;
  private final Supplier<Result> best;
  private final Consumer<String> warn;
  private final CountDownLatch ended = new CountDownLatch(1);
  private Optional<BigDecimal> written = Optional.empty();

  private Checkpoint(Path file, Supplier<Result> best, Consumer<String> warn) {
    this.file = file;
    this.best = best;
    this.warn = warn;
  }

  /** Begins to keep {@code NAME.best.json}, or the first such name that is not taken. */
  static Checkpoint start(List<Path> outs, Supplier<Result> best, Consumer<String> warn) {
    Path out = outs.get(0);
    String stem = FileNames.stem(FileNames.of(out));
    Path file = out.resolveSibling(stem + ".best.json");
    for (int number = 2; taken(file, outs); number++) {
      file = out.resolveSibling(stem + ".best-" + number + ".json");
    }
    Checkpoint checkpoint = new Checkpoint(file, best, warn);
    Thread thread = new Thread(checkpoint::follow, "reline-checkpoint");
    thread.setDaemon(true);
    thread.start();
    return checkpoint;
  }

  /** Ends after a failure, and returns the file if it holds a plan. */
  synchronized Optional<Path> keep() {
    save();
    ended.countDown();
    return written.map(cost -> file);
  }

  /** Ends once the outputs are written, and removes the file. */
  synchronized void discard() {
    ended.countDown();
    try {
      if (written.isPresent()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      warn.accept(file + " is no longer needed, but cannot be removed");
    }
  }

  private static boolean taken(Path file, List<Path> outs) {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        || outs.stream()
            .anyMatch(
                out -> out.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize()));
  }

  private void follow() {
    try {
      long pause = FIRST_POLL_MILLIS;
      while (!ended.await(pause, TimeUnit.MILLISECONDS)) {
        long begin = System.nanoTime();
        if (save()) {
          long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - begin);
          // The first write also loads the writer, which says nothing of the next.
          pause =
              Math.max(
                  LEAST_PAUSE_MILLIS, pause == FIRST_POLL_MILLIS ? took : PAUSE_PER_WRITE * took);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Writes the best plan if it is a new one, and tells whether it did. */
  private synchronized boolean save() {
    if (ended.getCount() == 0) {
      return false;
    }
    try {
      Result result = best.get();
      if (result.cost().isEmpty() || result.cost().equals(written)) {
        return false;
      }
      PlanFiles.write(result, file);
      written = result.cost();
      return true;
    } catch (OutputException failure) {
      warn.accept("the best plan so far is not kept on disk: " + failure.getMessage());
    } catch (InvalidInputException | OutOfMemoryError failure) {
      // The solve meets the same fault, and reports it.
      return false;
    }
    ended.countDown();
    return false;
  }
}
