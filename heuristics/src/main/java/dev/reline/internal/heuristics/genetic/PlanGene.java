package dev.reline.internal.heuristics.genetic;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;

/**
 * A whole plan as the one gene of a genotype: its parts cannot be varied apart without breaking it.
 */
record PlanGene(Individual allele) implements Gene<Individual, PlanGene> {
  static Individual of(Phenotype<PlanGene, Double> phenotype) {
    return phenotype.genotype().gene().allele();
  }

  Genotype<PlanGene> genotype() {
    return Genotype.of(new Strand(this));
  }

  /** Plans come from education alone, so there is no random one to return. */
  @Override
  public PlanGene newInstance() {
    return this;
  }

  @Override
  public PlanGene newInstance(Individual individual) {
    return new PlanGene(individual);
  }

  /** Plans that break a rule stay in the race, at a price. */
  @Override
  public boolean isValid() {
    return true;
  }

  private record Strand(PlanGene gene) implements Chromosome<PlanGene> {
    @Override
    public PlanGene get(int index) {
      return gene;
    }

    @Override
    public int length() {
      return 1;
    }

    @Override
    public Chromosome<PlanGene> newInstance() {
      return this;
    }

    @Override
    public Chromosome<PlanGene> newInstance(ISeq<PlanGene> genes) {
      return new Strand(genes.get(0));
    }
  }
}
