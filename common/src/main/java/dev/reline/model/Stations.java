package dev.reline.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The stations that the plant has, and may have.
 *
 * @param max the highest station number; see {@link Problem#highestStation} for the default
 * @param open the numbers open today; see {@link Problem#openToday} for the default
 * @param standby workplaces owned today but not open
 * @param closing which stations may close
 * @param maxWorkers by station: the most workers that it may have
 * @param workers by station: its workers today, if it is open
 * @param maxKinds by station: the most kinds of equipment there
 */
public record Stations(
    OptionalInt max,
    Optional<List<Integer>> open,
    int standby,
    Closing closing,
    Series maxWorkers,
    Series workers,
    Optional<Series> maxKinds) {
  /** Everything follows from today's line, and stations close at the end. */
  public static final Stations DEFAULT =
      new Stations(OptionalInt.empty(), Optional.empty(), 0, Closing.END);

  /** Sorts the open stations. */
  public Stations {
    open = open.map(numbers -> numbers.stream().sorted().toList());
  }

  /** Makes stations with no limit on kinds of equipment. */
  public Stations(
      OptionalInt max,
      Optional<List<Integer>> open,
      int standby,
      Closing closing,
      Series maxWorkers,
      Series workers) {
    this(max, open, standby, closing, maxWorkers, workers, Optional.empty());
  }

  /** Makes stations of one worker each. */
  public Stations(OptionalInt max, Optional<List<Integer>> open, int standby, Closing closing) {
    this(max, open, standby, closing, Series.ONE, Series.ONE);
  }

  /** Returns these settings with a highest station number. */
  public Stations withMax(int number) {
    return new Stations(
        OptionalInt.of(number), open, standby, closing, maxWorkers, workers, maxKinds);
  }

  /** Returns these settings with the stations open today. */
  public Stations withOpen(List<Integer> numbers) {
    return new Stations(max, Optional.of(numbers), standby, closing, maxWorkers, workers, maxKinds);
  }

  /** Returns these settings with stations on standby. */
  public Stations withStandby(int standby) {
    return new Stations(max, open, standby, closing, maxWorkers, workers, maxKinds);
  }

  /** Returns these settings with another closing rule. */
  public Stations withClosing(Closing closing) {
    return new Stations(max, open, standby, closing, maxWorkers, workers, maxKinds);
  }

  /** Returns these settings with other limits on workers, by station. */
  public Stations withMaxWorkers(Series maxWorkers) {
    return new Stations(max, open, standby, closing, maxWorkers, workers, maxKinds);
  }

  /** Returns these settings with today's workers, by station. */
  public Stations withWorkers(Series workers) {
    return new Stations(max, open, standby, closing, maxWorkers, workers, maxKinds);
  }

  /** Returns these settings with a limit on kinds of equipment, by station. */
  public Stations withMaxKinds(Series most) {
    return new Stations(max, open, standby, closing, maxWorkers, workers, Optional.of(most));
  }
}
