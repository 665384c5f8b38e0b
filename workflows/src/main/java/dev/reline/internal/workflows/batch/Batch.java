package dev.reline.internal.workflows.batch;

import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.workflows.folder.FileNames;
import dev.reline.model.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run of a batch, or the merging of its shards. Any thread may cancel it. */
public final class Batch {
  private static final long LOCK_POLL_MILLIS = 100;

  private final Path in;
  private final Path out;
  private final BatchOptions options;
  private final Consumer<String> log;
  private final BatchFolder folder;

  private final Timetable timetable;
  private final WorkerJobs workers;

  /**
   * Prepares a run, and touches nothing.
   *
   * @param elapsed a clock that gives the time since the deadline began to run
   * @param log takes notes and a line for each problem solved, from several threads
   */
  public Batch(
      Path in, Path out, BatchOptions options, Supplier<Duration> elapsed, Consumer<String> log) {
    this.in = in;
    this.out = out;
    this.options = options;
    this.log = log;
    folder = new BatchFolder(out);

    timetable = new Timetable(options, elapsed);
    workers = new WorkerJobs(options, folder, timetable);
  }

  /**
   * Solves what is not current. The whole folder also gets its summary; a shard leaves that to
   * {@link #merge}.
   */
  public Summary run() {
    return locked(options.shard(), options::shared, this::solve);
  }

  /** Writes the summary of what the shards have stored, and solves nothing. */
  public Summary merge() {
    if (folder.settings().isEmpty()) {
      throw new InvalidInputException(
          out.toString(), "", "no batch has run here, so there is nothing to merge");
    }
    return locked(
        Shard.ALL,
        this::sharedByShards,
        inputs -> {
          BatchSettings wanted = settingsToMerge();
          String why = "no shard has solved it as it now stands";
          return publish(summarise(inputs, input -> standing(input, wanted, why)));
        });
  }

  /** Returns where a worker's native crash leaves its report. */
  public static Path crashLog(Path out) {
    return BatchFolder.crashLog(out);
  }

  /** Has the running solves hand in their best plans, and starts no more. */
  public void cancel() {
    workers.cancel();
  }

  private interface Step {
    Summary run(List<BatchInput> inputs) throws IOException;
  }

  private SharedFiles sharedByShards() {
    return options.shared().or(folder.sharedFiles());
  }

  private BatchSettings settingsToMerge() {
    SharedFiles shared = sharedByShards();
    for (Path file : shared.all()) {
      if (Digests.of(file).isEmpty()) {
        throw new InvalidInputException(
            file.toString(),
            "",
            "the shards read this file, and it cannot be read now; name it with --demand or --rules");
      }
    }
    BatchSettings last = folder.settings().orElseGet(() -> BatchSettings.of(options));
    if (last.hasForecast() && shared.demand().isEmpty()) {
      log.accept(
          "warning: the shards read a forecast; name it with --demand to see whether it has changed");
    }
    return last.updated(options.reading(), shared);
  }

  private List<BatchInput> inputs(SharedFiles shared) throws IOException {
    return BatchInputs.list(in, out, folder.exists(), shared, log);
  }

  private Summary locked(Shard shard, Supplier<SharedFiles> shared, Step step) {
    try {
      List<BatchInput> inputs = inputs(shared.get());
      try (FolderLock lock = folder.open()) {
        if (!lock.tryAcquire(shard)) {
          await(lock, shard);
          inputs = inputs(shared.get());
        }
        // This refuses a folder of a later format, before anything in it changes.
        folder.settings();
        List<BatchInput> own = inputs.stream().filter(input -> shard.holds(input.name())).toList();
        folder
            .tidy(shard, own.stream().map(BatchInput::name).collect(Collectors.toSet()))
            .forEach(
                name ->
                    log.accept(
                        name + ": no input has this name now; its plan is set aside as stale"));
        return step.run(own);
      }
    } catch (IOException e) {
      throw new OutputException(out, e);
    }
  }

  private void await(FolderLock lock, Shard shard) throws IOException {
    log.accept("another batch is using " + out + "; waiting for it to end");
    while (!lock.tryAcquire(shard)) {
      if (workers.cancelled() || timetable.tooLate() || Thread.currentThread().isInterrupted()) {
        throw new OutputException(out, "another batch is still using it");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOCK_POLL_MILLIS));
    }
  }

  private Summary solve(List<BatchInput> inputs) {
    BatchSettings settings = BatchSettings.of(options);
    folder.begin(settings, options.shared());
    Map<BatchInput, BatchEntry> entries = new ConcurrentHashMap<>();
    List<BatchInput> jobs = new ArrayList<>();
    for (BatchInput input : inputs) {
      current(input, Digests.of(input.file()), settings)
          .filter(this::complete)
          .ifPresentOrElse(entry -> entries.put(input, entry), () -> jobs.add(input));
    }
    log.accept(
        Figures.count(inputs.size(), "problem")
            + ": "
            + entries.size()
            + " up to date, "
            + jobs.size()
            + " to solve");
    // Small problems leave time to large ones under a deadline; without one, large ones first end
    // soonest.
    Comparator<BatchInput> bySize =
        Comparator.comparingLong(input -> input.file().toFile().length());
    jobs.sort(options.deadline().isPresent() ? bySize : bySize.reversed());
    AtomicInteger count = new AtomicInteger();
    workers.solve(
        jobs,
        (input, entry) -> {
          BatchOutcome outcome = entry.outcome();
          if (outcome.verdict() != BatchStatus.PENDING) {
            entries.put(input, entry);
          }
          outcome.notes().forEach(note -> log.accept(input.fileName() + ": " + note));
          log.accept(
              "["
                  + count.incrementAndGet()
                  + "/"
                  + jobs.size()
                  + "] "
                  + input.fileName()
                  + ": "
                  + outcome.verdict()
                  + outcome.cost().map(cost -> " " + Figures.money(cost)).orElse(""));
        });
    BatchSettings now = BatchSettings.of(options);
    Summary summary = summarise(inputs, input -> atEnd(input, entries.get(input), now));
    return options.shard().equals(Shard.ALL) ? publish(summary) : summary;
  }

  /** A result counts only if what it depends on has not changed while the batch went on. */
  private BatchOutcome atEnd(BatchInput input, @Nullable BatchEntry entry, BatchSettings now) {
    if (entry == null) {
      boolean late = timetable.tooLate() && !workers.cancelled();
      return standing(
          input, now, late ? "the deadline came before its turn" : "stopped by a signal");
    }
    return entry.describes(Digests.of(input.file()), now)
        ? entry.outcome()
        : standing(input, now, "its input changed while the batch ran");
  }

  private boolean complete(BatchEntry entry) {
    BatchStatus verdict = entry.outcome().verdict();
    return verdict.finished()
        && !entry.starved()
        && (verdict == BatchStatus.INFEASIBLE
            || entry.outputs().keySet().containsAll(options.formats()));
  }

  private Optional<BatchEntry> current(BatchInput input, String content, BatchSettings wanted) {
    return folder
        .entry(input.name())
        .filter(
            entry ->
                entry.content().equals(content)
                    && entry.settings().equals(wanted)
                    && folder.intact(input.name(), entry));
  }

  /**
   * Returns what is stored of a problem that is not solved now, and sets aside a plan that no
   * longer fits it.
   */
  private BatchOutcome standing(BatchInput input, BatchSettings wanted, String why) {
    String content = Digests.of(input.file());
    return current(input, content, wanted)
        .map(BatchEntry::outcome)
        .orElseGet(
            () -> {
              if (folder
                  .entry(input.name())
                  .filter(
                      entry ->
                          entry.describes(content, wanted) && folder.intact(input.name(), entry))
                  .isEmpty()) {
                folder.setAside(input.name());
              }
              return BatchOutcome.without(BatchStatus.PENDING, why);
            });
  }

  private Summary summarise(List<BatchInput> inputs, Function<BatchInput, BatchOutcome> outcomes) {
    Map<String, BigDecimal> before = folder.reportedCosts();
    return new Summary(
        inputs.stream()
            .map(
                input -> {
                  BatchOutcome outcome = outcomes.apply(input);
                  return new Summary.Row(
                      input.name(),
                      input.fileName(),
                      outcome,
                      Optional.ofNullable(before.get(input.name())),
                      outcome.cost().isEmpty()
                          ? List.of()
                          : folder.files(input.name(), BatchFolder::planName),
                      folder.files(input.name(), BatchFolder::staleName));
                })
            .toList());
  }

  private Summary publish(Summary summary) {
    AtomicFile.write(folder.file(BatchFolder.SUMMARY), SummaryFiles.csv(summary));
    AtomicFile.write(
        folder.file(BatchFolder.INDEX),
        SummaryFiles.html(summary, FileNames.of(in.toAbsolutePath().normalize())));
    if (!workers.cancelled()) {
      Map<String, BigDecimal> costs = new TreeMap<>();
      summary
          .rows()
          .forEach(
              row ->
                  row.outcome()
                      .cost()
                      .or(row::previousCost)
                      .ifPresent(cost -> costs.put(row.name(), cost)));
      folder.report(costs);
    }
    return summary;
  }
}
