package dev.reline.internal.heuristics.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.heuristics.construct.Recut;
import dev.reline.internal.heuristics.profile.Construction;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.StationLoad;
import dev.reline.result.Violation.Rule;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  /** The checker prices every random shift, kept or undone, on problems that mix all rules. */
  @Property(seed = "11", tries = 150)
  void aShiftsDeltaAndUndoMatchTheChecker(@ForAll long seed) {
    CompiledProblem problem = new CompiledProblem(RandomProblems.tiny(seed));
    Assume.that(!EngineContract.refutedAtOnce(problem));
    SplittableRandom random = new SplittableRandom(seed);
    Schedule start = scattered(problem, random);
    SearchState state = new SearchState(problem, Stages.finest(problem, start), start);
    Changeovers changeovers = new Changeovers(state);
    PenaltyWeights weights = new PenaltyWeights(state, 100, 1);
    CompoundMove move = new CompoundMove(state, changeovers, weights);
    MoveRange range = new MoveRange(state, changeovers, move.cache);
    for (int step = 0; step < 20; step++) {
      int job = random.nextInt(problem.jobs);
      int stage = random.nextInt(state.stages);
      range.findRun(job, stage, random.nextInt(stage + 1), random.nextInt(stage, state.stages));
      int from = state.station[job * state.stages + stage];
      int to = 1 + random.nextInt(state.width);
      if (to == from) {
        continue;
      }
      Schedule before = state.schedule();
      Evaluation was = check(problem, before);
      long[] loads = offsets(state);
      int[] spare = move.spareMoves.clone();
      long cost = move.moveCost(job, range.first, range.last, from, to);
      double penaltyDelta =
          move.penaltyDelta(job, range.first, range.last, from, -1)
              + move.penaltyDelta(job, range.first, range.last, to, 1);
      move.shift(job, range.first, range.last, from, to);

      Evaluation now = check(problem, state.schedule());
      assertThat(problem.money.decimal(cost))
          .isEqualByComparingTo(now.cost().total().subtract(was.cost().total()));
      assertThat(penaltyDelta)
          .isCloseTo(penalty(state, now) - penalty(state, was), Offset.offset(1e-6));
      for (int s = 0; s < state.stages && move.limited; s++) {
        int t = state.plan.first(s);
        assertThat(spare[s] - move.spareMoves[s])
            .isEqualTo(now.periods().get(t).moves().size() - was.periods().get(t).moves().size());
      }
      if (random.nextBoolean() && move.within(Double.MAX_VALUE)) {
        move.keep();
      } else {
        move.undo();
        assertThat(state.schedule()).isEqualTo(before);
        assertThat(offsets(state)).isEqualTo(loads);
        assertThat(move.spareMoves).isEqualTo(spare);
      }
    }
  }

  /** After any kept shifts, what is recalled is what a fresh look finds. */
  @Property(seed = "14", tries = 60)
  void theCacheFollowsTheShiftsKept(@ForAll long seed) {
    CompiledProblem problem =
        new CompiledProblem(
            seed % 2 == 0 ? RandomProblems.tiny(seed) : KernelLines.seasonal(12, 5, 0.2, seed));
    Assume.that(!EngineContract.refutedAtOnce(problem));
    SplittableRandom random = new SplittableRandom(seed);
    Schedule start = scattered(problem, random);
    SearchState state = new SearchState(problem, Stages.finest(problem, start), start);
    Changeovers changeovers = new Changeovers(state);
    CompoundMove move = new CompoundMove(state, changeovers, new PenaltyWeights(state, 100, 1));
    MoveRange found = new MoveRange(state, changeovers, move.cache);
    MoveRange recalled = new MoveRange(state, changeovers, move.cache);
    for (int step = 0; step < 200; step++) {
      int job = random.nextInt(problem.jobs);
      int stage = random.nextInt(state.stages);
      int slot = job * state.stages + stage;
      int notBefore = random.nextInt(stage + 1);
      int notAfter = random.nextInt(stage, state.stages);
      found.findRun(job, stage, notBefore, notAfter);
      found.findWindow(job);
      recalled.recallRun(slot, notBefore, notAfter);
      recalled.recallWindow(job);
      assertThat(figures(recalled)).isEqualTo(figures(found));
      int from = state.station[slot];
      int to = 1 + random.nextInt(state.width);
      if (to != from) {
        assertThat(move.recalledCost(job, slot, notBefore, notAfter, from, to))
            .isEqualTo(move.moveCost(job, found.first, found.last, from, to));
        move.shift(job, found.first, found.last, from, to);
        assertThat(move.within(Double.MAX_VALUE)).isTrue();
        move.keep();
      }
    }
  }

  private static List<Integer> figures(MoveRange range) {
    return List.of(
        range.first, range.last, range.before, range.after, range.earliest, range.latest);
  }

  /**
   * With workers, a shift also pays for teaching; station rules, set-ups and placements are judged
   * as the checker does.
   */
  @Property(seed = "13", tries = 400)
  void shiftsOnRealLinesMatchTheChecker(@ForAll long seed) {
    Problem source =
        seed % 2 == 0 ? RandomProblems.real(seed) : unpaced(RandomProblems.whole(seed));
    CompiledProblem problem = new CompiledProblem(source);
    Assume.that(!EngineContract.refutedAtOnce(problem));
    SplittableRandom random = new SplittableRandom(seed);
    Schedule start =
        new Schedule(
            scattered(problem, random).lines().stream()
                .map(
                    line ->
                        Recut.ofWorkers(
                            problem,
                            line.station,
                            random.ints(line.workersAt.length, 1, 4).toArray()))
                .toList());
    SearchState state = new SearchState(problem, Stages.finest(problem, start), start);
    Changeovers changeovers = new Changeovers(state);
    CompoundMove move = new CompoundMove(state, changeovers, new PenaltyWeights(state, 100, 1));
    MoveRange range = new MoveRange(state, changeovers, move.cache);
    for (int step = 0; step < 15; step++) {
      int job = random.nextInt(problem.jobs);
      int stage = random.nextInt(state.stages);
      range.findRun(job, stage, random.nextInt(stage + 1), random.nextInt(stage, state.stages));
      int from = state.station[job * state.stages + stage];
      int to = 1 + random.nextInt(state.width);
      if (to == from) {
        continue;
      }
      BigDecimal was = check(problem, state.schedule()).cost().total();
      long bought = -problem.setUps.purchases(state.schedule().lines());
      long cost =
          move.moveCost(job, range.first, range.last, from, to)
              + move.termCost(job, range.first, range.last, from, -1)
              + move.termCost(job, range.first, range.last, to, 1);
      move.shift(job, range.first, range.last, from, to);
      move.undo();
      double ofLine = move.shift(job, range.first, range.last, from, to);
      bought += problem.setUps.purchases(state.schedule().lines());
      if (state.stages == 1 && !move.limited && !state.hasRules && problem.setUps.limited() == 0) {
        assertThat(ofLine).isCloseTo((double) bought, Offset.offset(1e-6));
      }
      assertThat(move.within(Double.MAX_VALUE)).isTrue();
      move.keep();
      Evaluation now = check(problem, state.schedule());
      assertThat(problem.money.decimal(cost + bought))
          .isEqualByComparingTo(now.cost().total().subtract(was));
      assertThat(problem.money.decimal(state.terms.total()))
          .isEqualByComparingTo(now.cost().equipment().add(now.cost().deviation()));
      Set<Rule> ofStations =
          EnumSet.of(
              Rule.LOAD,
              Rule.MODEL_LOAD,
              Rule.LIMIT,
              Rule.APART,
              Rule.EQUIPMENT_KINDS,
              Rule.EQUIPMENT_UNITS);
      assertThat(IntStream.range(0, state.stages).allMatch(state::fits))
          .isEqualTo(
              now.violations().stream().noneMatch(broken -> ofStations.contains(broken.rule())));
    }
  }

  /**
   * At zero temperature and fixed weights, whole chains of shifts may only lower cost plus penalty.
   */
  @Property(seed = "12", tries = 25)
  void noChainOfShiftsMakesThingsWorse(@ForAll long seed) {
    Problem line = KernelLines.seasonal(60, 4, 0.1, seed);
    CompiledProblem problem =
        new CompiledProblem(seed % 2 == 0 ? line : KernelLines.equipped(line, 0));
    Schedule start = scattered(problem, new SplittableRandom(seed));
    SearchState state = new SearchState(problem, Stages.finest(problem, start), start);
    PenaltyWeights weights = new PenaltyWeights(state, 100, 1);
    Neighbourhood neighbourhood = new Neighbourhood(state, new Changeovers(state), weights, seed);
    double first = value(state);
    double before = first;
    for (int sweep = 0; sweep < 10; sweep++) {
      neighbourhood.walk(StationRange.of(1, state.width), 1, new CoolingStep(0, 1, 1, 1));
      double now = value(state);
      assertThat(now).isLessThanOrEqualTo(before + 1e-6);
      before = now;
    }
    assertThat(before).isLessThan(first);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void threadsOnOneStateKeepPrecedenceAndImprove(boolean equipped) {
    Problem line = KernelLines.seasonal(400, 4, 0.2, 3);
    Search search =
        Search.of(equipped ? KernelLines.equipped(line, 2000) : line, Budget.ofWork(50_000_000), 1);
    new Construction().solve(search);
    CompiledProblem problem = search.problem();
    Schedule start = search.incumbent().schedule().orElseThrow();
    try (WorkerPool pool = new WorkerPool(3)) {
      Annealer annealer =
          new Annealer(
              problem,
              Stages.finest(problem, start),
              start,
              new AnnealingParameters(0.3, 2),
              pool,
              new SplittableRandom(1));
      annealer.cool(Budget.ofWork(2_000_000));
      annealer.mend(Budget.ofWork(2_000_000));
      assertThat(check(problem, annealer.current()).violations()).isEmpty();
      assertThat(problem.cost(annealer.best().orElseThrow())).isLessThan(problem.cost(start));
    }
  }

  private static Problem unpaced(Problem problem) {
    return problem.toBuilder()
        .shifts(List.of())
        .stock(Optional.empty())
        .periods(problem.periods().stream().map(period -> period.withShifts(List.of())).toList())
        .build();
  }

  private static long[] offsets(SearchState state) {
    return IntStream.range(0, state.cells).mapToLong(state.loads::offset).toArray();
  }

  private static double value(SearchState state) {
    Evaluation checked = check(state.problem, state.schedule());
    assertThat(checked.violations()).allMatch(violation -> violation.rule() == Rule.LOAD);
    return (double) state.problem.money.whole(checked.cost().total()) + penalty(state, checked);
  }

  /** The load penalty, from the checker's loads. */
  private static double penalty(SearchState state, Evaluation checked) {
    double penalty = 0;
    for (int stage = 0; stage < state.stages; stage++) {
      for (StationLoad station : checked.periods().get(state.plan.first(stage)).stations()) {
        long load = state.problem.ticks.whole(station.load());
        long miss = Math.max(load - state.plan.span(stage).high, state.plan.span(stage).low - load);
        penalty +=
            miss > 0
                ? state.loads.weight(station.number() * state.stages + stage)
                    * (miss
                        + Math.round(
                            KernelParameters.DEFAULT.leastMiss() * state.plan.span(stage).meanTime))
                : 0;
      }
    }
    return penalty;
  }

  /** Returns random lines on one set of stations, in which precedence and allowed stations hold. */
  private static Schedule scattered(CompiledProblem problem, SplittableRandom random) {
    int count = Math.min(problem.highest, 14);
    int[] open = IntStream.rangeClosed(1, count).toArray();
    return new Schedule(
        Stream.generate(
                () ->
                    Recut.nearest(problem, random.ints(problem.jobs, 1, count + 1).toArray(), open))
            .limit(problem.periods)
            .toList());
  }

  private static Evaluation check(CompiledProblem problem, Schedule schedule) {
    return new Checker(problem.source).check(problem.decode(schedule));
  }
}
