package dev.reline.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The stations that the plant has, and may have.
 *
 * @param max the highest station number; see {@link Problem#highestStation} for the default
 * @param open the numbers open today; see {@link Problem#openToday} for the default
 * @param standby stations owned today but not open
 * @param closing which stations may close
 */
public record Stations(
    OptionalInt max, Optional<List<Integer>> open, int standby, Closing closing) {
  /** Everything follows from today's line, and stations close at the end. */
  public static final Stations DEFAULT =
      new Stations(OptionalInt.empty(), Optional.empty(), 0, Closing.END);

  /** Sorts the open stations. */
  public Stations {
    open = open.map(numbers -> numbers.stream().sorted().toList());
  }

  /** Returns these settings with a highest station number. */
  public Stations withMax(int number) {
    return new Stations(OptionalInt.of(number), open, standby, closing);
  }

  /** Returns these settings with the stations open today. */
  public Stations withOpen(List<Integer> numbers) {
    return new Stations(max, Optional.of(numbers), standby, closing);
  }

  /** Returns these settings with stations on standby. */
  public Stations withStandby(int standby) {
    return new Stations(max, open, standby, closing);
  }

  /** Returns these settings with another closing rule. */
  public Stations withClosing(Closing closing) {
    return new Stations(max, open, standby, closing);
  }
}
