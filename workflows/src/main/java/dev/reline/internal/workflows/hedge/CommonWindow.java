package dev.reline.internal.workflows.hedge;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Paces;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.CommonLoads;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.workflows.hedge.CasePlanner.Priced;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.rules.PlantRule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The loads that every case allows at some pace, and lines that keep to them. */
record CommonWindow(List<CasePlanner> cases) {
  /** How much a task's station in the leading case's own plan counts, as a share of a move. */
  private static final double PULL = 0.5;

  /** Returns the case whose slowest pace is the fastest, which sets the greatest load. */
  CasePlanner fastest(int period) {
    return Collections.min(
        cases, Comparator.comparing(each -> cycles(each).longest(period), Cycles.BY_LENGTH));
  }

  /** Returns the case whose fastest pace is the slowest, which sets the least load. */
  CasePlanner slowest(int period) {
    return Collections.max(
        cases, Comparator.comparing(each -> cycles(each).shortest(period), Cycles.BY_LENGTH));
  }

  /** Tells whether a station's tasks give it the same load in every case. */
  boolean sameMix(int period) {
    return cases.stream().map(each -> shares(each, period)).distinct().count() == 1;
  }

  /**
   * Returns a period on its own, with the widest window that all cases allow. If they have the same
   * mix, every committed line is a plan of it. There is none if their windows do not meet.
   */
  Optional<Problem> relaxation(int period) {
    Problem alone = Horizon.slice(cases.get(0).forecast.problem(), period, period + 1);
    Problem free =
        period == 0
            ? alone
            : alone.withPeriods(List.of(alone.periods().get(0).withMaxMoves(Integer.MAX_VALUE)));
    return within(free, period, cycles(fastest(period)).longest(period));
  }

  /** Returns lines for the committed periods that every case allows, near one case's own plan. */
  Optional<List<Line>> near(CasePlanner leader, Priced own, int commit, Budget budget) {
    CompiledProblem compiled = leader.compiled;
    Schedule paced = compiled.encode(own.evaluation().plan());
    Problem plain = unpaced(leader.forecast.problem());
    List<Line> lines = new ArrayList<>();
    Problem today = plain;
    for (int t = 0; t < commit; t++) {
      CycleTime widest = cycles(fastest(t)).longest(t);
      CycleTime wished =
          paced.paces().isEmpty()
              ? cycles(leader).longest(t)
              : cycles(leader)
                  .cycle(t, paced.paces().get(t).shift(), Paces.surplus(paced.paces(), t));
      // A line for the leader's own pace, but at no less than the pace at which the slowest case
      // can keep it busy.
      CycleTime cycle =
          Collections.min(
              List.of(
                  widest,
                  Collections.max(
                      List.of(wished, cycles(slowest(t)).shortest(t)), Cycles.BY_LENGTH)),
              Cycles.BY_LENGTH);
      Problem period = Horizon.slice(plain, t, t + 1);
      Problem from = standing(period, today);
      List<Task> pulled = leader.agreeing(from.tasks(), List.of(own.lines().get(t)));
      Problem near =
          from.toBuilder()
              .tasks(pulled)
              .costs(from.costs().withDeviation(Series.of(leader.moveCost(PULL))))
              .build();
      Optional<Problem> common =
          sameMix(t)
              ? within(near, t, cycle)
              : Optional.of(
                  near.withPeriods(
                          List.of(near.periods().get(0).withCycleTime(cycles(leader).longest(t))))
                      .withLoad(open(near.load())));
      List<PlantRule> rules = sameMix(t) ? List.of() : List.of(new EveryWindow(cases, t));
      Budget part = budget.part(1.0 / (commit - t));
      Optional<Plan> plan =
          common.flatMap(
              problem ->
                  leader
                      .solve(
                          problem,
                          part,
                          options ->
                              options.withRules(
                                  Stream.concat(
                                          rules.stream(), compiled.plantRules.ofStations().stream())
                                      .toList()))
                      .plan());
      if (plan.isEmpty()) {
        return Optional.empty();
      }
      lines.add(compiled.encode(plan.get()).line(0));
      today = Horizon.advance(common.get(), plan.get(), 1, common.get().periods());
    }
    return Optional.of(lines);
  }

  /**
   * Holds a problem of one period to loads up to the greatest of a cycle time, and from the least
   * of the slowest case.
   */
  private Optional<Problem> within(Problem one, int period, CycleTime cycle) {
    Period paced = one.periods().get(0).withShifts(List.of()).withCycleTime(cycle);
    return CommonLoads.of(one.load(), cycle, cycles(slowest(period)).shortest(period))
        .map(load -> unpaced(one).toBuilder().periods(List.of(paced)).load(load).build());
  }

  private static LoadWindow open(LoadWindow load) {
    return load.withShares(load.high(), BigDecimal.ZERO, load.high());
  }

  /** Returns a period that starts from the line that another problem has today. */
  private static Problem standing(Problem period, Problem today) {
    List<Task> tasks = new ArrayList<>(period.tasks());
    for (int i = 0; i < tasks.size(); i++) {
      OptionalInt station = today.tasks().get(i).station();
      tasks.set(
          i, station.isPresent() ? tasks.get(i).withStation(station.getAsInt()) : tasks.get(i));
    }
    return period.toBuilder()
        .tasks(tasks)
        .stations(today.stations())
        .equipment(today.equipment())
        .build();
  }

  private static Problem unpaced(Problem problem) {
    return problem.toBuilder()
        .shifts(List.of())
        .stock(Optional.empty())
        .periods(problem.periods().stream().map(period -> period.withShifts(List.of())).toList())
        .build();
  }

  private static Cycles cycles(CasePlanner each) {
    return each.compiled.paces.cycles;
  }

  private static List<BigDecimal> shares(CasePlanner each, int period) {
    Problem problem = each.forecast.problem();
    Map<String, BigDecimal> mix = problem.periods().get(period).mix();
    BigDecimal all = mix.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return problem.models().stream()
        .map(
            model ->
                mix.getOrDefault(model, BigDecimal.ZERO)
                    .divide(all, MathContext.DECIMAL128)
                    .stripTrailingZeros())
        .toList();
  }
}
