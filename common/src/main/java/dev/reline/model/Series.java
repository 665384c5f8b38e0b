package dev.reline.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * A figure that may vary by period, station or count. The last entry repeats for ever.
 *
 * @param values the entries, without trailing zeros or repeats, so that equal series are equal
 */
public record Series(List<BigDecimal> values) {
  /** Zero throughout. */
  public static final Series ZERO = of(0);

  /** One throughout. */
  public static final Series ONE = of(1);

  /** Takes at least one entry. */
  public Series {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("a series needs at least one entry");
    }
    int size = values.size();
    while (size > 1 && values.get(size - 1).compareTo(values.get(size - 2)) == 0) {
      size--;
    }
    values = values.subList(0, size).stream().map(Decimals::plain).toList();
  }

  /** Returns the series of these entries. */
  public static Series of(BigDecimal... values) {
    return new Series(List.of(values));
  }

  /** Returns the series of these entries, each taken as it prints: 0.1 is one tenth. */
  public static Series of(double... values) {
    return new Series(Arrays.stream(values).mapToObj(BigDecimal::valueOf).toList());
  }

  /** Returns entry {@code n}, counted from 1. */
  public BigDecimal at(int n) {
    return values.get(Math.min(n, values.size()) - 1);
  }

  /** Returns the sum of entries 1 to {@code count}. */
  public BigDecimal sumOfFirst(int count) {
    int listed = Math.min(count, values.size());
    BigDecimal sum = at(values.size()).multiply(BigDecimal.valueOf(count - listed));
    for (BigDecimal value : values.subList(0, listed)) {
      sum = sum.add(value);
    }
    return sum;
  }

  /** Tells whether every entry is 0. */
  public boolean isZero() {
    return equals(ZERO);
  }
}
