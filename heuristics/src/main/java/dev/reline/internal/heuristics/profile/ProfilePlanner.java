package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.MoveCosts;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a profile by a shortest path over periods and station counts, with moves priced by a
 * guess.
 */
final class ProfilePlanner {
  /** Counts tried for each run, dense at the cheap end; and plans kept for each period. */
  private static final int COUNTS = 12;

  private static final int LABELS = 24;

  /** Runs longer than this are tried only at some lengths. */
  private static final int EVERY_LENGTH = 24;

  /** A profile up to some period. */
  private record Label(@Nullable Label before, int end, int count, int owned, double cost) {}

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final double allMoves;
  private final double firstMoves;
  private final Line today;

  ProfilePlanner(CountEstimates estimates) {
    this.estimates = estimates;
    problem = estimates.problem;
    MoveCosts costs = problem.moveCosts;
    allMoves = IntStream.range(0, problem.jobs).mapToDouble(costs::least).sum();
    firstMoves =
        IntStream.range(0, problem.jobs)
            .filter(job -> costs.home[job] != MoveCosts.NOWHERE)
            .mapToDouble(costs::least)
            .sum();
    today = estimates.today();
  }

  /**
   * Returns the best profile if each run's guess is blurred by some noise; empty if the budget
   * ends.
   */
  Optional<Profile> plan(MoveGuess guess, double noise, SplittableRandom random, Budget budget) {
    List<Map<Integer, Label>> reached =
        Stream.<Map<Integer, Label>>generate(TreeMap::new).limit(problem.periods + 1L).toList();
    int now = problem.stationCosts.today.workplaces;
    reached.get(0).put(now, new Label(null, 0, now, problem.stationCosts.ownedToday, 0));
    for (int first = 0; first < problem.periods && !budget.exhausted(); first++) {
      List<Label> labels = fittest(reached.get(first).values());
      int furthest = labels.isEmpty() ? first : estimates.longestRun(first);
      for (int end = first + 1; end <= furthest; end++) {
        boolean longest = end == furthest;
        if (longest
            || (problem.changeLimit[end] > 0
                && (end - first <= EVERY_LENGTH || Integer.bitCount(end - first) == 1))) {
          extend(
              labels,
              end,
              guess,
              StrictMath.exp(noise * random.nextDouble(-1, 1)),
              reached.get(end));
          budget.spend(10L + 2L * labels.size());
        }
      }
    }
    return reached.get(problem.periods).values().stream()
        .min(Comparator.comparingDouble(Label::cost))
        .map(ProfilePlanner::profile);
  }

  private List<Label> fittest(Collection<Label> labels) {
    record Ranked(Label label, double value) {}
    return labels.stream()
        .map(
            label ->
                new Ranked(
                    label,
                    label.cost() + estimates.outlook(label.end(), label.count(), label.owned())))
        .sorted(Comparator.comparingDouble(Ranked::value))
        .limit(LABELS)
        .map(Ranked::label)
        .toList();
  }

  private void extend(
      List<Label> labels, int end, MoveGuess guess, double blur, Map<Integer, Label> reached) {
    int first = labels.get(0).end();
    Span span = new Span(problem, first, end);
    StationCosts costs = problem.stationCosts;
    int limit = problem.changeLimit[first];
    double misfit = first == 0 ? misfitToday(span) : 0;
    for (int count : counts(labels, first, end)) {
      double squeeze = guess.squeeze(span, count);
      Label best = reached.get(count);
      for (Label label : labels) {
        double share = blur * share(guess, first, label.count(), count, squeeze, misfit);
        double cost =
            label.cost()
                + estimates.change(label.count(), count)
                + costs.purchase(count - label.owned())
                + (double) (end - first) * estimates.wages(count)
                + share * (first == 0 ? firstMoves : allMoves)
                + 30 * estimates.moveCost * Math.max(0, share * problem.jobs - limit);
        if (best == null || cost < best.cost()) {
          best = new Label(label, end, count, Math.max(label.owned(), count), cost);
        }
      }
      reached.put(count, best);
    }
  }

  private static double share(
      MoveGuess guess, int first, int before, int count, double squeeze, double misfit) {
    boolean stays = first == 0 && count == before;
    return guess.share(before, count, stays ? misfit * (1.5 + 10 * squeeze) : squeeze + misfit);
  }

  /** Returns the factor on the usual guess under which it foresees what a plan's moves cost. */
  double calibration(Schedule plan) {
    Profile profile = Profile.of(plan);
    double paid = estimates.moveCost(plan);
    double factor = 0.25;
    while (factor < 16 && moveCost(profile, MoveGuess.USUAL.scaled(factor)) < paid) {
      factor *= 1.1;
    }
    return factor;
  }

  private double moveCost(Profile profile, MoveGuess guess) {
    double cost = 0;
    int before = problem.stationCosts.today.workplaces;
    for (Profile.Run run : profile.runs()) {
      Span span = new Span(problem, run.first(), run.end());
      double misfit = run.first() == 0 ? misfitToday(span) : 0;
      double squeeze = guess.squeeze(span, run.count());
      cost +=
          share(guess, run.first(), before, run.count(), squeeze, misfit)
              * (run.first() == 0 ? firstMoves : allMoves);
      before = run.count();
    }
    return cost;
  }

  /** Returns the jobs that must leave or join today's stations, as a share of all. */
  private double misfitToday(Span span) {
    long[] load = span.loads(today);
    double jobs = 0;
    for (int station : today.open) {
      int workers = today.workersAt[station];
      long miss = Math.max(load[station] - span.high(workers), span.low(workers) - load[station]);
      jobs += Math.ceil(Math.max(0, miss) / span.meanTime);
    }
    return jobs / problem.jobs;
  }

  private Set<Integer> counts(List<Label> labels, int first, int end) {
    int least = estimates.least(first, end);
    int most = Math.max(least, Math.min(estimates.most(first, end), estimates.mostUseful));
    Set<Integer> counts = new TreeSet<>();
    for (int i = 0; i <= COUNTS; i++) {
      counts.add(
          Math.min(most, least + Math.max(i, (most - least) * i * i / (2 * COUNTS * COUNTS))));
      counts.add(most - (most - least) * i / (2 * COUNTS));
    }
    labels.stream()
        .map(Label::count)
        .filter(count -> count >= least && count <= most)
        .forEach(counts::add);
    return counts;
  }

  private static Profile profile(Label last) {
    Deque<Profile.Run> runs = new ArrayDeque<>();
    for (Label label = last; label.before() != null; label = label.before()) {
      runs.addFirst(new Profile.Run(label.before().end(), label.end(), label.count()));
    }
    return new Profile(List.copyOf(runs));
  }
}
