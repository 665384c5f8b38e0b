package dev.reline.internal.app.workflow.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of a batch. Each is a thread that keeps a worker busy, and replaces it after any
 * failure.
 */
final class WorkerJobs {
  /** How long a worker has to hand in its best plan after a cancel. */
  private static final long STOP_MILLIS = 2200;

  private final BatchOptions options;
  private final BatchSettings settings;
  private final BatchFolder folder;
  private final Timetable timetable;
  private final Set<WorkerProcess> workers = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;

  /** A problem to solve, with the digest of its file. */
  record Job(BatchInput input, String content) {}

  WorkerJobs(
      BatchOptions options, BatchSettings settings, BatchFolder folder, Timetable timetable) {
    this.options = options;
    this.settings = settings;
    this.folder = folder;
    this.timetable = timetable;
  }

  /**
   * Solves in the order given until all is done, the deadline has come, or a cancel. Reports each
   * outcome once it is stored.
   */
  void solve(List<Job> jobs, BiConsumer<BatchInput, BatchOutcome> done) {
    int lanes = Math.min(options.jobs(), jobs.size());
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> running =
        IntStream.range(0, lanes)
            .mapToObj(
                lane ->
                    CompletableFuture.runAsync(
                        new Lane(jobs, next, lanes, done),
                        work -> new Thread(work, "reline-job-" + lane).start()))
            .toList();
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  void cancel() {
    cancelled = true;
    workers.forEach(worker -> worker.send(Worker.STOP));
    CompletableFuture.delayedExecutor(STOP_MILLIS, TimeUnit.MILLISECONDS)
        .execute(() -> workers.forEach(WorkerProcess::kill));
  }

  boolean cancelled() {
    return cancelled;
  }

  private final class Lane implements Runnable {
    private final List<Job> jobs;
    private final AtomicInteger next;
    private final int lanes;
    private final BiConsumer<BatchInput, BatchOutcome> done;
    private @Nullable WorkerProcess worker;

    Lane(List<Job> jobs, AtomicInteger next, int lanes, BiConsumer<BatchInput, BatchOutcome> done) {
      this.jobs = jobs;
      this.next = next;
      this.lanes = lanes;
      this.done = done;
    }

    @Override
    public void run() {
      try {
        for (int index = next.getAndIncrement();
            index < jobs.size() && !cancelled && !timetable.tooLate();
            index = next.getAndIncrement()) {
          handle(index);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } finally {
        dismiss();
      }
    }

    private void handle(int index) throws InterruptedException {
      Job job = jobs.get(index);
      String name = job.input().name();
      BatchOutcome outcome;
      try {
        Path scratch = folder.newScratch(name);
        try {
          outcome = attempt(job, jobs.size() - index, scratch);
        } finally {
          BatchFolder.discard(scratch);
        }
      } catch (IOException e) {
        outcome = BatchOutcome.failed("its plan cannot be stored: " + e.getMessage());
      }
      if (outcome.cost().isEmpty() && outcome.verdict() != BatchStatus.PENDING) {
        folder.withdraw(name, new BatchEntry(job.content(), settings, outcome, Map.of()));
      }
      done.accept(job.input(), outcome);
    }

    private BatchOutcome attempt(Job job, int waiting, Path scratch)
        throws IOException, InterruptedException {
      if (job.content().isEmpty()) {
        return BatchOutcome.failed("it cannot be read, or is not a regular file");
      }
      if (worker == null || !worker.alive()) {
        Optional<String> fault = hire();
        if (fault.isPresent()) {
          return lost(fault.get());
        }
      }
      WorkerProcess hired = Objects.requireNonNull(worker);
      String name = job.input().name();
      Optional<Duration> time = timetable.share(waiting, lanes);
      int threads = Math.max(1, options.solve().threads() / (options.shareThreads() ? lanes : 1));
      WorkOrder assignment =
          new WorkOrder(
              job.input().file(),
              folder.lastPlan(name),
              scratch,
              List.copyOf(options.formats()),
              time,
              threads,
              options.compare());
      long start = System.nanoTime();
      hired.send(assignment.encode());
      Duration allowed = timetable.allowed(time);
      Optional<String> fault = hired.await(allowed, timetable.grace(allowed));
      if (fault.isPresent()) {
        return lost(fault.get());
      }
      time.ifPresent(share -> timetable.note(share, Duration.ofNanos(System.nanoTime() - start)));
      BatchOutcome outcome =
          StateFiles.readOutcome(assignment.outcome())
              .orElse(
                  BatchOutcome.failed("the worker could not store its result; is the disk full?"));
      if (!outcome.verdict().finished() && outcome.verdict() != BatchStatus.UNKNOWN) {
        dismiss();
      }
      if (outcome.cost().isPresent()) {
        Map<String, String> outputs =
            options.formats().stream()
                .collect(
                    Collectors.toMap(
                        format -> format, format -> Digests.of(assignment.output(format))));
        folder.publish(name, new BatchEntry(job.content(), settings, outcome, outputs), assignment);
      }
      return outcome;
    }

    private Optional<String> hire() throws InterruptedException {
      dismiss();
      WorkerProcess hired;
      try {
        hired = new WorkerProcess(options.worker());
      } catch (IOException e) {
        return Optional.of("no worker could be started: " + e.getMessage());
      }
      worker = hired;
      workers.add(hired);
      if (cancelled) {
        hired.kill();
      }
      return hired.await(timetable.startUp(), Duration.ZERO);
    }

    private BatchOutcome lost(String fault) {
      dismiss();
      return cancelled
          ? BatchOutcome.without(BatchStatus.PENDING, "stopped by a signal")
          : BatchOutcome.failed(fault);
    }

    private void dismiss() {
      if (worker != null) {
        worker.close();
        workers.remove(worker);
        worker = null;
      }
    }
  }
}
