package dev.reline.internal.workflows.hedge;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.workflows.hedge.CasePlanner.Priced;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A candidate for the committed lines, with the best plan found from them in each case. */
final class Commitment {
  final List<Line> lines;
  private final List<CasePlanner> cases;
  private final List<Optional<Priced>> plans;
  private final boolean[] accepted;
  private final boolean[] settled;

  Commitment(List<Line> lines, List<CasePlanner> cases) {
    this.lines = lines;
    this.cases = cases;
    plans = new ArrayList<>(Collections.nCopies(cases.size(), Optional.empty()));
    accepted = new boolean[cases.size()];
    settled = new boolean[cases.size()];
    for (int c = 0; c < accepted.length; c++) {
      accepted[c] = cases.get(c).accepts(lines);
      settled[c] = !accepted[c];
    }
  }

  Optional<Priced> plan(int c) {
    return plans.get(c);
  }

  /** Tells whether the lines themselves keep the rules of every case. */
  boolean servesAll() {
    return IntStream.range(0, accepted.length).allMatch(c -> accepted[c]);
  }

  /** Tells whether more time could give a better plan in a case. */
  boolean open(int c) {
    return !settled[c];
  }

  /** Returns the sum of each case's weight times its cost, once all have a plan. */
  Optional<BigDecimal> weightedCost() {
    Optional<BigDecimal> sum = Optional.of(BigDecimal.ZERO);
    for (int c = 0; c < plans.size(); c++) {
      Optional<BigDecimal> part =
          plan(c).map(Priced::cost).map(cases.get(c).forecast.weight()::multiply);
      sum = sum.flatMap(so -> part.map(so::add));
    }
    return sum;
  }

  /** Takes a case's plan that begins with these lines, if it is the cheapest so far. */
  void offer(int c, Priced plan) {
    if (plan(c).filter(known -> known.cost().compareTo(plan.cost()) <= 0).isEmpty()) {
      plans.set(c, Optional.of(plan));
    }
  }

  /** Tries the later lines of another plan in a case. */
  void splice(int c, List<Line> other) {
    if (accepted[c]) {
      cases.get(c).splice(lines, other).ifPresent(plan -> offer(c, plan));
    }
  }

  /** Solves for what follows these lines in a case that is {@link #open}. */
  void follow(int c, Budget part) {
    CasePlanner.Found found = cases.get(c).follow(lines, plan(c), part);
    found.plan().ifPresent(plan -> offer(c, plan));
    settled[c] = found.settled();
  }
}
