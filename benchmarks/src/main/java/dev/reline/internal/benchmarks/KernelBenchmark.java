package dev.reline.internal.benchmarks;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.internal.heuristics.profile.Construction;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole coolings of a constructed plan. The annealer books one unit of work for each move. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class KernelBenchmark {
  private static final long WORK = 10_000_000;

  private static final AnnealingParameters PARAMETERS = new AnnealingParameters(0.3, 1.5);

  @Param("")
  public String file;

  @Param("1")
  public long seed;

  private CompiledProblem problem;
  private Schedule start;

  /** JMH reports this count as a rate. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Counter {
    public long moves;

    @Setup(Level.Iteration)
    public void reset() {
      moves = 0;
    }
  }

  @Setup
  public void construct() {
    Search search = Search.of(Bench.read(Path.of(file)), Budget.ofWork(10 * WORK), seed);
    new Construction().solve(search);
    problem = search.problem();
    start =
        search
            .incumbent()
            .schedule()
            .orElseThrow(() -> new IllegalStateException("construction finds no plan for " + file));
  }

  @Benchmark
  public Optional<Schedule> cool(Counter counter) {
    Budget budget = Budget.ofWork(WORK);
    Annealer annealer =
        new Annealer(
            problem,
            Stages.finest(problem, start),
            start,
            PARAMETERS,
            WorkerPool.alone(),
            new SplittableRandom(seed));
    annealer.cool(budget);
    counter.moves += budget.spent();
    return annealer.best();
  }
}
