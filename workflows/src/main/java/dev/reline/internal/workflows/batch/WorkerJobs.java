package dev.reline.internal.workflows.batch;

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

  /** How often a problem is solved whose input changes each time. */
  private static final int MOST_ATTEMPTS = 3;

  private final BatchOptions options;

  private final BatchFolder folder;
  private final Timetable timetable;
  private final Set<WorkerProcess> workers = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;

  WorkerJobs(BatchOptions options, BatchFolder folder, Timetable timetable) {
    this.options = options;

    this.folder = folder;
    this.timetable = timetable;
  }

  /**
   * Solves in the order given until all is done, the deadline has come, or a cancel. Reports each
   * outcome once it is stored.
   */
  void solve(List<BatchInput> jobs, BiConsumer<BatchInput, BatchEntry> done) {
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
    private final List<BatchInput> jobs;
    private final AtomicInteger next;
    private final int lanes;
    private final BiConsumer<BatchInput, BatchEntry> done;
    private @Nullable WorkerProcess worker;

    /** A worker loads the rule files once, so it serves only the settings that it began under. */
    private @Nullable BatchSettings hiredUnder;

    Lane(
        List<BatchInput> jobs,
        AtomicInteger next,
        int lanes,
        BiConsumer<BatchInput, BatchEntry> done) {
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
      BatchInput input = jobs.get(index);
      Optional<BatchEntry> entry = Optional.empty();
      for (int i = 0;
          i < MOST_ATTEMPTS && entry.isEmpty() && !cancelled && !timetable.tooLate();
          i++) {
        entry = attempt(input, jobs.size() - index);
      }
      if (entry.isEmpty() && !cancelled && !timetable.tooLate()) {
        BatchOutcome restless = BatchOutcome.failed("its input changed each time it was solved");
        entry = Optional.of(withdraw(input, Snapshot.of(input, options), restless));
      }
      entry.ifPresent(stored -> done.accept(input, stored));
    }

    /** Solves a problem and stores the result; returns nothing if its input changed meanwhile. */
    private Optional<BatchEntry> attempt(BatchInput input, int waiting)
        throws InterruptedException {
      Snapshot read = Snapshot.of(input, options);
      try {
        Path scratch = folder.newScratch(input.name());
        try {
          Optional<BatchOutcome> unready = prepare(read);
          return unready.isPresent()
              ? Optional.of(withdraw(input, read, unready.get()))
              : solve(input, read, order(input, waiting, scratch));
        } finally {
          BatchFolder.discard(scratch);
        }
      } catch (IOException e) {
        return Optional.of(
            withdraw(
                input, read, BatchOutcome.failed("its plan cannot be stored: " + e.getMessage())));
      }
    }

    /** Has a worker stand ready, or returns why the problem cannot be solved. */
    private Optional<BatchOutcome> prepare(Snapshot read) throws InterruptedException {
      if (read.content().isEmpty()) {
        return Optional.of(BatchOutcome.failed("it cannot be read, or is not a regular file"));
      }
      if (worker != null && worker.alive() && read.settings().equals(hiredUnder)) {
        return Optional.empty();
      }
      hiredUnder = read.settings();
      return hire().map(this::lost);
    }

    private WorkOrder order(BatchInput input, int waiting, Path scratch) {
      return new WorkOrder(
          input.file(),
          folder.lastPlan(input.name()),
          scratch,
          List.copyOf(options.formats()),
          timetable.share(waiting, lanes),
          Math.max(1, options.solve().threads() / (options.shareThreads() ? lanes : 1)),
          options.compare());
    }

    private Optional<BatchEntry> solve(BatchInput input, Snapshot read, WorkOrder order)
        throws IOException, InterruptedException {
      WorkerProcess hired = Objects.requireNonNull(worker);
      Optional<Duration> usedBefore = hired.processorTime();
      long start = System.nanoTime();
      hired.send(order.encode());
      Duration allowed = timetable.allowed(order.time());
      Optional<String> fault = hired.await(allowed, timetable.grace(allowed));
      if (fault.isPresent()) {
        return Optional.of(withdraw(input, read, lost(fault.get())));
      }
      Duration taken = Duration.ofNanos(System.nanoTime() - start);
      Optional<Duration> used =
          usedBefore.flatMap(before -> hired.processorTime().map(now -> now.minus(before)));
      order.time().ifPresent(share -> timetable.note(share, taken));
      BatchOutcome outcome =
          StateFiles.readOutcome(order.outcome())
              .orElse(
                  BatchOutcome.failed("the worker could not store its result; is the disk full?"));
      if (!outcome.verdict().finished() && outcome.verdict() != BatchStatus.UNKNOWN) {
        dismiss();
      }
      if (!Snapshot.of(input, options).equals(read)) {
        return Optional.empty();
      }
      if (outcome.cost().isEmpty()) {
        return Optional.of(withdraw(input, read, outcome));
      }
      boolean starved =
          outcome.verdict() == BatchStatus.FEASIBLE
              && order.time().isPresent()
              && timetable.starved(
                  order.time().get(), taken, used.orElse(taken), jobs.size(), lanes);
      return Optional.of(publish(input, read, order, outcome, starved));
    }

    private BatchEntry publish(
        BatchInput input, Snapshot read, WorkOrder order, BatchOutcome outcome, boolean starved)
        throws IOException {
      Map<String, String> outputs =
          options.formats().stream()
              .collect(
                  Collectors.toMap(format -> format, format -> Digests.of(order.output(format))));
      BatchOutcome shown =
          starved
              ? outcome.warned(
                  "its search got less than half of the processor time due to it; the next run redoes it")
              : outcome;
      BatchEntry entry = new BatchEntry(read.content(), read.settings(), shown, outputs, starved);
      folder.publish(input.name(), entry, order);
      return entry;
    }

    /** Stores an outcome without a plan. One that is pending leaves the folder as it is. */
    private BatchEntry withdraw(BatchInput input, Snapshot read, BatchOutcome outcome) {
      BatchEntry entry = BatchEntry.withoutPlan(read, outcome);
      if (outcome.verdict() != BatchStatus.PENDING) {
        folder.withdraw(input.name(), entry);
      }
      return entry;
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
