package dev.reline.internal.heuristics.genetic;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.internal.heuristics.profile.Breeding;
import dev.reline.internal.heuristics.profile.Construction;
import dev.reline.internal.heuristics.profile.CountEstimates;
import dev.reline.internal.heuristics.profile.PlanSearch;
import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Evolves a population of whole plans until the budget ends. */
public final class GeneticEngine implements Engine {
  private static final int POPULATION = 16;
  private static final int SMALL_POPULATION = 8;
  private static final double SWEEPS = 200;

  static {
    // Jenetics looks its default generator up on loading, though it is given ours, and its own
    // choice needs the module jdk.random, which some runtimes lack.
    if (ModuleLayer.boot().findModule("jdk.random").isEmpty() && Runtime.version().feature() < 23) {
      System.getProperties().putIfAbsent("io.jenetics.util.defaultRandomGenerator", "Random");
    }
  }

  @Override
  public Set<Shape> shapes() {
    return new PlanSearch().shapes();
  }

  @Override
  public void solve(Search search) {
    CompiledProblem problem = search.problem();
    CountEstimates estimates = new CountEstimates(problem);
    Schedule first = Construction.start(estimates, search).orElse(null);
    if (first == null || search.budget().exhausted()) {
      return;
    }
    SplittableRandom random = new SplittableRandom(search.seed());
    Breeding breeding = new Breeding(estimates);
    double patience = patience(search);
    List<Education> educations =
        Stream.generate(
                () -> new Education(search, estimates, breeding, SWEEPS * patience, random.split()))
            .limit(search.threads())
            .toList();
    int size = Math.max(2 * search.threads(), problem.jobs > 400 ? SMALL_POPULATION : POPULATION);
    try (WorkerPool pool = new WorkerPool(search.threads())) {
      Breeder breeder = new Breeder(pool, educations, search.budget());
      List<Individual> founders =
          new ArrayList<>(breeder.each(size - 1, (education, index) -> education.found(first)));
      search
          .incumbent()
          .best()
          .ifPresent(best -> founders.add(new Individual(best.schedule(), (double) best.cost())));
      if (!search.budget().exhausted()) {
        evolve(founders, breeder, search);
      }
    }
  }

  /** Returns a factor on the length of runs: more work for each job buys longer ones, and more. */
  private static double patience(Search search) {
    int jobs = search.problem().jobs;
    double work = search.budget().remainingSeconds() * Budget.WORK_PER_SECOND * search.threads();
    return Math.max(0.05, Math.min(4, Math.sqrt(work / jobs / 250_000))) * Math.min(1, jobs / 50.0);
  }

  /**
   * Jenetics binds its generator to the calling thread, so it selects there, and only the kernel
   * runs on others.
   */
  private static void evolve(List<Individual> founders, Breeder breeder, Search search) {
    List<Genotype<PlanGene>> genotypes =
        founders.stream().map(founder -> new PlanGene(founder).genotype()).toList();
    io.jenetics.engine.Engine<PlanGene, Double> engine =
        io.jenetics.engine.Engine.builder(
                (Genotype<PlanGene> genotype) -> genotype.gene().allele().fitness(),
                genotypes.get(0))
            .minimizing()
            .populationSize(founders.size())
            .offspringFraction(0.5)
            .maximalPhenotypeAge(Long.MAX_VALUE)
            .survivorsSelector(new DistinctSurvivors())
            .offspringSelector(new TournamentSelector<>(3))
            .alterers(breeder)
            .executor(Runnable::run)
            .build();
    RandomRegistry.using(
        new SplittableRandom(search.seed()),
        generator ->
            engine.stream(genotypes)
                .limit(result -> !search.budget().exhausted())
                .forEach(result -> {}));
  }

  /** Mates each selected parent with the next, on all threads. */
  private record Breeder(WorkerPool pool, List<Education> educations, Budget budget)
      implements Alterer<PlanGene, Double> {
    @Override
    public AltererResult<PlanGene, Double> alter(
        Seq<Phenotype<PlanGene, Double>> parents, long generation) {
      List<Individual> children =
          each(
              parents.size(),
              (education, i) ->
                  education.breed(
                      PlanGene.of(parents.get(i)),
                      PlanGene.of(parents.get((i + 1) % parents.size()))));
      ISeq<Phenotype<PlanGene, Double>> offspring =
          children.stream()
              .map(
                  child ->
                      Phenotype.<PlanGene, Double>of(new PlanGene(child).genotype(), generation))
              .collect(ISeq.toISeq());
      return new AltererResult<>(
          offspring.append(parents.stream().skip(children.size()).toList()), children.size());
    }

    /** Returns fewer than asked for if the budget ends. */
    List<Individual> each(int count, BiFunction<Education, Integer, Individual> make) {
      Individual[] made = new Individual[count];
      AtomicInteger next = new AtomicInteger();
      pool.run(
          pool.size(),
          thread -> {
            for (int i = next.getAndIncrement();
                i < count && !budget.exhausted();
                i = next.getAndIncrement()) {
              made[i] = make.apply(educations.get(thread), i);
            }
          });
      return Arrays.stream(made).filter(Objects::nonNull).toList();
    }
  }
}
