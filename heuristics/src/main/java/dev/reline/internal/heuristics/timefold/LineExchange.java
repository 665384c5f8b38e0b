package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.LineBuilder;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.ReferenceLine;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Mends the periods in which Timefold is stuck with lines of the kernel. The kernel cannot see the
 * streams, but it mends loads far sooner, and of its many lines some keep the rules by chance.
 */
record LineExchange(CompiledProblem relaxation, Checker checker, SplittableRandom random) {
  /** Each attempt is hotter than the last, and its lines further from the plan. */
  private static final int ATTEMPTS = 16;

  private static final int BEAM_WIDTH = 12;

  // In typical move costs.
  private static final double FIRST_HEAT = 0.1;
  private static final double HEAT_RISE = 1.3;
  private static final double STIFFNESS = 4;

  /** The kernel's moves for each job and period, to cool and again to mend. */
  private static final long SWEEPS = 200;

  /** What a check costs for each job and period, in such moves. */
  private static final long CHECK_WORK = 50;

  /** Returns a plan with fewer periods at fault, or else the same plan. */
  Schedule mend(Schedule start, Budget budget) {
    Schedule plan = start;
    BitSet faulty = faulty(plan, budget);
    for (int attempt = 0;
        attempt < ATTEMPTS && !faulty.isEmpty() && !budget.exhausted();
        attempt++) {
      Schedule rough = attempt % 4 == 0 ? plan : roomier(plan, faulty, budget);
      Schedule other = annealed(rough, FIRST_HEAT * StrictMath.pow(HEAT_RISE, attempt), budget);
      BitSet mended = (BitSet) faulty.clone();
      mended.andNot(faulty(other, budget));
      if (mended.isEmpty()) {
        continue;
      }
      List<Line> lines = new ArrayList<>(plan.lines());
      mended.stream().forEach(t -> lines.set(t, other.line(t)));
      // Lines of two plans may not follow each other, under a change limit or a rule across
      // periods.
      for (Schedule candidate : List.of(new Schedule(lines), other)) {
        BitSet left = faulty(candidate, budget);
        if (left.cardinality() < faulty.cardinality()) {
          plan = candidate;
          faulty = left;
          break;
        }
      }
    }
    return plan;
  }

  /**
   * Builds the faulty periods anew, with one workplace nearer to the middle of the load window. The
   * cheapest plan without the rules often leaves no room to keep them.
   */
  private Schedule roomier(Schedule plan, BitSet faulty, Budget budget) {
    List<Line> lines = new ArrayList<>(plan.lines());
    for (int t : faulty.stream().toArray()) {
      Line line = plan.line(t);
      long middle =
          Math.round(
              2.0 * relaxation.totalTime[t] / Math.max(1, relaxation.low[t] + relaxation.high[t]));
      int count =
          Math.max(
              1,
              Math.min(
                  relaxation.workerLimits.mostWorkplaces,
                  line.workplaces + Long.signum(middle - line.workplaces)));
      PriorityRule[] rules = PriorityRule.values();
      BeamParameters beam =
          new BeamParameters(
              count,
              true,
              random.nextDouble(0.5, 4),
              rules[random.nextInt(rules.length)],
              1 + random.nextInt(BEAM_WIDTH),
              true);
      new LineBuilder(
              relaxation,
              new Span(relaxation, t, t + 1),
              ReferenceLine.of(relaxation, line),
              beam,
              Annealer.typicalMoveCost(relaxation))
          .build(budget)
          .ifPresent(built -> lines.set(t, built));
    }
    return new Schedule(lines);
  }

  private Schedule annealed(Schedule plan, double heat, Budget budget) {
    Annealer annealer =
        new Annealer(
            relaxation,
            Stages.finest(relaxation, plan),
            plan,
            new AnnealingParameters(heat, STIFFNESS),
            WorkerPool.alone(),
            random);
    annealer.cool(budget.ofWorkWithin(SWEEPS * size()));
    annealer.mend(budget.ofWorkWithin(SWEEPS * size()));
    return annealer.current();
  }

  private BitSet faulty(Schedule plan, Budget budget) {
    budget.spend(CHECK_WORK * size());
    BitSet faulty = new BitSet();
    checker
        .check(relaxation.decode(plan))
        .violations()
        .forEach(fault -> faulty.set(fault.period() - 1));
    return faulty;
  }

  private long size() {
    return (long) relaxation.jobs * relaxation.periods;
  }
}
