package dev.reline.internal.workflows.compare;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.exact.ExactEngine;
import dev.reline.internal.exact.MipStatistics;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.assess.DecompositionAlone;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.Backend;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs contenders and seeds one at a time, so that none takes cores or plans from another. */
public final class EngineComparison {
  private static final Duration WARM_UP_TIME = Duration.ofSeconds(1);
  private static final long WARM_UP_WORK = 1_000_000;

  /** Further digits of a linear relaxation are the noise of floating point. */
  private static final MathContext LP_DIGITS = new MathContext(10);

  private final List<Contender> contenders;
  private final List<Long> seeds;
  private final SolveOptions options;
  private final Consumer<String> log;
  private final List<ContenderRun> trials = new ArrayList<>();
  private volatile Runnable stop = () -> {};
  private volatile boolean cancelled;
  private boolean warm;

  /** Takes the limits of each solve; the log gets a line for each, and its warnings. */
  public EngineComparison(
      List<Contender> contenders, List<Long> seeds, SolveOptions options, Consumer<String> log) {
    contenders.stream()
        .distinct()
        .forEach(
            contender ->
                contender
                    .hindrance(options)
                    .ifPresent(
                        why -> log.accept("warning: " + contender + " does not run: " + why)));
    this.contenders =
        contenders.stream()
            .distinct()
            .filter(contender -> contender.hindrance(options).isEmpty())
            .toList();
    if (this.contenders.isEmpty()) {
      throw new InvalidInputException("", "", "none of these engines can run with these options");
    }
    this.seeds = seeds.stream().distinct().toList();
    this.options = options;
    this.log = log;
  }

  /** Runs every contender with every seed on one more problem. */
  public void run(String label, Problem problem) {
    if (!warm) {
      warmUp(problem);
      warm = true;
    }
    Optional<Duration> time =
        options.work().isPresent()
            ? Optional.empty()
            : options.time().or(() -> Optional.of(Solver.defaultTime(problem)));
    List<Result> results = new ArrayList<>();
    List<RunHistory> histories = new ArrayList<>();
    for (Contender contender : contenders) {
      for (long seed : seeds) {
        if (cancelled) {
          return;
        }
        RunHistory.Recorder recorder = new RunHistory.Recorder();
        Result result = solve(problem, contender, options.withSeed(seed).withListener(recorder));
        histories.add(recorder.of(contender, result, time));
        String solve = label + ", " + contender + ", seed " + seed + ": ";
        result.warnings().forEach(warning -> log.accept("warning: " + solve + warning));
        log.accept(
            solve
                + StatusText.status(result.status())
                + result.cost().map(cost -> " " + Figures.money(cost)).orElse(""));
        results.add(result);
      }
    }
    Optional<ReferenceCost> reference = ReferenceCost.of(results);
    Optional<ContenderRun.Mip> mip =
        !cancelled && contenders.stream().anyMatch(this::usesMip)
            ? measureMip(problem)
            : Optional.empty();
    List<ContenderRun> done = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      Contender contender = contenders.get(i / seeds.size());
      done.add(
          new ContenderRun(
              label,
              problem.tasks().size(),
              problem.periods().size(),
              contender,
              result.status(),
              result.cost(),
              result.lowerBound(),
              reference,
              result.run().orElseThrow(),
              usesMip(contender) ? mip : Optional.empty(),
              histories.get(i)));
    }
    if (!cancelled) {
      trials.addAll(done);
    }
  }

  /** Returns the trials of the problems that are complete. */
  public List<ContenderRun> trials() {
    return List.copyOf(trials);
  }

  /** Drops the problem under way and all later ones. Any thread may call it. */
  public void cancel() {
    cancelled = true;
    stop.run();
  }

  private Result solve(Problem problem, Contender contender, SolveOptions own) {
    if (contender == Contender.DECOMPOSITION) {
      return decompose(problem, own);
    }
    Solver solver = new Solver(problem, contender.configure(own));
    stop = solver::cancel;
    if (cancelled) {
      solver.cancel();
    }
    return solver.run();
  }

  private Result decompose(Problem problem, SolveOptions own) {
    Budget budget = new SolveSeries(own, Solver.defaultTime(problem)).budget();
    stop = budget::cancel;
    CompiledProblem compiled = new CompiledProblem(problem);
    Incumbent incumbent = new Incumbent(compiled, budget, own.listener());
    if (!cancelled) {
      new DecompositionAlone()
          .solve(
              new Search(
                  compiled,
                  budget,
                  own.seed(),
                  budget.limitsWork() ? 1 : own.threads(),
                  incumbent));
    }
    return incumbent.result(Contender.DECOMPOSITION.toString(), own.seed(), cancelled);
  }

  /** Keeps the loading of classes and native libraries out of the first problem's times. */
  private void warmUp(Problem problem) {
    if (contenders.stream()
        .anyMatch(contender -> contender.configure(options).engine() == EngineKind.EXACT)) {
      ExactEngine.unavailable()
          .ifPresent(
              advice -> {
                throw new InvalidInputException("", "", advice);
              });
    }
    SolveOptions brief =
        options.work().isPresent()
            ? options.withWork(Math.min(WARM_UP_WORK, options.work().getAsLong()))
            : options.withTime(
                Collections.min(List.of(WARM_UP_TIME, options.time().orElse(WARM_UP_TIME))));
    contenders.forEach(contender -> solve(problem, contender, brief));
  }

  private boolean usesMip(Contender contender) {
    SolveOptions own = contender.configure(options);
    return own.engine() == EngineKind.EXACT && own.backend() == Backend.MIP;
  }

  private Optional<ContenderRun.Mip> measureMip(Problem problem) {
    Budget budget = Budget.ofTime(options.time().orElseGet(() -> Solver.defaultTime(problem)));
    stop = budget::cancel;
    MipStatistics statistics =
        MipStatistics.of(new CompiledProblem(problem), options.reductions(), budget);
    return Optional.of(
        new ContenderRun.Mip(
            statistics.variablesBefore(),
            statistics.variablesAfter().stream().boxed().findAny(),
            statistics.lpValue().stream()
                .mapToObj(value -> new BigDecimal(value, LP_DIGITS))
                .findAny()));
  }
}
