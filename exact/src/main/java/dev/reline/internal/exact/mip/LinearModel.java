package dev.reline.internal.exact.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * A minimisation over variables that are not negative. All figures are whole: loads in ticks, and
 * costs in the problem's finest unit of money.
 */
public final class LinearModel {
  /** In place of a variable that is fixed at 0. It drops out of every sum. */
  static final int ZERO = -1;

  /** In place of a variable that is fixed at 1. It goes to the constant side. */
  static final int ONE = -2;

  /** How a row's sum compares with its right side. */
  public enum Sense {
    AT_MOST,
    EQUAL,
    AT_LEAST
  }

  /** A column. One that is not binary is continuous, with no upper bound. */
  public record Variable(String name, boolean binary, long cost) {}

  /** A constraint, in which each variable occurs at most once. */
  public static final class Row {
    private final String name;
    private int[] variables = new int[4];
    private long[] weights = new long[4];
    private int size;
    private final Sense sense;
    private long rightSide;

    private Row(String name, Sense sense, long rightSide) {
      this.name = name;
      this.sense = sense;
      this.rightSide = rightSide;
    }

    Row add(long weight, int variable) {
      if (variable == ONE) {
        rightSide -= weight;
      } else if (variable != ZERO && weight != 0) {
        if (size == variables.length) {
          variables = Arrays.copyOf(variables, 2 * size);
          weights = Arrays.copyOf(weights, 2 * size);
        }
        variables[size] = variable;
        weights[size++] = weight;
      }
      return this;
    }

    Row addAll(long weight, int[] all) {
      Arrays.stream(all).forEach(variable -> add(weight, variable));
      return this;
    }

    public String name() {
      return name;
    }

    public int size() {
      return size;
    }

    public int variable(int term) {
      return variables[term];
    }

    public long weight(int term) {
      return weights[term];
    }

    public Sense sense() {
      return sense;
    }

    public long rightSide() {
      return rightSide;
    }

    /** Tells whether the row has no variable left, and holds. */
    private boolean isVoid() {
      return size == 0
          && switch (sense) {
            case AT_MOST -> rightSide >= 0;
            case EQUAL -> rightSide == 0;
            case AT_LEAST -> rightSide <= 0;
          };
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private long constant;

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** Returns the constraints. One without terms cannot be met. */
  public List<Row> rows() {
    return rows.stream().filter(row -> !row.isVoid()).toList();
  }

  /** Returns the objective's constant. */
  public long constant() {
    return constant;
  }

  int binary(String symbol, int... indices) {
    variables.add(new Variable(name(symbol, indices), true, 0));
    return variables.size() - 1;
  }

  int continuous(String symbol, int... indices) {
    variables.add(new Variable(name(symbol, indices), false, 0));
    return variables.size() - 1;
  }

  /** Adds binaries that switch on in order, the first n of which together cost {@code total(n)}. */
  int[] counters(String symbol, String order, int period, int size, IntToLongFunction total) {
    int[] counters = new int[Math.max(0, size)];
    for (int i = 0; i < size; i++) {
      counters[i] = binary(symbol, i + 1, period);
      charge(total.applyAsLong(i + 1) - total.applyAsLong(i), counters[i]);
      if (i > 0) {
        row(Sense.AT_LEAST, 0, order, i + 1, period).add(1, counters[i - 1]).add(-1, counters[i]);
      }
    }
    return counters;
  }

  /** Adds a row, named by its equation and indices, and returns it for its terms to be added. */
  Row row(Sense sense, long rightSide, String equation, int... indices) {
    rows.add(new Row(name(equation, indices), sense, rightSide));
    return rows.get(rows.size() - 1);
  }

  void charge(long cost, int variable) {
    if (variable == ONE) {
      constant += cost;
    } else if (variable != ZERO) {
      Variable old = variables.get(variable);
      variables.set(variable, new Variable(old.name, old.binary, old.cost + cost));
    }
  }

  private static String name(String symbol, int... indices) {
    StringBuilder name = new StringBuilder(symbol);
    for (int index : indices) {
      name.append('_').append(index);
    }
    return name.toString();
  }
}
