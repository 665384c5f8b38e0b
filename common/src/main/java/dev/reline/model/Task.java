package dev.reline.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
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
 * @param modelTimes duration by model and period, in place of {@code time}, which is then 0; a
 *     model left out takes 0
 * @param uses how much it takes of each of the problem's limits
 * @param attributes text for reports and for a plant's own rules
 */
public record Task(
    String id,
    String name,
    Series time,
    List<String> after,
    OptionalInt station,
    Series moveCost,
    List<Integer> allowedStations,
    Map<String, Series> modelTimes,
    Map<String, BigDecimal> uses,
    Map<String, String> attributes) {
  /** Copies the lists. The problem that takes the task checks its values. */
  public Task {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(name, "name");
    after = List.copyOf(after);
    allowedStations = List.copyOf(allowedStations);
    modelTimes = Maps.ordered(modelTimes);
    uses = Decimals.plain(uses);
    attributes = Maps.ordered(attributes);
  }

  /** Makes a task that is the same for all models, and uses no limit. */
  public Task(
      String id,
      String name,
      Series time,
      List<String> after,
      OptionalInt station,
      Series moveCost,
      List<Integer> allowedStations) {
    this(id, name, time, after, station, moveCost, allowedStations, Map.of(), Map.of(), Map.of());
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
    return new Task(
        id, name, time, after, station, moveCost, allowedStations, modelTimes, uses, attributes);
  }

  /** Returns this task with other times, the same for all models. */
  public Task withTime(Series time) {
    return new Task(
        id, name, time, after, station, moveCost, allowedStations, Map.of(), uses, attributes);
  }

  /** Returns this task with these predecessors. */
  public Task withAfter(String... ids) {
    return new Task(
        id,
        name,
        time,
        List.of(ids),
        station,
        moveCost,
        allowedStations,
        modelTimes,
        uses,
        attributes);
  }

  /** Returns this task standing at a station today. */
  public Task withStation(int number) {
    return new Task(
        id,
        name,
        time,
        after,
        OptionalInt.of(number),
        moveCost,
        allowedStations,
        modelTimes,
        uses,
        attributes);
  }

  /** Returns this task with other move costs. */
  public Task withMoveCost(Series moveCost) {
    return new Task(
        id, name, time, after, station, moveCost, allowedStations, modelTimes, uses, attributes);
  }

  /** Returns this task with one move cost for all stations. */
  public Task withMoveCost(double moveCost) {
    return withMoveCost(Series.of(moveCost));
  }

  /** Returns this task confined to these stations, or to none in particular if they are empty. */
  public Task withAllowedStations(List<Integer> numbers) {
    return new Task(
        id, name, time, after, station, moveCost, numbers, modelTimes, uses, attributes);
  }

  /** Returns this task with times of its own for each model. */
  public Task withModelTimes(Map<String, Series> modelTimes) {
    return new Task(
        id,
        name,
        Series.ZERO,
        after,
        station,
        moveCost,
        allowedStations,
        modelTimes,
        uses,
        attributes);
  }

  /** Returns this task with other uses of the limits. */
  public Task withUses(Map<String, BigDecimal> uses) {
    return new Task(
        id, name, time, after, station, moveCost, allowedStations, modelTimes, uses, attributes);
  }

  /** Returns this task with other attributes. */
  public Task withAttributes(Map<String, String> attributes) {
    return new Task(
        id, name, time, after, station, moveCost, allowedStations, modelTimes, uses, attributes);
  }

  /** Returns this task with no station today, so that its first placing is free. */
  public Task withoutStation() {
    return new Task(
        id,
        name,
        time,
        after,
        OptionalInt.empty(),
        moveCost,
        allowedStations,
        modelTimes,
        uses,
        attributes);
  }

  /** Returns the duration by period for one model. */
  public Series timeOf(String model) {
    return modelTimes.getOrDefault(model, time);
  }
}
