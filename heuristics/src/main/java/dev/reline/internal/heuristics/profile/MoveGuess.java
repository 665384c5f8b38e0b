package dev.reline.internal.heuristics.profile;

import dev.reline.internal.heuristics.construct.Span;
import java.util.SplittableRandom;

/**
 * A guess at the share of jobs that a change of line moves: 1 - exp(-x), where x adds up the
 * causes. How much each cause counts depends on the graph, so the search draws the factors and
 * keeps those whose plans turn out well.
 *
 * @param resizing the factor on the relative change in the station count
 * @param tightness what a line with no room at all adds
 * @param room the room, in mean jobs for each station, at which that has fallen to 1/e
 * @param base what any change adds
 * @param crews how readily the beam adds or removes a worker in mid-line
 */
record MoveGuess(double resizing, double tightness, double room, double base, double workerCounts) {
  static final MoveGuess USUAL = new MoveGuess(1.7, 0.6, 0.14, 0.012, 0.25);

  /** Returns a guess whose factors lie within {@code spread} times these. */
  MoveGuess vary(double spread, SplittableRandom random) {
    return new MoveGuess(
        vary(resizing, 0.3, 20, spread, random),
        vary(tightness, 0.03, 4, spread, random),
        vary(room, 0.02, 0.4, spread, random),
        vary(base, 0.002, 0.2, spread, random),
        vary(workerCounts, 0.25, 8, spread, random));
  }

  MoveGuess withCrews(double other) {
    return new MoveGuess(resizing, tightness, room, base, other);
  }

  /** Returns a guess under which every cause counts so many times as much. */
  MoveGuess scaled(double factor) {
    return new MoveGuess(factor * resizing, factor * tightness, room, factor * base, workerCounts);
  }

  /** Returns a guess that leads to roomier profiles. */
  MoveGuess cautious() {
    return new MoveGuess(
        resizing, Math.min(4, 2.5 * tightness), Math.min(0.4, 1.5 * room), base, workerCounts);
  }

  /** Returns what it adds to x to fit the span's work into so many stations. */
  double squeeze(Span span, int count) {
    double load = (double) span.total / count;
    double spare = span.low == 0 ? span.high - load : Math.min(span.high - load, load - span.low);
    // A window much narrower than a job is hard to hit, wherever the mean load lies.
    double narrow =
        span.low == 0 ? 0 : 3 * StrictMath.exp((span.low - span.high) / span.meanTime / room);
    // Each further stage also makes a plan harder to anneal, which weighs most on a short line.
    double stage = Math.min(0.05, 6.0 / span.time.length);
    return base + stage + tightness * (narrow + StrictMath.exp(-spare / span.meanTime / room));
  }

  double share(int before, int count, double squeeze) {
    double x = squeeze + resizing * Math.abs(count - before) / Math.max(before, count);
    return 1 - 1 / (1 + x + x * x / 2 + x * x * x / 6);
  }

  private static double vary(
      double value, double least, double most, double spread, SplittableRandom random) {
    return Math.max(
        least, Math.min(most, value * StrictMath.pow(spread, random.nextDouble(-1, 1))));
  }
}
