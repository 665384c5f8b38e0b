package dev.reline.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;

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
 * @param needs the kinds of equipment that it needs
 * @param agreed its station in each period of an agreed plan; past the end, nothing is agreed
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
    Map<String, String> attributes,
    List<String> needs,
    List<OptionalInt> agreed) {
  /** Copies the lists. The problem that takes the task checks its values. */
  public Task {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(name, "name");
    after = List.copyOf(after);
    allowedStations = List.copyOf(allowedStations);
    modelTimes = Maps.ordered(modelTimes);
    uses = Decimals.plain(uses);
    attributes = Maps.ordered(attributes);
    needs = needs.size() < 2 ? List.copyOf(needs) : needs.stream().distinct().toList();
    int last = agreed.size();
    while (last > 0 && agreed.get(last - 1).isEmpty()) {
      last--;
    }
    agreed = last == 0 ? List.of() : List.copyOf(agreed.subList(0, last));
  }

  /** Makes a task that needs no equipment, and has no agreed station. */
  public Task(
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
    this(
        id,
        name,
        time,
        after,
        station,
        moveCost,
        allowedStations,
        modelTimes,
        uses,
        attributes,
        List.of(),
        List.of());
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
    return copy(parts -> parts.name = name);
  }

  /** Returns this task with other times, the same for all models. */
  public Task withTime(Series time) {
    return copy(
        parts -> {
          parts.time = time;
          parts.modelTimes = Map.of();
        });
  }

  /** Returns this task with these predecessors. */
  public Task withAfter(String... ids) {
    return copy(parts -> parts.after = List.of(ids));
  }

  /** Returns this task standing at a station today. */
  public Task withStation(int number) {
    return copy(parts -> parts.station = OptionalInt.of(number));
  }

  /** Returns this task with other move costs. */
  public Task withMoveCost(Series moveCost) {
    return copy(parts -> parts.moveCost = moveCost);
  }

  /** Returns this task with one move cost for all stations. */
  public Task withMoveCost(double moveCost) {
    return withMoveCost(Series.of(moveCost));
  }

  /** Returns this task confined to these stations, or to none in particular if they are empty. */
  public Task withAllowedStations(List<Integer> numbers) {
    return copy(parts -> parts.allowedStations = numbers);
  }

  /** Returns this task with times of its own for each model. */
  public Task withModelTimes(Map<String, Series> modelTimes) {
    return copy(
        parts -> {
          parts.time = Series.ZERO;
          parts.modelTimes = modelTimes;
        });
  }

  /** Returns this task with other uses of the limits. */
  public Task withUses(Map<String, BigDecimal> uses) {
    return copy(parts -> parts.uses = uses);
  }

  /** Returns this task with other attributes. */
  public Task withAttributes(Map<String, String> attributes) {
    return copy(parts -> parts.attributes = attributes);
  }

  /** Returns this task with no station today, so that its first placing is free. */
  public Task withoutStation() {
    return copy(parts -> parts.station = OptionalInt.empty());
  }

  /** Returns the duration by period for one model. */
  public Series timeOf(String model) {
    return modelTimes.getOrDefault(model, time);
  }

  /** Returns this task with other needs of equipment. */
  public Task withNeeds(List<String> needs) {
    return copy(parts -> parts.needs = needs);
  }

  /** Returns this task with other agreed stations, by period. */
  public Task withAgreed(List<OptionalInt> agreed) {
    return copy(parts -> parts.agreed = agreed);
  }

  /** Returns its agreed station in a period, counted from 1. */
  public OptionalInt agreedIn(int period) {
    return period <= agreed.size() ? agreed.get(period - 1) : OptionalInt.empty();
  }

  private Task copy(Consumer<Parts> change) {
    Parts parts = new Parts();
    parts.name = name;
    parts.time = time;
    parts.after = after;
    parts.station = station;
    parts.moveCost = moveCost;
    parts.allowedStations = allowedStations;
    parts.modelTimes = modelTimes;
    parts.uses = uses;
    parts.attributes = attributes;
    parts.needs = needs;
    parts.agreed = agreed;
    change.accept(parts);
    return new Task(
        id,
        parts.name,
        parts.time,
        parts.after,
        parts.station,
        parts.moveCost,
        parts.allowedStations,
        parts.modelTimes,
        parts.uses,
        parts.attributes,
        parts.needs,
        parts.agreed);
  }

  private static final class Parts {
    String name = "";
    Series time = Series.ZERO;
    List<String> after = List.of();
    OptionalInt station = OptionalInt.empty();
    Series moveCost = Series.ZERO;
    List<Integer> allowedStations = List.of();
    Map<String, Series> modelTimes = Map.of();
    Map<String, BigDecimal> uses = Map.of();
    Map<String, String> attributes = Map.of();
    List<String> needs = List.of();
    List<OptionalInt> agreed = List.of();
  }
}
