package dev.reline.model;

import java.util.List;

/**
 * Which stations are open in each period, and what they do. Only a check says whether it is valid.
 *
 * @param periods one line for each period
 */
public record Plan(List<Layout> periods) {
  /** Copies the list. */
  public Plan {
    periods = List.copyOf(periods);
  }

  /**
   * The line of one period.
   *
   * @param stations every open station, empty ones too
   * @param pace how the period is worked
   */
  public record Layout(List<Station> stations, Pace pace) {
    /** Copies the list. */
    public Layout {
      stations = List.copyOf(stations);
    }

    /** Makes the line of a problem with neither shift patterns nor stock. */
    public Layout(List<Station> stations) {
      this(stations, Pace.NONE);
    }

    /** Returns other stations at this pace. */
    public Layout withStations(List<Station> stations) {
      return new Layout(stations, pace);
    }

    /** Returns these stations at another pace. */
    public Layout withPace(Pace pace) {
      return new Layout(stations, pace);
    }
  }

  /**
   * One open station.
   *
   * @param number its place in the line, from 1
   * @param tasks the ids of its tasks
   * @param workers its parallel workplaces, each of which does all those tasks
   */
  public record Station(int number, List<String> tasks, int workers) {
    /** Copies the list. */
    public Station {
      tasks = List.copyOf(tasks);
    }

    /** Makes a station of one worker. */
    public Station(int number, List<String> tasks) {
      this(number, tasks, 1);
    }
  }
}
