package dev.reline.internal.formats.table.words;

import java.util.Arrays;
import java.util.Optional;

/** What a column holds. */
public enum Role {
  ID("id"),
  NAME("name"),
  TIME("time"),
  AFTER("after"),
  SUCCESSORS("successors"),
  STATION("station"),
  MOVE_COST("move-cost"),
  ALLOWED("allowed-stations"),
  TOGETHER("together"),
  APART("apart"),
  WORKERS("workers"),
  EQUIPMENT("equipment"),
  AGREED("agreed"),
  PERIOD("period"),
  CYCLE("cycle-time"),
  DEMAND("demand"),
  AVAILABLE("available-time"),
  OVERTIME("overtime"),
  SHIFTS("shifts"),
  MAX_STOCK("max-stock"),
  MAX_MOVES("max-moves"),
  /** Headed "task" or the like: ids or names. */
  TASK(""),
  /** Headed "no." or the like: ids or a mere count of rows. */
  NUMBER(""),
  /** Known to be none of the above. */
  OTHER(""),
  /** Relieved of its role by {@code --column}. */
  SET_ASIDE(""),
  UNKNOWN("");

  private final String option;

  Role(String option) {
    this.option = option;
  }

  /** Returns its name in {@code --column}; empty if it cannot be given. */
  public String option() {
    return option;
  }

  /** Returns the role that a name in {@code --column} stands for. */
  public static Optional<Role> named(String name) {
    Label label = Label.of(name);
    return Arrays.stream(values())
        .filter(role -> !role.option.isEmpty() && Label.fold(role.option).equals(Label.fold(name)))
        .findFirst()
        .or(() -> Optional.of(of(label)).map(role -> role == TASK ? ID : role))
        .filter(role -> !role.option.isEmpty());
  }

  /** Returns the role that a header announces. The more specific meaning is tried first. */
  public static Role of(Label label) {
    if (label.has(Word.MOVE_COST)) {
      return MOVE_COST;
    }
    if (label.has(Word.MAX_MOVES)) {
      return MAX_MOVES;
    }
    if (label.is(Word.NEEDS, Word.AGREED, Word.MAX_STOCK)) {
      return label.is(Word.NEEDS) ? EQUIPMENT : label.is(Word.AGREED) ? AGREED : MAX_STOCK;
    }
    if (label.has(Word.ALLOWED)
        && !label.has(Word.TIME, Word.OVERTIME, Word.SHIFTS, Word.PATTERN)) {
      return ALLOWED;
    }
    if (label.has(Word.TOGETHER, Word.APART)) {
      return label.has(Word.APART) ? APART : TOGETHER;
    }
    if (label.has(Word.AFTER, Word.PRECEDENCE, Word.SUCCESSORS)
        && !label.has(Word.TIME, Word.STATION, Word.DEMAND, Word.PERIOD)) {
      if (label.has(Word.COUNT, Word.OTHER)) {
        return OTHER;
      }
      return label.has(Word.SUCCESSORS) ? SUCCESSORS : AFTER;
    }
    if (label.has(Word.WORKERS)
        && !label.has(Word.TIME, Word.CYCLE, Word.AVAILABLE, Word.DEMAND, Word.WAGE)
        && label.unit().isEmpty()) {
      return WORKERS;
    }
    if (label.has(Word.OTHER, Word.OUTLINE, Word.OVERTIME)) {
      return OTHER;
    }
    return ofFigure(label).orElseGet(() -> ofIdentity(label));
  }

  private static Optional<Role> ofFigure(Label label) {
    if (label.has(Word.DAYS, Word.SHIFTS) && label.unit().isEmpty() && !label.has(Word.TIME)) {
      return Optional.of(OTHER);
    }
    if (label.has(Word.AVAILABLE)) {
      return Optional.of(AVAILABLE);
    }
    if (label.has(Word.CYCLE)) {
      return Optional.of(
          label.has(Word.STATION) && !label.has(Word.TIME) && label.unit().isEmpty()
              ? STATION
              : CYCLE);
    }
    if (label.has(Word.TIME) && !label.is(Word.PERIOD)) {
      return Optional.of(TIME);
    }
    return label.has(Word.DEMAND) && label.unit().isEmpty()
        ? Optional.of(DEMAND)
        : Optional.empty();
  }

  private static Role ofIdentity(Label label) {
    if (label.has(Word.STATION)) {
      return label.has(Word.COUNT) ? OTHER : STATION;
    }
    if (label.has(Word.PERIOD) && label.unit().isEmpty()) {
      return PERIOD;
    }
    if (label.has(Word.PRODUCT)) {
      return UNKNOWN;
    }
    if (label.has(Word.ID)) {
      return ID;
    }
    if (label.has(Word.NAME)) {
      return NAME;
    }
    if (label.has(Word.NUMBER)) {
      return label.has(Word.TASK) ? ID : NUMBER;
    }
    if (label.has(Word.SEQUENCE)) {
      return NUMBER;
    }
    return label.has(Word.TASK) ? TASK : UNKNOWN;
  }

  /** Tells whether a column of this role belongs to a table of periods. */
  public boolean isOfPeriods() {
    return compareTo(PERIOD) >= 0 && compareTo(MAX_MOVES) <= 0;
  }
}
