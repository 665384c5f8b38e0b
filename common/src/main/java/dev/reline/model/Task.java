package dev.reline.model;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * One indivisible piece of work.
 *
 * @param id unique within the problem
 * @param name a description, or the empty string
 * @param time duration by period, in the unit of the cycle times
 * @param after ids of its direct predecessors
 * @param station where it is done today; without one, its first placing is free
 * @param moveCost cost of moving it, by the station that it moves to
 * @param allowedStations the only stations that may do it; empty when all may
 */
public record Task(
    String id,
    String name,
    Series time,
    List<String> after,
    OptionalInt station,
    Series moveCost,
    List<Integer> allowedStations) {
  /** Copies the lists. The problem that takes the task checks its values. */
  public Task {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(name, "name");
    after = List.copyOf(after);
    allowedStations = List.copyOf(allowedStations);
  }

  /** Returns a task with no predecessors, no station today and no move cost. */
  public static Task of(String id, Series time) {
    return new Task(id, "", time, List.of(), OptionalInt.empty(), Series.ZERO, List.of());
  }

  /** Returns such a task with the same time in every period. */
  public static Task of(String id, double time) {
    return of(id, Series.of(time));
  }

  /** Returns this task with another description. */
  public Task withName(String name) {
    return new Task(id, name, time, after, station, moveCost, allowedStations);
  }

  /** Returns this task with other times. */
  public Task withTime(Series time) {
    return new Task(id, name, time, after, station, moveCost, allowedStations);
  }

  /** Returns this task with these predecessors. */
  public Task withAfter(String... ids) {
    return new Task(id, name, time, List.of(ids), station, moveCost, allowedStations);
  }

  /** Returns this task standing at a station today. */
  public Task withStation(int number) {
    return new Task(id, name, time, after, OptionalInt.of(number), moveCost, allowedStations);
  }

  /** Returns this task with other move costs. */
  public Task withMoveCost(Series moveCost) {
    return new Task(id, name, time, after, station, moveCost, allowedStations);
  }

  /** Returns this task with one move cost for all stations. */
  public Task withMoveCost(double moveCost) {
    return withMoveCost(Series.of(moveCost));
  }

  /** Returns this task confined to these stations, or to none in particular if they are empty. */
  public Task withAllowedStations(List<Integer> numbers) {
    return new Task(id, name, time, after, station, moveCost, numbers);
  }
}
