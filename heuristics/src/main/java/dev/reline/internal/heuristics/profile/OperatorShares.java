package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.OperatorUse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Shares the work among operators by stride scheduling (Waldspurger and Weihl 1995). A share is an
 * operator's weight, raised or lowered by its recent gain for each unit of work. None falls to 0,
 * so any operator can win its share back. Threads share it.
 */
final class OperatorShares {
  /** The most that gain multiplies a weight by. */
  private static final double MOST = 3;

  /** An operator's turn: its share of all work just now, and the work charged in advance. */
  record Turn(Operator operator, double share, double charged) {}

  /** An operator's counters. */
  private static final class Account {
    double weight;
    double pass;
    long uses;
    long work;
    long gain;
    double recentWork;
    double recentGain;
  }

  private final Map<Operator, Account> accounts = new LinkedHashMap<>();
  private final double adaptation;
  private long work;

  /** How many more long runs may begin. The other threads can give their cores back soon. */
  private int longRunsFree;

  OperatorShares(CompiledProblem problem, SearchParameters parameters, int threads) {
    longRunsFree = Math.max(1, threads / 2);
    Operator.all().stream()
        .filter(operator -> operator.supports(problem))
        .filter(operator -> !parameters.without().contains(operator.name()))
        .forEach(operator -> accounts.put(operator, new Account()));
    adaptation = parameters.adaptation();
  }

  /**
   * Returns the operator that is furthest behind its share.
   *
   * @param odds those of long runs against short ones, which follow from what long runs have gained
   * @param hurried whether a long run is waiting that needs all the time left. No operator then
   *     gets more than one first turn
   */
  synchronized Turn next(double odds, double shortRun, double longRun, boolean hurried) {
    double mean = sum(account -> account.recentGain) / (1 + sum(account -> account.recentWork));
    accounts.forEach(
        (operator, account) -> {
          // One short run at the mean rate stands in for the evidence that is lacking.
          double rate = (account.recentGain + mean * shortRun) / (account.recentWork + shortRun);
          double merit = mean == 0 ? 1 : Math.min(MOST, rate / mean);
          account.weight = operator.weight() * (1 - adaptation + adaptation * merit);
        });
    double all = sum(account -> account.weight);
    ToDoubleFunction<Operator> share =
        operator -> (deep(operator) ? odds : account(operator).weight / all) / (1 + odds);
    int mostFirstTurns = hurried ? 1 : Integer.MAX_VALUE;
    Operator next =
        Collections.min(
            accounts.keySet().stream()
                .filter(operator -> !deep(operator) || (longRun > shortRun && longRunsFree > 0))
                .toList(),
            Comparator.comparingDouble(
                operator ->
                    account(operator).uses < Math.min(mostFirstTurns, operator.firstTurns())
                        ? -1
                        : account(operator).pass + shortRun / share.applyAsDouble(operator)));
    // A long run that had to wait has no claim to the time that it missed.
    account(next).pass = Math.max(account(next).pass, deep(next) ? (double) work : 0);
    Turn turn = new Turn(next, share.applyAsDouble(next), deep(next) ? longRun : shortRun);
    longRunsFree -= deep(next) ? 1 : 0;
    account(next).uses++;
    account(next).pass += turn.charged / turn.share;
    return turn;
  }

  /**
   * Ends a turn. What came at half the work done so far counts an eighth.
   *
   * @param gain what it took off the best plan's cost
   * @param credit that, or what it took off the leader's score if that is more
   */
  synchronized void count(Turn turn, long units, long gain, double credit) {
    double kept = StrictMath.pow((double) work / (work + units), 3);
    work += units;
    for (Account account : accounts.values()) {
      account.recentWork *= kept;
      account.recentGain *= kept;
    }
    longRunsFree += deep(turn.operator) ? 1 : 0;
    Account used = account(turn.operator);
    // An operator that finds nothing to do still waits for part of a run.
    used.pass += (Math.max((double) units, turn.charged / 10) - turn.charged) / turn.share;
    used.work += units;
    used.gain += gain;
    used.recentWork += deep(turn.operator) ? 0 : (double) units;
    used.recentGain += deep(turn.operator) ? 0 : credit;
  }

  synchronized List<OperatorUse> counters() {
    List<OperatorUse> uses = new ArrayList<>();
    accounts.forEach(
        (key, each) -> uses.add(new OperatorUse(key.name(), each.uses, each.work, each.gain)));
    return uses;
  }

  private Account account(Operator operator) {
    return Objects.requireNonNull(accounts.get(operator));
  }

  private static boolean deep(Operator operator) {
    return operator.scope() == Operator.Scope.DEEP;
  }

  private double sum(ToDoubleFunction<Account> figure) {
    return accounts.values().stream().mapToDouble(figure).sum();
  }
}
