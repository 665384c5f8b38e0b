package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A guess at the share of jobs that a change of line moves: 1 - exp(-x), where x adds up the
 * causes. How much each cause counts depends on the graph, so the factors are first estimated from
 * it, and then fitted to the plans found so far.
 *
 * @param resizing the factor on the relative change in the station count
 * @param tightness what a line with no room at all adds
 * @param room the room, in mean jobs for each station, at which that has fallen to 1/e
 * @param base what any change adds
 */
record MoveGuess(double resizing, double tightness, double room, double base) {
  private static final int FITTED_PLANS = 12;
  private static final int FITTING_STEPS = 60;

  /** A count of workers, and the ends of each one's load in mean jobs. */
  record Fit(int jobs, int count, double low, double high) {
    static Fit of(Span span, int count) {
      return new Fit(span.time.length, count, span.low / span.meanTime, span.high / span.meanTime);
    }

    // The planner compares all pairs, and a record's own methods are slow until fully compiled.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Fit fit
          && count == fit.count
          && low == fit.low
          && high == fit.high
          && jobs == fit.jobs;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * count + (int) (1024 * low)) + (int) (1024 * high);
    }

    Fit at(int other) {
      return new Fit(jobs, other, low, high);
    }

    /** Returns how far the mean load lies from the nearer end that binds. */
    double room() {
      double load = (double) jobs / count;
      return low == 0 ? high - load : Math.min(high - load, load - low);
    }

    /** Returns the share of jobs that must leave or join stations with these loads. */
    double misfit(Line line, long[] loads, double meanTime) {
      double missing = 0;
      for (int station : line.open) {
        int workers = line.workersAt[station];
        double load = loads[station] / meanTime;
        missing += Math.ceil(Math.max(0, Math.max(load - workers * high, workers * low - load)));
      }
      return missing / jobs;
    }
  }

  /** A change of line, and what its moves cost over the cost of moving every job. */
  private record Seen(int before, Fit fit, double misfit, double share, double weight) {}

  /**
   * Returns the guess before any run, from how far precedence lets a job of today's line move and
   * how many jobs a worker has. The figures are a regression on 580 runs of 86 lines. All but those
   * of {@code resizing} are drawn halfway to constants, which does better on short lines.
   */
  static MoveGuess usual(CountEstimates estimates) {
    CountEstimates whole = estimates.whole;
    int count = whole.nearest(whole.problem.stationCosts.today.workplaces, 0, 1, 0);
    double jobsEach = Math.max(3, Math.min(25, (double) whole.problem.jobs / count));
    double order = -StrictMath.log(5 * whole.mobility() + 0.02);
    double size = StrictMath.log(jobsEach / 7);
    return new MoveGuess(
        0.97 * StrictMath.exp(0.83 * order - 0.15 * size),
        0.45 * StrictMath.exp(0.08 * order - 1.15 * size),
        0.066 * StrictMath.exp(0.35 * order + 0.87 * size),
        0.022 * StrictMath.exp(-1.2 * size));
  }

  /** Returns the guess that best foresees the moves that the elite should keep after a long run. */
  static MoveGuess fitted(CountEstimates estimates, Elite elite, SplittableRandom random) {
    CompiledProblem problem = estimates.problem;
    Line today = estimates.today();
    double[] allMoves = {estimates.allMoves(0), estimates.allMoves(problem.periods - 1)};
    List<Seen> seen = new ArrayList<>();
    for (Elite.Entry entry : elite.entries().stream().limit(FITTED_PLANS).toList()) {
      CompiledProblem paced =
          problem.has(Shape.PACE) ? problem.atPaces(entry.schedule().paces()) : problem;
      // The more a longer run is yet to save, the less a plan tells.
      double kept = elite.kept(entry);
      int before = problem.stationCosts.today.workplaces;
      for (Profile.Run run : entry.profile().runs()) {
        Span span = new Span(paced, run.first(), run.end());
        Fit fit = Fit.of(span, run.count());
        double misfit = run.first() == 0 ? fit.misfit(today, span.loads(today), span.meanTime) : -1;
        double paid = estimates.moveCost(entry.schedule(), run.first(), run.end());
        double all = allMoves[Math.min(1, run.first())];
        if (all > 0 && entry.annealed()) {
          seen.add(
              new Seen(
                  before, fit, misfit, Math.min(1, paid * kept / all), StrictMath.pow(kept, 4)));
        }
        before = run.count();
      }
    }
    MoveGuess usual = usual(estimates);
    MoveGuess best = usual;
    double least = best.error(usual, seen);
    for (int step = FITTING_STEPS; step > 0; step--) {
      MoveGuess tried = best.vary(1 + (double) step / FITTING_STEPS, random);
      double error = tried.error(usual, seen);
      best = error < least ? tried : best;
      least = Math.min(least, error);
    }
    return best;
  }

  /** Returns a guess whose factors lie within {@code spread} times these. */
  MoveGuess vary(double spread, SplittableRandom random) {
    return new MoveGuess(
        resizing * chance(spread, random),
        tightness * chance(spread, random),
        room * chance(spread, random),
        base * chance(spread, random));
  }

  /** Returns what it adds to x to fit a line into its window. */
  double squeeze(Fit fit) {
    // A window much narrower than a job is hard to hit, wherever the mean load lies.
    double narrow = fit.low == 0 ? 0 : 4 * decay((fit.high - fit.low) / room);
    // Each further stage also makes a plan harder to anneal, which weighs most on a short line.
    double stage = Math.min(0.05, 6.0 / fit.jobs);
    return base + stage + tightness * (narrow + decay(fit.room() / room));
  }

  /** Takes the misfit of today's line for a change in the first period, and else -1. */
  double share(int before, int count, double squeeze, double misfit) {
    if (misfit >= 0 && count == before) {
      return 1 - decay(misfit * (0.63 * resizing + 14.6 * squeeze));
    }
    // Work is the harder to pass along the line, the less room its stations have.
    double change = (double) Math.abs(count - before) / Math.max(before, count);
    return 1 - decay(squeeze + resizing * change * (1 + 2 * squeeze));
  }

  /** Weighs the misses against the distance from the usual guess, which settles what they don't. */
  private double error(MoveGuess usual, List<Seen> seen) {
    double error =
        (squaredLog(resizing / usual.resizing) / 4
                + 2 * squaredLog(tightness / usual.tightness / Math.sqrt(resizing / usual.resizing))
                + 4 * squaredLog(room / usual.room)
                + squaredLog(base / usual.base))
            / 4;
    for (Seen each : seen) {
      double share = share(each.before, each.fit.count, squeeze(each.fit), each.misfit);
      error += each.weight * squaredLog((share + 0.05) / (each.share + 0.05));
    }
    return error;
  }

  /** Returns about exp(-x), and goes on rising gently below 0. */
  private static double decay(double x) {
    return x < 0 ? 1 - x : 1 / (1 + x * (1 + x / 2 * (1 + x / 3 * (1 + x / 4 * (1 + x / 5)))));
  }

  private static double squaredLog(double ratio) {
    double log = StrictMath.log(ratio);
    return log * log;
  }

  /** Draws a factor between 1 / {@code spread} and {@code spread}. */
  static double chance(double spread, SplittableRandom random) {
    return StrictMath.pow(spread, random.nextDouble(-1, 1));
  }
}
