package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The best plan known for each of the most promising profiles. Threads share it. */
final class Elite {
  private static final int SIZE = 24;

  /**
   * A plan to go on from.
   *
   * @param score its cost, less what a long run may save, and for an invalid plan the estimate of
   *     mending it
   * @param failures how many runs in a row have left it invalid; 0 for a valid plan
   */
  record Entry(
      Profile profile,
      Schedule schedule,
      double score,
      double repair,
      int failures,
      MoveGuess guess) {}

  private final CountEstimates estimates;
  private final List<Entry> entries = new ArrayList<>();

  Elite(CountEstimates estimates) {
    this.estimates = estimates;
  }

  /** Returns one of the best few, the better the likelier. There must be one. */
  synchronized Entry draw(double among, SplittableRandom random) {
    double chance = random.nextDouble();
    return entries.get((int) (Math.min(among, entries.size()) * chance * chance));
  }

  synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** Returns the best few, passing over any that is close to a better one, or far behind. */
  synchronized List<Entry> distinct(int most) {
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : entries) {
      // No longer run makes up for a quarter of the leader's moves.
      double lead = entry.score() - entries.get(0).score();
      if (kept.size() < most
          && lead <= 0.25 * estimates.moveCost(entries.get(0).schedule())
          && kept.stream().noneMatch(better -> better.profile().isCloseTo(entry.profile()))) {
        kept.add(entry);
      }
    }
    return kept;
  }

  /** Forgets a profile whose plan is invalid, unless it is the only one. */
  synchronized void drop(Profile profile) {
    if (entries.size() > 1) {
      entries.removeIf(entry -> entry.failures() > 0 && entry.profile().equals(profile));
    }
  }

  /** Forgets the invalid plans, unless there are no others. */
  synchronized void dropInvalid() {
    if (entries.stream().anyMatch(entry -> entry.failures() == 0)) {
      entries.removeIf(entry -> entry.failures() > 0);
    }
  }

  /** Files a plan under its profile. One that stays invalid is trusted less each time. */
  synchronized void add(Schedule schedule, double repair, MoveGuess guess) {
    Profile profile = Profile.of(schedule);
    Optional<Entry> known =
        entries.stream().filter(entry -> entry.profile().equals(profile)).findFirst();
    int failures = repair == 0 ? 0 : 1 + known.map(Entry::failures).orElse(0);
    double promise =
        estimates.isLong() ? RaceParameters.DEFAULT.promise() * estimates.moveCost(schedule) : 0;
    // Where moves are cheap beside stations, only the second term can sink a count that is
    // impossible.
    double doubt =
        repair * (failures + (estimates.isLong() && estimates.farFromValid(repair) ? 1 : 0))
            + estimates.stationCost * failures * (failures - 1) / 4;
    Entry entry =
        new Entry(
            profile,
            schedule,
            estimates.problem.cost(schedule) - promise + doubt,
            repair,
            failures,
            guess);
    if (known.isEmpty() || known.get().failures() > 0 || entry.score() <= known.get().score()) {
      known.ifPresent(entries::remove);
      entries.add(entry);
      entries.sort(Comparator.comparingDouble(Entry::score));
      entries.subList(Math.min(SIZE, entries.size()), entries.size()).clear();
    }
  }
}
