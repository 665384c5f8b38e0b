package dev.reline.internal.common.check;

import dev.reline.model.Series;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Adds up a station's times for each model, through one plan. Most stations stand as they did in
 * the period before, whose sums are kept while the times stay the same.
 */
final class ModelSums {
  private final TaskIndex index;
  private Map<List<String>, List<BigDecimal>> before = Map.of();
  private Map<List<String>, List<BigDecimal>> now = new HashMap<>();
  private int period;

  ModelSums(TaskIndex index) {
    this.index = index;
  }

  /** Returns a sum for each model. Periods count from 1, and come in order. */
  List<BigDecimal> of(List<String> ids, int number) {
    if (number != period) {
      before = number > index.periodsOfOwnTimes ? now : Map.of();
      now = new HashMap<>();
      period = number;
    }
    List<BigDecimal> known = before.get(ids);
    List<BigDecimal> sums = known == null ? add(ids) : known;
    now.put(ids, sums);
    return sums;
  }

  private List<BigDecimal> add(List<String> ids) {
    BigDecimal[] sums = new BigDecimal[index.models.size()];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (String id : ids) {
      int task = index.of(id);
      Series[] times = task == TaskIndex.UNKNOWN ? new Series[0] : index.times[task];
      for (int model = 0; model < times.length; model++) {
        sums[model] = sums[model].add(times[model].at(period));
      }
    }
    return Arrays.asList(sums);
  }
}
