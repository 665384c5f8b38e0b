package dev.reline.internal.app.workflow.generate;

import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Plan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A line made by cutting a product's order into stations, which keeps precedence by itself. */
final class Cut {
  /** The place after the last task of each station. */
  private final int[] ends;

  private final int[] stationAt;

  private Cut(int[] ends) {
    this.ends = ends;
    stationAt = new int[ends[ends.length - 1]];
    for (int k = 0; k < ends.length; k++) {
      Arrays.fill(stationAt, k == 0 ? 0 : ends[k - 1], ends[k], k + 1);
    }
  }

  /** Returns equal shares of the work, as near as whole tasks allow, whatever the window. */
  static Cut even(Product product, int stations) {
    IntStream.Builder ends = IntStream.builder();
    int station = 1;
    for (int place = 1; place < product.size() && station < stations; place++) {
      double middleOfNext = (product.workBefore[place] + product.workBefore[place + 1]) / 2.0;
      if (middleOfNext > (double) product.work() * station / stations) {
        ends.add(place);
        station++;
      }
    }
    return new Cut(ends.add(product.size()).build().toArray());
  }

  /**
   * Returns a cut whose loads lie in the window, if this order has one. Each station ends as near
   * as it can to where it ends now, so a line that still fits is kept.
   */
  Optional<Cut> refit(Product product, LoadWindow load, CycleTime cycle) {
    long least = ticks(product, load.low(), cycle, RoundingMode.CEILING);
    long most = ticks(product, load.high(), cycle, RoundingMode.FLOOR);
    long[] work = product.workBefore;
    int size = product.size();
    // good[p]: how many places from p on leave a rest that can be cut.
    int[] good = new int[size + 2];
    int[] firstEnd = new int[size];
    int[] lastEnd = new int[size];
    good[size] = 1;
    int first = size + 1;
    int last = size;
    for (int place = size - 1; place >= 0; place--) {
      while (first > place + 1 && work[first - 1] - work[place] >= least) {
        first--;
      }
      while (work[last] - work[place] > most) {
        last--;
      }
      firstEnd[place] = first;
      lastEnd[place] = last;
      good[place] = good[place + 1] + (good[first] > good[last + 1] ? 1 : 0);
    }
    if (good[0] == good[1]) {
      return Optional.empty();
    }
    IntStream.Builder fitted = IntStream.builder();
    int place = 0;
    for (int k = 0; place < size; k++) {
      int wanted = ends[Math.min(k, ends.length - 1)];
      int best = -size;
      for (int end = firstEnd[place]; end <= lastEnd[place]; end++) {
        if (good[end] > good[end + 1] && Math.abs(end - wanted) < Math.abs(best - wanted)) {
          best = end;
        }
      }
      fitted.add(best);
      place = best;
    }
    return Optional.of(new Cut(fitted.build().toArray()));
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
            .mapToObj(k -> new Plan.Station(k + 1, ids.subList(k == 0 ? 0 : ends[k - 1], ends[k])))
            .toList());
  }

  /** A limit above all the work is cut down to just above it, where it means the same. */
  private static long ticks(
      Product product, BigDecimal share, CycleTime cycle, RoundingMode inward) {
    return cycle
        .time()
        .multiply(share)
        .movePointRight(product.decimals)
        .divide(cycle.divisor(), 0, inward)
        .min(BigDecimal.valueOf(product.work() + 1))
        .longValueExact();
  }
}
