package dev.reline.internal.heuristics.genetic;

import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Keeps the fittest, but passes over any that resembles one already kept while others are left. */
final class DistinctSurvivors implements Selector<PlanGene, Double> {
  /** The share of job-periods in which two survivors should differ. */
  private static final double LEAST_DISTANCE = 0.1;

  @Override
  public ISeq<Phenotype<PlanGene, Double>> select(
      Seq<Phenotype<PlanGene, Double>> population, int count, Optimize optimize) {
    List<Phenotype<PlanGene, Double>> kept = new ArrayList<>();
    List<Phenotype<PlanGene, Double>> alike = new ArrayList<>();
    for (Phenotype<PlanGene, Double> next :
        population.stream()
            .sorted(Comparator.comparing(Phenotype::fitness, optimize.descending()))
            .toList()) {
      boolean distinct =
          kept.stream()
              .allMatch(other -> PlanGene.of(next).distance(PlanGene.of(other)) >= LEAST_DISTANCE);
      (distinct ? kept : alike).add(next);
    }
    return Stream.concat(kept.stream(), alike.stream()).limit(count).collect(ISeq.toISeq());
  }
}
