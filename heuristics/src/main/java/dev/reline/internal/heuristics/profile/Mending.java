package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.anneal.Annealer;

/**
 * How a cooled run was driven towards a valid plan: gently at first, and then by force.
 *
 * @param plan what to go on from. A near miss is worth another run, so it is kept as it was before
 *     force; of a far one, only the forced plan tells the price
 * @param repair the estimate of mending that plan
 * @param gentleRepair that estimate before force
 */
record Mending(Schedule plan, double repair, double gentleRepair) {
  /** Mends in spells of so much work. A {@code precious} plan gets several. */
  static Mending of(
      Annealer annealer, CountEstimates estimates, long work, boolean precious, Budget budget) {
    boolean near = !estimates.isLong() || !estimates.farFromValid(2 * annealer.repairEstimate());
    inSpells(annealer, work, !near ? 0 : precious ? 6 : 1, budget.part(0.4));
    double repair = annealer.repairEstimate();
    Mending gentle = new Mending(annealer.current(), repair, repair);
    if (repair > 0) {
      force(annealer, work, precious ? 4 : 1, budget.part(0.6));
    }
    return near ? gentle : new Mending(annealer.current(), annealer.repairEstimate(), repair);
  }

  /** Mends under stiff weights, in spells of so much work. */
  static void force(Annealer annealer, long work, int spells, Budget budget) {
    annealer.stiffen();
    inSpells(annealer, work, spells, budget);
  }

  /** Goes on for as long as each spell makes good progress. */
  private static void inSpells(Annealer annealer, long work, int spells, Budget budget) {
    double before = Double.POSITIVE_INFINITY;
    for (int spell = 0; spell < spells && annealer.repairEstimate() < 0.9 * before; spell++) {
      before = annealer.repairEstimate();
      annealer.mend(budget.ofWorkWithin(work));
    }
  }
}
