package dev.reline.internal.workflows.batch;

import dev.reline.internal.common.horizon.AgreedPlan;
import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.compare.ReferenceCost;
import dev.reline.internal.workflows.hedge.HedgeFiles;
import dev.reline.internal.workflows.hedge.HedgeSearch;
import dev.reline.model.ForecastCase;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.read.ReadOptions;
import dev.reline.result.HedgeResult;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.rules.PlantRule;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The worker's end of a batch. It says {@link #READY}, is sent one {@link WorkOrder}, leaves the
 * outputs and the outcome in the scratch folder, and says so again.
 */
public final class Worker {
  static final String READY = "reline-worker-ready";

  /** Says that a solve has ended or a file is written: the worker is not hung. */
  static final String STEP = "reline-worker-step";

  /** Asks for the best plan so far. */
  static final String STOP = "stop";

  static final String QUIT = "quit";

  private static final int LONGEST_REASON = 2000;
  private static final int MOST_WARNINGS = 20;
  private static final int CAUSES_FOLLOWED = 20;

  private final ReadOptions reading;
  private final SolveOptions search;
  private final Routine routine;
  private final Supplier<List<PlantRule>> ruleLoader;
  private final PrintWriter answers;
  private final ExecutorService solving = Executors.newSingleThreadExecutor();
  private volatile CompletableFuture<Void> current = CompletableFuture.completedFuture(null);

  /** Stops the search that is running. */
  private volatile Runnable cancel = () -> {};

  private volatile boolean stopped;

  /** Loaded with the first problem, so that a fault in them is reported as its outcome. */
  private @Nullable List<PlantRule> rules;

  public Worker(
      ReadOptions reading,
      SolveOptions search,
      Routine routine,
      Supplier<List<PlantRule>> ruleLoader,
      PrintWriter answers) {
    this.ruleLoader = ruleLoader;
    this.reading = reading;
    this.search = search;
    this.routine = routine;
    this.answers = answers;
  }

  /**
   * Follows orders, and tells whether they ended in good order. If not, the batch is dead and the
   * process must end at once.
   */
  public boolean serve(BufferedReader orders) throws IOException {
    say(READY);
    for (String order = orders.readLine(); order != null; order = orders.readLine()) {
      switch (order) {
        case QUIT -> {
          return true;
        }
        case STOP -> stop();
        default -> {
          WorkOrder assignment = WorkOrder.decode(order);
          current = CompletableFuture.runAsync(() -> work(assignment), solving);
        }
      }
    }
    return false;
  }

  /** Ends the search, and returns what completes once the best plan so far is handed in. */
  public CompletableFuture<Void> stopAndHandIn() {
    stop();
    return current;
  }

  private void stop() {
    stopped = true;
    cancel.run();
  }

  private void work(WorkOrder assignment) {
    try {
      StateFiles.write(assignment.outcome(), attempt(assignment));
    } finally {
      say(READY);
    }
  }

  private void say(String word) {
    answers.println(word);
    answers.flush();
  }

  private BatchOutcome attempt(WorkOrder assignment) {
    try {
      return solve(assignment);
    } catch (RuntimeException | Error failure) {
      cancel = () -> {};
      String reason = describe(failure).replace(assignment.problem() + ": ", "");
      return BatchOutcome.failed(reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
    }
  }

  private BatchOutcome solve(WorkOrder assignment) {
    if (rules == null) {
      rules = ruleLoader.get();
    }
    long start = System.nanoTime();
    HedgeOrder.Read read =
        routine
            .hedge()
            .map(hedge -> hedge.read(assignment.problem(), reading))
            .orElseGet(
                () ->
                    new HedgeOrder.Read(
                        ProblemFiles.read(assignment.problem(), reading), List.of()));
    SolveOptions fresh =
        assignment
            .time()
            .map(search::withTime)
            .orElse(search)
            .withThreads(assignment.threads())
            .withRules(rules);
    return read.cases().isEmpty()
        ? plan(read.loaded(), assignment, fresh, start)
        : hedge(read, assignment, less(fresh, Duration.ofNanos(System.nanoTime() - start)));
  }

  /** The decision takes the place of the plan, in each of its formats. */
  private BatchOutcome hedge(HedgeOrder.Read read, WorkOrder assignment, SolveOptions options) {
    long start = System.nanoTime();
    List<ForecastCase> cases =
        read.cases().stream()
            .map(
                each ->
                    new ForecastCase(each.name(), each.weight(), routine.priced(each.problem())))
            .toList();
    HedgeSearch hedge = new HedgeSearch(cases, routine.hedge().orElseThrow().commit(), options);
    HedgeResult result = run(hedge::run, hedge::cancel);
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    for (String format : result.cost().isPresent() ? assignment.formats() : List.<String>of()) {
      Path file = assignment.output(format);
      AtomicFile.write(file, HedgeFiles.toBytes(result, file));
      say(STEP);
    }
    BatchStatus verdict = verdict(result.status());
    return new BatchOutcome(
        verdict,
        reason(verdict, result.reason(), elapsed),
        result.cost(),
        result.status() == Status.OPTIMAL ? result.cost() : result.lowerBound(),
        elapsed,
        Optional.empty(),
        Optional.empty(),
        read.loaded().notes(),
        Stream.concat(read.loaded().warnings().stream(), result.warnings().stream())
            .limit(MOST_WARNINGS)
            .toList());
  }

  private BatchOutcome plan(Loaded loaded, WorkOrder assignment, SolveOptions fresh, long start) {
    Problem problem = routine.priced(loaded.problem());
    List<String> warnings = new ArrayList<>(loaded.warnings());
    if (routine.hedge().isPresent()) {
      warnings.add("it has only one forecast, so it was solved and not hedged");
    }
    Optional<PlanMatch> last = lastPlan(assignment, problem, warnings);
    SolveOptions resumed = last.map(PlanMatch::plan).map(fresh::withStart).orElse(fresh);
    ReportContext context = ReportContext.of(loaded);
    List<String> notes = new ArrayList<>(loaded.notes());
    if (routine.agreed() && last.isPresent()) {
      AgreedPlan agreed = AgreedPlan.of(problem, last.get());
      problem = agreed.problem();
      resumed = fresh.withStart(agreed.start());
      context = context.withAgreed(last.get());
      notes.addAll(AgreedPlan.notes(last.get()));
    }
    Result result = run(problem, less(resumed, Duration.ofNanos(System.nanoTime() - start)));
    warnings.addAll(result.warnings());
    Duration elapsed = result.run().orElseThrow().elapsed();
    Optional<BatchOutcome.Heuristic> heuristic = Optional.empty();
    if (result.plan().isPresent()) {
      write(result, context, assignment, warnings);
      if (assignment.compare() && !stopped) {
        boolean isHeuristic =
            fresh.engine() != EngineKind.AUTO && fresh.engine() != EngineKind.EXACT;
        Result other =
            run(
                problem,
                isHeuristic
                    ? fresh.withEngine(EngineKind.AUTO).withStart(result.plan().get())
                    : heuristicAlone(fresh, result));
        elapsed = elapsed.plus(other.run().orElseThrow().elapsed());
        heuristic =
            ReferenceCost.of(List.of(result, other))
                .flatMap(
                    reference ->
                        (isHeuristic ? result : other)
                            .cost()
                            .map(cost -> new BatchOutcome.Heuristic(cost, reference)));
        if (heuristic.isEmpty()) {
          warnings.add("the heuristic alone found no plan in the time");
        }
      }
    }
    BatchStatus verdict = verdict(result.status());
    return new BatchOutcome(
        verdict,
        reason(verdict, result.reason(), elapsed),
        result.cost(),
        result.lowerBound(),
        elapsed,
        heuristic,
        deviations(result),
        notes,
        warnings.stream().limit(MOST_WARNINGS).toList());
  }

  /** Returns how many placings differ from the agreed plan, if there is one. */
  private static Optional<Integer> deviations(Result result) {
    return result
        .evaluation()
        .filter(
            plan -> result.problem().tasks().stream().anyMatch(task -> !task.agreed().isEmpty()))
        .map(plan -> plan.periods().stream().mapToInt(period -> period.deviations().size()).sum());
  }

  private void write(Result result, ReportContext context, WorkOrder order, List<String> warnings) {
    for (String format : order.formats()) {
      Path file = order.output(format);
      PlanFiles.write(result, file, context).stream()
          .map(warning -> warning.replace(file.toString(), "the ." + format + " file"))
          .forEach(warnings::add);
      say(STEP);
    }
  }

  private static String reason(BatchStatus verdict, Optional<String> found, Duration elapsed) {
    return switch (verdict) {
      case INTERRUPTED -> "stopped by a signal; the plan is the best until then";
      case PENDING -> "stopped by a signal";
      case UNKNOWN ->
          found.orElse(
              "no plan found in " + Phrases.seconds(elapsed) + " of search, none ruled out");
      default -> found.orElse("");
    };
  }

  /** Counts reading against the time, but leaves the search at least half of it. */
  private static SolveOptions less(SolveOptions options, Duration spent) {
    return options
        .time()
        .map(
            time ->
                options.withTime(Collections.max(List.of(time.minus(spent), time.dividedBy(2)))))
        .orElse(options);
  }

  /** The heuristic cannot prove much, so it is stopped once it meets the bound that is known. */
  private SolveOptions heuristicAlone(SolveOptions fresh, Result known) {
    return fresh
        .withEngine(EngineKind.TIMEFOLD)
        .withListener(
            progress -> {
              if (progress
                  .cost()
                  .flatMap(cost -> known.lowerBound().filter(bound -> cost.compareTo(bound) <= 0))
                  .isPresent()) {
                cancel.run();
              }
            });
  }

  private Result run(Problem problem, SolveOptions options) {
    Solver solver = new Solver(problem, options);
    return run(solver::run, solver::cancel);
  }

  private <T> T run(Supplier<T> search, Runnable stop) {
    cancel = stop;
    if (stopped) {
      stop.run();
    }
    T result = search.get();
    cancel = () -> {};
    say(STEP);
    return result;
  }

  private BatchStatus verdict(Status status) {
    return switch (status) {
      case INFEASIBLE -> BatchStatus.INFEASIBLE;
      case UNKNOWN -> stopped ? BatchStatus.PENDING : BatchStatus.UNKNOWN;
      case FEASIBLE -> stopped ? BatchStatus.INTERRUPTED : BatchStatus.FEASIBLE;
      case OPTIMAL -> stopped ? BatchStatus.INTERRUPTED : BatchStatus.OPTIMAL;
    };
  }

  private static Optional<PlanMatch> lastPlan(
      WorkOrder assignment, Problem problem, List<String> warnings) {
    try {
      return assignment.start().map(file -> PlanFiles.read(file).matchedTo(problem));
    } catch (InvalidInputException damaged) {
      warnings.add("the last plan cannot be read, so the search began anew");
      return Optional.empty();
    }
  }

  private static String describe(Throwable failure) {
    if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(CAUSES_FOLLOWED)
        .anyMatch(OutOfMemoryError.class::isInstance)) {
      return "out of memory with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; run fewer --jobs, or give each more with RELINE_OPTS=-Xmx";
    }
    if (failure instanceof InvalidInputException || failure instanceof OutputException) {
      return String.valueOf(failure.getMessage());
    }
    return "internal error: "
        + failure
        + Stream.of(failure.getStackTrace()).findFirst().map(frame -> " at " + frame).orElse("");
  }
}
