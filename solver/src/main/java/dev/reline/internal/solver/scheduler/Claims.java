package dev.reline.internal.solver.scheduler;

import dev.reline.internal.common.engine.Incumbent;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What each kind of work has had and gained, and its claim to the cores. No claim depends on the
 * time that is left, so a long solve begins as a short one does.
 */
final class Claims {
  /** A kind of work. */
  enum Kind {
    PLANS,
    BOUNDS,
    MODEL
  }

  /** The seconds that one kind has had, and its gain so far at each. */
  private static final class Account {
    final NavigableMap<Double, Double> gained = new TreeMap<>(Map.of(0.0, 0.0));
    double seconds;

    /** Returns the gain in the last share of its time. */
    double gain(double share) {
      return gained.lastEntry().getValue() - gained.floorEntry((1 - share) * seconds).getValue();
    }
  }

  private final SchedulerParameters parameters;
  private final double size;
  private final double moveCost;
  private final double loadingSeconds;
  private final Map<Kind, Account> accounts = new EnumMap<>(Kind.class);
  private long cost = Incumbent.NO_PLAN;
  private long bound = Incumbent.NO_BOUND;
  private boolean searching = true;

  /** The seconds that the bounds had had when they last reported a proof near. */
  private double proofReported = -1;

  /**
   * Opens the accounts.
   *
   * @param moveCost the mean cost of moving a job
   * @param loadingSeconds what an exact model waits for the loading of its code to be worthwhile
   */
  Claims(SchedulerParameters parameters, double size, double moveCost, double loadingSeconds) {
    this.parameters = parameters;
    this.size = size;
    this.moveCost = moveCost;
    this.loadingSeconds = loadingSeconds;
    for (Kind kind : Kind.values()) {
      accounts.put(kind, new Account());
    }
  }

  void spend(Kind kind, double seconds) {
    account(kind).seconds += seconds;
  }

  /** Credits a fall of the cost to the plans, and a rise of the bound to a prover. */
  void observe(long newCost, long newBound, Kind prover) {
    if (cost != Incumbent.NO_PLAN) {
      credit(Kind.PLANS, (double) cost - (double) newCost);
    }
    if (bound != Incumbent.NO_BOUND) {
      credit(prover, (double) newBound - (double) bound);
    }
    cost = newCost;
    bound = newBound;
  }

  /** Notes a report that holds until the bounds have had as long again. */
  void proofIsNear() {
    proofReported = seconds(Kind.BOUNDS);
  }

  /** Notes that no search for plans runs, so that nothing waits for one. */
  void endSearch() {
    searching = false;
  }

  double seconds(Kind kind) {
    return account(kind).seconds;
  }

  /** Returns the seconds that all kinds have had. */
  double seconds() {
    return accounts.values().stream().mapToDouble(account -> account.seconds).sum();
  }

  /** Returns the seconds that a kind has had for each unit of its claim. A head start is a gift. */
  double served(Kind kind) {
    boolean past = kind == Kind.PLANS && seconds(kind) >= headStart();
    return (seconds(kind) - (past ? headStart() : 0)) / of(kind);
  }

  /** Returns a kind's claim; with 0 it does not start yet. */
  double of(Kind kind) {
    double headStart = headStart();
    double searched = seconds(Kind.PLANS);
    return switch (kind) {
      case PLANS -> searched < headStart ? 1 : ofPlans();
      case BOUNDS -> searched < headStart ? parameters.headStartClaim() : ofBounds();
      case MODEL -> searching && searched < 2 * headStart + loadingSeconds ? 0 : ofModel();
    };
  }

  /**
   * Returns the share of all core time that is due to the model. What the bounds claim beyond the
   * share that they can use goes to the others.
   */
  double shareOfModel(double usableByBounds) {
    double others = of(Kind.MODEL) + (searching ? of(Kind.PLANS) : 0);
    double bounds = Math.min(usableByBounds, of(Kind.BOUNDS) / (of(Kind.BOUNDS) + others));
    return (1 - bounds) * of(Kind.MODEL) / others;
  }

  private double headStart() {
    return searching ? size / parameters.sizePerSecond() : 0;
  }

  private double ofPlans() {
    if (cost == Incumbent.NO_PLAN) {
      return parameters.mostPlanClaim();
    }
    double scale = Math.max(1, Math.max(Math.abs((double) cost), gap()));
    double share = account(Kind.PLANS).gain(parameters.planMemory()) / scale;
    return Math.min(parameters.mostPlanClaim(), 1 + share / parameters.planGain());
  }

  private double ofBounds() {
    if (2 * proofReported >= seconds(Kind.BOUNDS)) {
      return parameters.proofClaim();
    }
    boolean close = cost != Incumbent.NO_PLAN && gap() < parameters.closeMoves() * moveCost;
    return parameters.boundClaim() + closing(Kind.BOUNDS) + (close ? parameters.closeClaim() : 0);
  }

  private double ofModel() {
    double bySize = searching ? parameters.modelSize() / size : Double.MAX_VALUE;
    return Math.min(parameters.mostModelClaim(), bySize) + closing(Kind.MODEL);
  }

  private double closing(Kind prover) {
    double rise = account(prover).gain(0.5);
    return rise > 0 ? parameters.closingClaim() * rise / (rise + gap()) : 0;
  }

  /** Without a bound, the gap is taken to be the whole cost. */
  private double gap() {
    return bound == Incumbent.NO_BOUND ? Math.abs((double) cost) : (double) cost - (double) bound;
  }

  private void credit(Kind kind, double gain) {
    Account account = account(kind);
    if (gain > 0) {
      account.gained.put(account.seconds, account.gained.lastEntry().getValue() + gain);
    }
  }

  private Account account(Kind kind) {
    return Objects.requireNonNull(accounts.get(kind));
  }
}
