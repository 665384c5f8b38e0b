package dev.reline.internal.workflows.balance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.formats.report.BalanceSummary;
import dev.reline.internal.formats.report.Proof;
import dev.reline.internal.workflows.series.Salbp;
import dev.reline.model.CycleTime;
import dev.reline.model.Pace;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.StationLoad;
import dev.reline.result.Status;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BalanceTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withWork(200_000_000);

  private static Balance.Balanced balance(
      Problem problem, int workplaces, OptionalInt maxMoves, SolveOptions options) {
    return new Balance(
            problem,
            new BalanceRequest(OptionalInt.of(workplaces), maxMoves, 1, Optional.empty()),
            options)
        .run();
  }

  @Test
  void agreesWithEnumerationWithAndWithoutAMoveLimit() {
    int lines = 0;
    int refuted = 0;
    for (int seed = 0; seed < 240; seed++) {
      Problem whole = seed % 3 == 0 ? RandomProblems.tiny(seed) : RandomProblems.whole(seed);
      Problem period = Pacing.fixed(Horizon.slice(whole, 0, 1));
      int workplaces = 1 + seed % 4;
      OptionalInt limit = seed % 5 < 2 ? OptionalInt.of(seed % 7 / 2) : OptionalInt.empty();
      if (new CompiledProblem(period).totalTime[0] == 0) {
        continue;
      }
      Problem free = Salbp.atCycle(period, CycleTime.of(new BigDecimal("1e6")));
      if (limit.isPresent()) {
        free = free.withPeriods(List.of(free.periods().get(0).withMaxMoves(limit.getAsInt())));
      }
      Optional<List<Long>> least = least(free, workplaces);

      Balance.Balanced found = balance(whole, workplaces, limit, OPTIONS);

      if (least.isEmpty()) {
        assertThat(found.result().status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
        refuted++;
        continue;
      }
      Plan.Layout line = found.result().plan().orElseThrow().periods().get(0);
      Evaluation checked = new Checker(free).check(new Plan(List.of(line.withPace(Pace.NONE))));
      assertThat(checked.violations()).as("seed %d", seed).isEmpty();
      assertThat(checked.periods().get(0).workers()).isEqualTo(workplaces);
      assertThat(measures(free, checked)).as("seed %d", seed).isEqualTo(least.get());
      assertThat(found.summary().orElseThrow().proof()).isEqualTo(Proof.MOVES);
      lines++;
    }
    assertThat(lines).isGreaterThan(100);
    assertThat(refuted).isGreaterThan(10);
  }

  @Test
  void evensOutWithinTheWindowAsEnumerationDoes() {
    int changed = 0;
    for (int seed = 0; seed < 150; seed++) {
      Problem period = Pacing.fixed(Horizon.slice(RandomProblems.whole(seed), 0, 1));
      List<Evaluation> lines = lines(period);
      if (lines.isEmpty() || new CompiledProblem(period).totalTime[0] == 0) {
        continue;
      }
      Evaluation start = lines.get(new Random(seed).nextInt(lines.size()));

      EvenOut even = EvenOut.inPlan(period, start.plan(), 1, OPTIONS);

      Evaluation checked = new Checker(period).check(new Plan(List.of(even.line().orElseThrow())));
      assertThat(checked.violations()).as("seed %d", seed).isEmpty();
      assertThat(least(period, start.periods().get(0).workers()))
          .as("seed %d", seed)
          .contains(measures(period, checked));
      assertThat(even.proof()).isEqualTo(Proof.MOVES);
      changed += checked.plan().equals(start.plan()) ? 0 : 1;
    }
    assertThat(changed).isGreaterThan(30);
  }

  @Test
  void evensOutAMonthWithoutBreakingTheNext() {
    Problem problem =
        Problem.of(
            "",
            List.of(Task.of("a", 4), Task.of("b", 4)),
            List.of(Period.of(10), Period.of(10), Period.of(10).withMaxMoves(0)));
    Plan.Layout uneven =
        new Plan.Layout(
            List.of(new Plan.Station(1, List.of("a", "b")), new Plan.Station(2, List.of())));
    Plan plan = new Plan(List.of(uneven, uneven, uneven));
    assertThat(EvenOut.inPlan(problem, plan, 1, OPTIONS).line().orElseThrow().stations())
        .allMatch(station -> station.tasks().size() == 1);
    assertThat(EvenOut.inPlan(problem, plan, 2, OPTIONS).line()).contains(uneven);
  }

  @Test
  void keepsARuleOfThePlant() {
    Problem problem =
        Problem.of(
            "", List.of(Task.of("a", 5), Task.of("b", 3), Task.of("c", 2)), List.of(Period.of(1)));
    StationRule apart =
        station ->
            station.tasks().stream().filter(task -> !task.id().equals("a")).count() > 1
                ? Verdict.broken(1, "b and c share a station")
                : Verdict.KEPT;
    BalanceSummary summary =
        balance(problem, 2, OptionalInt.empty(), OPTIONS.withRules(List.of(apart)))
            .summary()
            .orElseThrow();
    assertThat(summary.after().greatestLoad()).isEqualByComparingTo("7");
    assertThat(summary.proof()).isEqualTo(Proof.MOVES);
  }

  /** Each of 40 stations would carry 100, had not six tasks strayed to a neighbour. */
  @Test
  void findsTheFewMovesThatEvenOutALongLine() {
    Random random = new Random(1);
    List<Task> tasks = new ArrayList<>();
    for (int station = 1; station <= 40; station++) {
      for (int i = 0, left = 100; i < 6; i++) {
        int time = i == 5 ? left : 8 + random.nextInt(11);
        left -= time;
        Task task = Task.of(station + "." + i, time);
        boolean strayed = i == 5 && station % 6 == 0;
        task = station == 1 || i == 5 ? task : task.withAfter(station - 1 + "." + i);
        tasks.add(task.withStation(strayed ? station + 1 : station));
      }
    }
    Problem problem = Problem.of("", tasks, List.of(Period.of(100)));
    for (OptionalInt limit : List.of(OptionalInt.of(6), OptionalInt.empty())) {
      BalanceSummary summary =
          balance(problem, 40, limit, OPTIONS.withWork(5_000_000)).summary().orElseThrow();
      assertThat(summary.after().greatestLoad()).isEqualByComparingTo("100");
      assertThat(summary.moves()).isEqualTo(6);
      assertThat(summary.before().orElseThrow().greatestLoad()).isGreaterThan(new BigDecimal(110));
    }
  }

  private static List<Evaluation> lines(Problem period) {
    Checker checker = new Checker(period);
    return Enumerator.lines(period, 1).stream()
        .map(line -> checker.check(new Plan(List.of(line))))
        .filter(Evaluation::valid)
        .toList();
  }

  private static Optional<List<Long>> least(Problem period, int workplaces) {
    return lines(period).stream()
        .filter(line -> line.periods().get(0).workers() == workplaces)
        .map(line -> measures(period, line))
        .min(
            Comparator.<List<Long>, Long>comparing(measures -> measures.get(0))
                .thenComparing(measures -> measures.get(1))
                .thenComparing(measures -> measures.get(2)));
  }

  /** Returns the shortest cycle time and the squared loads, in millionths, and the moves. */
  private static List<Long> measures(Problem period, Evaluation line) {
    double cycle = 0;
    double squares = 0;
    Map<String, BigDecimal> mix = period.periods().get(0).mix();
    for (StationLoad station : line.periods().get(0).stations()) {
      double load = station.load().doubleValue();
      squares += load * load / station.workers();
      cycle = Math.max(cycle, load / station.workers() / period.load().high().doubleValue());
      for (Map.Entry<String, BigDecimal> model : station.modelLoads().entrySet()) {
        if (period.load().maxModel().isPresent()
            && mix.getOrDefault(model.getKey(), BigDecimal.ZERO).signum() > 0) {
          double share = period.load().maxModel().get().doubleValue();
          cycle = Math.max(cycle, model.getValue().doubleValue() / station.workers() / share);
        }
      }
    }
    return List.of(
        Math.round(1e6 * cycle + 0.123),
        Math.round(1e6 * squares + 0.123),
        (long) line.periods().get(0).moves().size());
  }
}
