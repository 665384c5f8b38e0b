package dev.reline.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reline.Reline;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.page.solve.EvenOutJob;
import dev.reline.internal.page.solve.HedgeJob;
import dev.reline.internal.page.solve.SolveFiles;
import dev.reline.internal.page.solve.SolveMessage;
import dev.reline.internal.page.solve.SolveRequest;
import dev.reline.internal.solver.explain.Explanation;
import dev.reline.internal.solver.solve.FrozenPeriods;
import dev.reline.internal.workflows.batch.WorkerCommand;
import dev.reline.internal.workflows.strategies.SolveWithSaving;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Remedy;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The process in which {@code reline ui} solves. It keeps its best plan in a file, and stops when
 * its input is closed: by the user's Stop, or by the server's death.
 */
@SuppressWarnings("NullAway.Init")
public final class UiWorker {
  /** Writing plans takes at most about this share of one core from the search. */
  private static final int WRITING_SHARE = 10;

  private final PrintWriter out = new PrintWriter(System.out, true, UTF_8);
  private final AtomicBoolean improved = new AtomicBoolean();
  private Optional<BigDecimal> writtenCost = Optional.empty();
  private long nextWriteNanos = System.nanoTime();
  private SolveFiles files;

  @Parameters private Path folder;

  @Option(names = "--freeze")
  private int frozen;

  @Option(names = "--even-out")
  private int evenOut;

  @Option(names = "--hedge")
  private boolean hedge;

  @Mixin private RulesOption rules;

  @Mixin private SearchInput search;

  private UiWorker() {}

  /** Returns the command that starts a worker, with these options of {@code reline ui}. */
  static List<String> command(
      List<String> given, SolveFiles files, SolveRequest request, int frozen) {
    List<String> arguments = new ArrayList<>(given);
    arguments.add("--time=" + request.time().toMillis() + "ms");
    arguments.add("--freeze=" + frozen);
    arguments.addAll(request.options());
    arguments.add(files.folder().toString());
    return WorkerCommand.of(UiWorker.class, arguments, 1, files.folder().resolve("crash.log"));
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    UiWorker worker = new UiWorker();
    new CommandLine(worker)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .parseArgs(args);
    int code = ExitCode.OK;
    try {
      worker.work();
    } catch (InvalidInputException refusal) {
      worker.tell(
          SolveMessage.end(
              new SolveMessage.Outcome(
                  false, String.valueOf(refusal.getMessage()), List.of(), List.of())));
    } catch (RuntimeException | Error failure) {
      code = Failures.report(failure, worker.out);
    }
    System.exit(code);
  }

  private void work() {
    files = new SolveFiles(folder);
    if (!hedge && evenOut == 0) {
      solve();
      return;
    }
    SolveOptions options = inTimeLeft(search.options().withRules(rules.load()));
    List<String> notes = List.of();
    if (hedge) {
      HedgeJob.takeOver(files).run(files, options, endOfInput());
    } else {
      notes = new EvenOutJob(evenOut).run(files, options);
    }
    tell(SolveMessage.plan());
    tell(SolveMessage.end(new SolveMessage.Outcome(false, "", List.of(), notes)));
  }

  private static SolveOptions inTimeLeft(SolveOptions options) {
    Duration whole = options.time().orElseThrow();
    return options.withTime(Collections.max(List.of(whole.minus(uptime()), whole.dividedBy(2))));
  }

  private void solve() {
    Problem problem = Reline.read(files.problem());
    SolveOptions options =
        search.options().withRules(rules.load()).withListener(progress -> improved.set(true));

    if (Files.exists(files.start())) {
      options = options.withStart(Reline.readPlan(files.start())).withFrozenPeriods(frozen);
    }
    options = inTimeLeft(options);
    long endNanos = System.nanoTime() + options.time().orElseThrow().toNanos();
    SolveWithSaving solving = SolveWithSaving.start(problem, options, true);
    Result result =
        new Watchdog(solving.result(), solving::best, solving::cancel, TimeShare.grace(problem))
            .await(
                () -> Duration.ofNanos(endNanos - System.nanoTime()),
                endOfInput(),
                () -> checkpoint(solving));
    write(result, solving.myopic());

    tell(SolveMessage.progress(uptime(), result.cost(), result.lowerBound()));
    tell(
        SolveMessage.end(
            outcome(result, solving.explanation().filter(found -> !found.remedies().isEmpty()))));
  }

  /** Hands over the changed problem of each remedy, too. */
  private SolveMessage.Outcome outcome(Result result, Optional<Explanation> explanation) {
    List<String> advice = new ArrayList<>();
    for (Remedy remedy : explanation.map(Explanation::remedies).orElse(List.of())) {
      Reline.write(remedy.changed(), files.remedy(advice.size()));
      advice.add(remedy.advice());
    }
    String reason = explanation.map(Explanation::cause).or(result::reason).orElse("");
    boolean refuted = result.status() == Status.INFEASIBLE || FrozenPeriods.leadNowhere(result);
    return new SolveMessage.Outcome(refuted, reason, advice, result.warnings());
  }

  /** A cost is told only once its plan is on disk, so that a crash loses none that was shown. */
  private void checkpoint(SolveWithSaving solving) {
    long begin = System.nanoTime();
    if (begin - nextWriteNanos < 0 || !improved.getAndSet(false)) {
      return;
    }
    Result best = solving.best();
    if (!best.cost().equals(writtenCost)) {
      write(best, Optional.empty());
      nextWriteNanos = begin + (System.nanoTime() - begin) * WRITING_SHARE;
    }
    tell(SolveMessage.progress(uptime(), best.cost(), best.lowerBound()));
  }

  private void write(Result result, Optional<MyopicCost> myopic) {
    if (result.plan().isPresent()) {
      PlanFiles.write(result, files.best(), ReportContext.NONE.withMyopic(myopic));
      writtenCost = result.cost();
      tell(SolveMessage.plan());
    }
  }

  /** The user's clock began with this process. */
  private static Duration uptime() {
    return Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
  }

  private void tell(SolveMessage message) {
    out.println(message.toLine());
  }

  private static CompletableFuture<Long> endOfInput() {
    CompletableFuture<Long> ended = new CompletableFuture<>();
    Thread reader =
        new Thread(
            () -> {
              try {
                ended.complete(System.in.transferTo(OutputStream.nullOutputStream()));
              } catch (IOException closed) {
                ended.complete(0L);
              }
            },
            "reline-ui-input");
    reader.setDaemon(true);
    reader.start();
    return ended;
  }
}
