package dev.reline.read;

import dev.reline.model.Closing;
import dev.reline.model.Equipment;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a problem file lacks, and how to settle what is ambiguous in it. Options override the file.
 * Instances are immutable.
 */
public final class ReadOptions {
  /** A figure that can be given beside the file. Shares and counts of stations take one value. */
  public enum Figure {
    /** Paid for the 1st, 2nd, ... station opened in one change. */
    OPENING,
    /** Received for the 1st, 2nd, ... station closed in one change. */
    CLOSING_REFUND,
    /** Paid for the 1st, 2nd, ... station bought in one change. */
    PURCHASE,
    /** By station: paid on opening and returned on closing. */
    RECOVERABLE,
    /** By station: paid for every period that it is open. */
    WAGE,
    /** The cost of moving any task, by the station that it moves to. */
    MOVE_COST,
    /** The load aimed at, as a share of the cycle time. */
    LOAD_TARGET,
    /** How far a station may lie above the target. */
    MAX_EXCESS,
    /** How far a station may lie below the target. */
    MAX_SLACK,
    /** The highest station number. */
    MAX_STATIONS,
    /** Stations owned today but not open. */
    STANDBY,
    /** By station: the most workers that it may have. */
    MAX_WORKERS,
    /** By station: its workers today. */
    WORKERS,
    /** By station: paid every period for each worker beyond its first. */
    PARALLEL,
    /** The greatest load that any one model may bring, as a share of the cycle time. */
    MAX_MODEL,
    /** By period: the most overtime, as a share of the working time. It becomes a few patterns. */
    OVERTIME,
    /** What an hour of overtime costs beyond an ordinary one, as a share of that. */
    OVERTIME_PREMIUM,
    /** Allows a second shift: what its wages cost beyond those of the first, as a share of them. */
    SECOND_SHIFT,
    /** Paid for starting a second shift. */
    SECOND_SHIFT_COST,
    /** Paid for each unit in stock at the end of a period. */
    HOLDING_COST,
    /** By period: the most units in stock at its end. */
    MAX_STOCK,
    /** Paid for each unit of demand that is lost; with it, demand may be lost. */
    SHORTAGE_COST,
    /** The units in stock today. */
    STOCK_TODAY,
    /** Stock and shortage are planned in whole lots of so many units. */
    LOT,
    /** By station: the most kinds of equipment there. */
    MAX_KINDS,
    /** By period: paid for each task that stands elsewhere than agreed. */
    DEVIATION
  }

  /** What a mark in a precedence matrix means. */
  public enum Matrix {
    /** The row's task comes before the column's. */
    ROW_FIRST,
    /** The column's task comes before the row's. */
    COLUMN_FIRST
  }

  /** What a clock value of two parts, such as 1:30, means. */
  public enum Clock {
    /** Minutes and seconds. */
    MINUTES_SECONDS,
    /** Hours and minutes. */
    HOURS_MINUTES
  }

  /** What a dash between two tasks of a list, as in 2-5, means. */
  public enum Dash {
    /** These two tasks. */
    AND,
    /** These two, and all that the table lists between them. */
    RANGE
  }

  private static final Set<ChronoUnit> UNITS =
      Set.of(ChronoUnit.MILLIS, ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS);
  private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

  private final Values values;

  private ReadOptions(Values values) {
    this.values = values;
  }

  /** Returns the options that take everything from the file. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Replaces the forecast by one period for each cycle time, in the unit of the task times. */
  public ReadOptions withCycleTimes(List<BigDecimal> cycleTimes) {
    return with(next -> next.cycleTimes = List.copyOf(cycleTimes));
  }

  /** Replaces the forecast by that of a table of periods. */
  public ReadOptions withDemand(Path file) {
    return with(next -> next.demand = file);
  }

  /** Sets the working time by period, in the unit of the task times. */
  public ReadOptions withAvailableTime(Series time) {
    return with(
        next -> {
          next.availableTime = time;
          next.availableUnit = null;
        });
  }

  /** Sets the working time by period, in milliseconds, seconds, minutes or hours. */
  public ReadOptions withAvailableTime(Series time, ChronoUnit unit) {
    return with(
        next -> {
          next.availableTime = time;
          next.availableUnit = checked(unit);
        });
  }

  /** States the unit of the task times, so that times in other units can be converted to it. */
  public ReadOptions withTimeUnit(ChronoUnit unit) {
    return with(next -> next.timeUnit = checked(unit));
  }

  /** Sets a cost, a share of the load window or a count of stations. */
  public ReadOptions withFigure(Figure figure, Series value) {
    return with(next -> next.figures.put(figure, value));
  }

  /**
   * Sets one mix for all periods, as a weight for each model. In a table, the columns or sheets of
   * these names hold the models' times.
   */
  public ReadOptions withMix(Map<String, BigDecimal> mix) {
    return with(next -> next.mix = Collections.unmodifiableMap(new LinkedHashMap<>(mix)));
  }

  /** Sets a limit by station. In a table, the column of this name holds what each task uses. */
  public ReadOptions withLimit(String name, Series limit) {
    return with(next -> next.limits.put(name, limit));
  }

  /**
   * Sets the prices of a kind of equipment, which a column such as "Machine" names for each task.
   */
  public ReadOptions withEquipment(String kind, Equipment prices) {
    return with(next -> next.equipment.put(kind, prices));
  }

  /** Sets which stations may close. */
  public ReadOptions withClosing(Closing closing) {
    return with(next -> next.closing = closing);
  }

  /** Names the sheet that holds the tasks, by name or by number from 1. */
  public ReadOptions withSheet(String sheet) {
    return with(next -> next.sheet = sheet);
  }

  /**
   * Says which column plays a role.
   *
   * @param role such as {@code id}, {@code time}, {@code after} or {@code demand}
   * @param column a header, a letter or a number from 1; {@code none} leaves the role out
   */
  public ReadOptions withColumn(String role, String column) {
    return with(next -> next.columns.put(role, column));
  }

  /** Sets the decimal mark of numbers written as text: a point or a comma. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark is a point or a comma");
    }
    return with(next -> next.decimalMark = mark);
  }

  /** Sets the encoding of a text table. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(next -> next.encoding = encoding);
  }

  /** Sets the direction of a precedence matrix. */
  public ReadOptions withMatrix(Matrix matrix) {
    return with(next -> next.matrix = matrix);
  }

  /** Sets the meaning of clock values of two parts. */
  public ReadOptions withClock(Clock clock) {
    return with(next -> next.clock = clock);
  }

  /** Sets the meaning of a dash in a list of tasks. */
  public ReadOptions withDash(Dash dash) {
    return with(next -> next.dash = dash);
  }

  /** Has each task follow the one before it in the file, in place of any other precedence. */
  public ReadOptions withInOrder() {
    return with(next -> next.inOrder = true);
  }

  /** Tells whether each task follows the one before it in the file. */
  public boolean inOrder() {
    return values.inOrder;
  }

  /** Returns the cycle times that replace the forecast; empty if none do. */
  public List<BigDecimal> cycleTimes() {
    return values.cycleTimes;
  }

  /** Returns the file that replaces the forecast. */
  public Optional<Path> demand() {
    return Optional.ofNullable(values.demand);
  }

  /** Returns the working time by period. */
  public Optional<Series> availableTime() {
    return Optional.ofNullable(values.availableTime);
  }

  /** Returns the unit of the working time, where it was stated. */
  public Optional<ChronoUnit> availableUnit() {
    return Optional.ofNullable(values.availableUnit);
  }

  /** Returns the unit of the task times. */
  public Optional<ChronoUnit> timeUnit() {
    return Optional.ofNullable(values.timeUnit);
  }

  /** Returns a figure that overrides the file's. */
  public Optional<Series> figure(Figure figure) {
    return Optional.ofNullable(values.figures.get(figure));
  }

  /** Returns the mix of all periods; empty if the file's holds. */
  public Map<String, BigDecimal> mix() {
    return values.mix;
  }

  /** Returns the limits given, by name. */
  public Map<String, Series> limits() {
    return Collections.unmodifiableMap(values.limits);
  }

  /** Returns the kinds of equipment given, by name. */
  public Map<String, Equipment> equipment() {
    return Collections.unmodifiableMap(values.equipment);
  }

  /** Returns which stations may close. */
  public Optional<Closing> closing() {
    return Optional.ofNullable(values.closing);
  }

  /** Returns the sheet that holds the tasks. */
  public Optional<String> sheet() {
    return Optional.ofNullable(values.sheet);
  }

  /** Returns the columns given, by role. */
  public Map<String, String> columns() {
    return Collections.unmodifiableMap(values.columns);
  }

  /** Returns the decimal mark. */
  public Optional<Character> decimalMark() {
    return Optional.ofNullable(values.decimalMark);
  }

  /** Returns the encoding. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(values.encoding);
  }

  /** Returns the direction of a precedence matrix. */
  public Optional<Matrix> matrix() {
    return Optional.ofNullable(values.matrix);
  }

  /** Returns the meaning of clock values of two parts. */
  public Optional<Clock> clock() {
    return Optional.ofNullable(values.clock);
  }

  /** Returns the meaning of a dash in a list of tasks. */
  public Optional<Dash> dash() {
    return Optional.ofNullable(values.dash);
  }

  private static ChronoUnit checked(ChronoUnit unit) {
    if (!UNITS.contains(unit)) {
      throw new IllegalArgumentException("times are in milliseconds, seconds, minutes or hours");
    }
    return unit;
  }

  private ReadOptions with(Consumer<Values> change) {
    Values next = values.copy();
    change.accept(next);
    return new ReadOptions(next);
  }

  /** Changed only before the options that hold it are built. */
  private static final class Values {
    final Map<Figure, Series> figures = new EnumMap<>(Figure.class);
    final Map<String, String> columns = new TreeMap<>();
    final Map<String, Series> limits = new LinkedHashMap<>();
    final Map<String, Equipment> equipment = new LinkedHashMap<>();
    Map<String, BigDecimal> mix = Map.of();
    List<BigDecimal> cycleTimes = List.of();
    @Nullable Path demand;
    @Nullable Series availableTime;
    @Nullable ChronoUnit availableUnit;
    @Nullable ChronoUnit timeUnit;
    @Nullable Closing closing;
    @Nullable String sheet;
    @Nullable Character decimalMark;
    @Nullable Charset encoding;
    @Nullable Matrix matrix;
    @Nullable Clock clock;
    @Nullable Dash dash;
    boolean inOrder;

    Values copy() {
      Values copy = new Values();
      copy.figures.putAll(figures);
      copy.columns.putAll(columns);
      copy.limits.putAll(limits);
      copy.equipment.putAll(equipment);
      copy.mix = mix;
      copy.cycleTimes = cycleTimes;
      copy.demand = demand;
      copy.availableTime = availableTime;
      copy.availableUnit = availableUnit;
      copy.timeUnit = timeUnit;
      copy.closing = closing;
      copy.sheet = sheet;
      copy.decimalMark = decimalMark;
      copy.encoding = encoding;
      copy.matrix = matrix;
      copy.clock = clock;
      copy.dash = dash;
      copy.inOrder = inOrder;
      return copy;
    }
  }
}
