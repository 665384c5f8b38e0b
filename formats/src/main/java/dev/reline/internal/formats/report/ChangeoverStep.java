package dev.reline.internal.formats.report;

import dev.reline.model.Equipment;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.result.EquipmentUse;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.StaffChange;
import dev.reline.result.StationLoad;
import dev.reline.result.Training;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * One thing to do going into a period.
 *
 * @param subject the task's id, the kind of equipment or the shift pattern; empty for a station or
 *     its workers
 * @param from the station that loses something, or 0
 * @param to the station that gains something, or 0
 * @param count the workers who come, go or learn the task, or the units of equipment
 * @param cost what the step costs by itself, where that can be told
 */
public record ChangeoverStep(
    Action action, String subject, int from, int to, int count, Optional<BigDecimal> cost) {
  /** In the order of the work: make room, hand the tasks over, and release what is then idle. */
  public enum Action {
    START_PATTERN,
    BUY_EQUIPMENT,
    OPEN_STATION,
    ADD_WORKER,
    MOVE_EQUIPMENT,
    INSTALL_EQUIPMENT,
    MOVE_TASK,
    SET_UP_TASK,
    TEACH_TASK,
    REMOVE_EQUIPMENT,
    REMOVE_WORKER,
    CLOSE_STATION;

    public boolean isOfTask() {
      return this == MOVE_TASK || this == SET_UP_TASK || this == TEACH_TASK;
    }

    public boolean isOfEquipment() {
      return this == BUY_EQUIPMENT
          || this == MOVE_EQUIPMENT
          || this == INSTALL_EQUIPMENT
          || this == REMOVE_EQUIPMENT;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Returns the steps into a period, in the order of the work. */
  public static List<ChangeoverStep> into(Problem problem, PeriodReport period) {
    List<ChangeoverStep> steps = new ArrayList<>();
    if (period.production().startsShift()) {
      shift(problem, period.production().pace().shift())
          .ifPresent(
              shift ->
                  steps.add(
                      new ChangeoverStep(
                          Action.START_PATTERN,
                          shift.name(),
                          0,
                          0,
                          0,
                          Optional.of(shift.startCost()))));
    }
    period.staffing().forEach(change -> steps.add(of(change)));
    period
        .equipment()
        .forEach(
            use ->
                addEquipment(
                    problem.equipment().getOrDefault(use.kind(), Equipment.FREE), use, steps));
    Set<String> added = PlanFacts.newTasks(problem, period.number());
    Map<Integer, Integer> workersAt = new HashMap<>();
    for (StationLoad station : period.stations()) {
      workersAt.put(station.number(), station.workers());
      station.tasks().stream()
          .filter(added::contains)
          .forEach(
              task ->
                  steps.add(
                      new ChangeoverStep(
                          Action.SET_UP_TASK,
                          task,
                          0,
                          station.number(),
                          station.workers(),
                          Optional.empty())));
    }
    for (Move move : period.moves()) {
      steps.add(
          new ChangeoverStep(
              Action.MOVE_TASK,
              move.task(),
              move.from(),
              move.to(),
              workersAt.getOrDefault(move.to(), 1),
              Optional.of(move.cost())));
    }
    for (Training taught : period.training()) {
      steps.add(
          new ChangeoverStep(
              Action.TEACH_TASK,
              taught.task(),
              0,
              taught.station(),
              taught.workers(),
              Optional.of(taught.cost())));
    }
    steps.sort(Comparator.comparing(ChangeoverStep::action));
    return steps;
  }

  /** Returns the step into this period as an instruction, such as "Move the press from 4 to 6". */
  public String instruction(Problem problem, PeriodReport period) {
    String people = count == 1 ? "a worker" : count + " workers";
    String manned = count > 1 ? " (" + count + " workers)" : "";
    String units = count == 1 ? "the " + subject : count + " \u00d7 " + subject;
    return switch (action) {
      case START_PATTERN -> patternChange(problem, period);
      case BUY_EQUIPMENT ->
          (cost.filter(price -> price.signum() > 0).isPresent() ? "Buy " : "Get ")
              + count
              + " \u00d7 "
              + subject;
      case OPEN_STATION -> "Open station " + to + manned;
      case ADD_WORKER -> "Add " + people + " at station " + to;
      case MOVE_EQUIPMENT -> "Move " + units + " from " + from + " to " + to;
      case INSTALL_EQUIPMENT -> "Install " + units + " at station " + to;
      case MOVE_TASK -> "Move task " + subject + " from " + from + " to " + to;
      case SET_UP_TASK -> "Set up and teach " + subject + " at station " + to;
      case TEACH_TASK -> "Teach task " + subject + " to " + people + " at station " + to;
      case REMOVE_EQUIPMENT -> "Take " + units + " out of station " + from + ", as a spare";
      case REMOVE_WORKER -> "Release " + people + " from station " + from;
      case CLOSE_STATION -> "Close station " + from + manned;
    };
  }

  /** A pattern is started if it leads away from the usual hours, and ended on the way back. */
  private String patternChange(Problem problem, PeriodReport period) {
    Shift now = shift(problem, Optional.of(subject)).orElseThrow();
    Shift before = shift(problem, period.production().shiftBefore()).orElse(now);
    return now.time()
                .subtract(BigDecimal.ONE)
                .abs()
                .compareTo(before.time().subtract(BigDecimal.ONE).abs())
            >= 0
        ? "Start " + inSentence(subject) + ", in place of \u201c" + before.name() + "\u201d"
        : "End " + inSentence(before.name()) + ", and change to \u201c" + subject + "\u201d";
  }

  /** Lowers the initial of "Overtime", but not that of "OT" or "B". */
  private static String inSentence(String name) {
    return name.length() > 1 && Character.isLowerCase(name.charAt(1))
        ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
        : name;
  }

  private static Optional<Shift> shift(Problem problem, Optional<String> name) {
    return problem.shifts().stream()
        .filter(shift -> name.equals(Optional.of(shift.name())))
        .findFirst();
  }

  private static ChangeoverStep of(StaffChange change) {
    int added = change.to() - change.from();
    Action rise = change.from() == 0 ? Action.OPEN_STATION : Action.ADD_WORKER;
    Action fall = change.to() == 0 ? Action.CLOSE_STATION : Action.REMOVE_WORKER;
    return added > 0
        ? new ChangeoverStep(rise, "", 0, change.station(), added, Optional.empty())
        : new ChangeoverStep(fall, "", change.station(), 0, -added, Optional.empty());
  }

  /**
   * A unit that one station gives up goes to the nearest that gains one; the rest are spare or
   * bought.
   */
  private static void addEquipment(Equipment prices, EquipmentUse use, List<ChangeoverStep> steps) {
    String kind = use.kind();
    if (use.bought() > 0) {
      steps.add(
          new ChangeoverStep(
              Action.BUY_EQUIPMENT,
              kind,
              0,
              0,
              use.bought(),
              times(prices.purchase(), use.bought())));
    }
    NavigableMap<Integer, Integer> freed = new TreeMap<>();
    use.places().stream()
        .filter(place -> place.units() < place.before())
        .forEach(place -> freed.put(place.station(), place.before() - place.units()));
    for (EquipmentUse.Place place : use.places()) {
      int to = place.station();
      int wanted = place.units() - place.before();
      while (wanted > 0 && !freed.isEmpty()) {
        Map.Entry<Integer, Integer> source =
            Collections.min(
                freed.entrySet(), Comparator.comparingInt(entry -> Math.abs(entry.getKey() - to)));
        int from = source.getKey();
        int moved = Math.min(wanted, source.getValue());
        steps.add(
            new ChangeoverStep(
                Action.MOVE_EQUIPMENT, kind, from, to, moved, times(prices.install(), moved)));
        freed.computeIfPresent(from, (station, left) -> left == moved ? null : left - moved);
        wanted -= moved;
      }
      if (wanted > 0) {
        steps.add(
            new ChangeoverStep(
                Action.INSTALL_EQUIPMENT, kind, 0, to, wanted, times(prices.install(), wanted)));
      }
    }
    freed.forEach(
        (from, left) ->
            steps.add(
                new ChangeoverStep(
                    Action.REMOVE_EQUIPMENT, kind, from, 0, left, Optional.empty())));
  }

  private static Optional<BigDecimal> times(BigDecimal price, int units) {
    return Optional.of(price.multiply(BigDecimal.valueOf(units)));
  }
}
