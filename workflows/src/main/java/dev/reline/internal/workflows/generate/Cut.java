package dev.reline.internal.workflows.generate;

import dev.reline.model.CycleTime;
import dev.reline.model.Plan;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A line made by cutting a product's order into stations, which keeps precedence by itself. */
final class Cut {
  /** The place after the last task of each station. */
  private final int[] ends;

  private final int[] workers;
  private final int[] stationAt;

  /** By the place at which a station starts: the first and the last end that fit its window. */
  private static final class Ends {
    final int[] first;
    final int[] last;

    Ends(Workload work, long least, long most) {
      first = new int[work.size()];
      last = new int[work.size()];
      int from = work.size() + 1;
      int to = work.size();
      for (int place = work.size() - 1; place >= 0; place--) {
        while (from > place + 1 && work.before[from - 1] - work.before[place] >= least) {
          from--;
        }
        while (work.before[to] - work.before[place] > most) {
          to--;
        }
        first[place] = from;
        last[place] = to;
      }
    }
  }

  private Cut(int[] ends, int[] workers) {
    this.ends = ends;
    this.workers = workers;
    stationAt = new int[ends[ends.length - 1]];
    for (int k = 0; k < ends.length; k++) {
      Arrays.fill(stationAt, k == 0 ? 0 : ends[k - 1], ends[k], k + 1);
    }
  }

  /** Returns equal shares of the work, as near as whole tasks allow, whatever the window. */
  static Cut even(Workload work, int stations) {
    IntStream.Builder ends = IntStream.builder();
    int station = 1;
    for (int place = 1; place < work.size() && station < stations; place++) {
      double middleOfNext = (work.before[place] + work.before[place + 1]) / 2.0;
      if (middleOfNext > (double) work.total() * station / stations) {
        ends.add(place);
        station++;
      }
    }
    return new Cut(
        ends.add(work.size()).build().toArray(),
        IntStream.generate(() -> 1).limit(station).toArray());
  }

  /**
   * Returns a cut whose loads lie in the window, if this order has one. Each station takes the
   * fewest workers that let the line go on, and ends as near as it can to where it ends now.
   */
  Optional<Cut> refit(Workload work, GeneratorParameters parameters, CycleTime cycle) {
    List<Ends> byWorkers = new ArrayList<>();
    for (int workerCount = 1; workerCount <= parameters.additions().maxWorkers(); workerCount++) {
      BigDecimal times = BigDecimal.valueOf(workerCount);
      long least =
          ticks(work, parameters.load().low().multiply(times), cycle, RoundingMode.CEILING);
      long most = ticks(work, parameters.load().high().multiply(times), cycle, RoundingMode.FLOOR);
      byWorkers.add(new Ends(work, least, most));
    }
    int size = work.size();
    // good[p]: how many places from p on leave a rest that can be cut.
    int[] good = new int[size + 2];
    int[] fewest = new int[size];
    good[size] = 1;
    for (int place = size - 1; place >= 0; place--) {
      for (int workerCount = byWorkers.size(); workerCount >= 1; workerCount--) {
        Ends range = byWorkers.get(workerCount - 1);
        fewest[place] =
            good[range.first[place]] > good[range.last[place] + 1] ? workerCount : fewest[place];
      }
      good[place] = good[place + 1] + Math.min(1, fewest[place]);
    }
    if (fewest[0] == 0) {
      return Optional.empty();
    }
    IntStream.Builder fitted = IntStream.builder();
    IntStream.Builder workersAt = IntStream.builder();
    int place = 0;
    for (int k = 0; place < size; k++) {
      Ends range = byWorkers.get(fewest[place] - 1);
      int wanted = ends[Math.min(k, ends.length - 1)];
      int best = -size;
      for (int end = range.first[place]; end <= range.last[place]; end++) {
        if (good[end] > good[end + 1] && Math.abs(end - wanted) < Math.abs(best - wanted)) {
          best = end;
        }
      }
      fitted.add(best);
      workersAt.add(fewest[place]);
      place = best;
    }
    return Optional.of(new Cut(fitted.build().toArray(), workersAt.build().toArray()));
  }

  /** Returns the workers by station. */
  Series workers() {
    return new Series(Arrays.stream(workers).mapToObj(BigDecimal::valueOf).toList());
  }

  /** Returns the station, from 1, of a place in the order. */
  int stationAt(int place) {
    return stationAt[place];
  }

  /** Returns the first place beyond the station of this one. */
  int endOfStationAt(int place) {
    return ends[stationAt[place] - 1];
  }

  long movesFrom(Cut other) {
    return IntStream.range(0, stationAt.length)
        .filter(place -> stationAt[place] != other.stationAt[place])
        .count();
  }

  Plan.Layout layout(Product product) {
    List<String> ids = Arrays.asList(product.ids);
    return new Plan.Layout(
        IntStream.range(0, ends.length)
            .mapToObj(
                k ->
                    new Plan.Station(
                        k + 1, ids.subList(k == 0 ? 0 : ends[k - 1], ends[k]), workers[k]))
            .toList());
  }

  /** A limit above all the work is cut down to just above it, where it means the same. */
  private static long ticks(Workload work, BigDecimal share, CycleTime cycle, RoundingMode inward) {
    return cycle
        .time()
        .multiply(share)
        .movePointRight(work.decimals)
        .divide(cycle.divisor(), 0, inward)
        .min(BigDecimal.valueOf(work.total() + 1))
        .longValueExact();
  }
}
