package dev.reline.internal.workflows.generate;

import dev.reline.internal.common.limits.Limits;
import dev.reline.model.Closing;
import dev.reline.model.InvalidInputException;
import dev.reline.model.LoadWindow;
import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.Random;

/**
 * What to generate. One parameter set gives one problem, on every platform.
 *
 * @param tasks how many tasks to draw; unused where a graph is given
 * @param orderStrength share of task pairs that precedence orders; realistic style only
 * @param stations about how many stations mean demand needs; by default it follows from the tasks
 * @param swing how far demand, or the paper's cycle time, strays from its mean, as a share
 * @param season periods in one cycle of demand; realistic style only
 * @param ruledShare share of the tasks under a placement rule
 * @param maxMoves the limit on moves into each period
 * @param feasible whether to build a plan, and adjust the forecast where that plan cannot follow it
 */
public record GeneratorParameters(
    String name,
    long seed,
    Style style,
    int tasks,
    double orderStrength,
    int periods,
    OptionalInt stations,
    double swing,
    int season,
    Formulation costs,
    LoadWindow load,
    Closing closing,
    double ruledShare,
    OptionalInt maxMoves,
    Additions additions,
    boolean feasible) {
  /** The paper draws every pair of tasks, so its work grows with the square. */
  public static final int PAPER_TASKS = 5_000;

  /** How graph, times and forecast are drawn. */
  public enum Style {
    /** A sparse graph of a chosen order strength, skewed task times, seasonal demand. */
    REALISTIC,
    /** The paper's section 6: each arc with chance one half, all figures uniform. */
    PAPER
  }

  /** The paper's settings of the cost model. Each also gets a wage, as in its section 6.2. */
  public enum Formulation {
    F1,
    F2,
    F3,
    F4
  }

  public GeneratorParameters {
    int mostTasks = style == Style.PAPER ? PAPER_TASKS : Limits.TASKS;
    require(
        tasks >= 1 && tasks <= mostTasks,
        "tasks",
        "must be from 1 to " + mostTasks + " in this style");
    require(
        periods >= 1 && periods <= Limits.PERIODS,
        "periods",
        "must be from 1 to " + Limits.PERIODS);
    require(orderStrength >= 0 && orderStrength <= 1, "order strength", "must be from 0 to 1");
    require(stations.orElse(1) >= 1, "stations", "must be at least 1");
    require(swing >= 0 && swing <= 0.8, "swing", "must be from 0 to 0.8");
    require(season >= 2, "season", "must be at least 2 periods");
    require(
        costs != Formulation.F1 || periods == 1,
        "costs",
        "f1 has one period; f2 has the same costs over several");
    require(ruledShare >= 0 && ruledShare <= 1, "rules", "must be a share from 0 to 1");
    require(maxMoves.orElse(0) >= 0, "max moves", "must be at least 0");
    require(
        feasible || ruledShare == 0,
        "rules",
        "are read off a plan, so the problem must be feasible");
    require(
        feasible || additions.limits() == 0,
        "limits",
        "are read off a plan, so the problem must be feasible");
    require(
        load.low().signum() >= 0
            && load.high().signum() > 0
            && load.high().compareTo(BigDecimal.ONE) <= 0
            && load.low().compareTo(load.high()) <= 0,
        "load",
        "the window must lie within 0 to 1, and reach above 0");
  }

  /** Returns a stream of draws for one part of the problem, so that no part disturbs another. */
  Random random(int part) {
    // Random's sequence is fixed by its specification, but close seeds start alike unless mixed.
    long mixed = (seed * 31 + part) * 0x9E3779B97F4A7C15L;
    return new Random(mixed ^ (mixed >>> 32));
  }

  static void require(boolean condition, String setting, String cause) {
    if (!condition) {
      throw new InvalidInputException("", setting, cause);
    }
  }
}
