package dev.reline.internal.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.limits.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A CP-SAT model of Booleans. A literal is a variable's index or its complement {@code ~index}.
 * Constants drop out of constraints, and each variable is born with its value in the hint.
 */
final class SatModel {
  static final int TRUE = 0;
  static final int FALSE = ~TRUE;

  private final CpModel model = new CpModel();
  private final CpModelProto.Builder proto = model.getBuilder();
  private final BitSet hint = new BitSet();
  private final Sum objective = new Sum();
  private long factor = 1;
  private double greatestCost;

  /** A weighted sum of literals. */
  static final class Sum {
    private final Map<Integer, Long> weights = new TreeMap<>();
    private long constant;

    Sum add(long weight, int literal) {
      if (literal == TRUE || (literal < 0 && literal != FALSE)) {
        constant += weight;
      }
      if (weight != 0 && literal != TRUE && literal != FALSE) {
        weights.merge(Math.max(literal, ~literal), literal < 0 ? -weight : weight, Long::sum);
      }
      return this;
    }

    Sum addAll(long weight, int[] literals) {
      Arrays.stream(literals).forEach(literal -> add(weight, literal));
      return this;
    }
  }

  SatModel() {
    proto.addVariablesBuilder().addDomain(1).addDomain(1);
    hint.set(TRUE);
  }

  int newLiteral(boolean hinted) {
    int index = proto.getVariablesCount();
    proto.addVariablesBuilder().addDomain(0).addDomain(1);
    hint.set(index, hinted);
    return index;
  }

  /** Returns a whole number from 0 to {@code most}, as the literals "at least 1, 2, ...". */
  int[] newCount(int most, int hinted) {
    int[] atLeast = new int[most];
    for (int i = 0; i < most; i++) {
      atLeast[i] = newLiteral(hinted > i);
      if (i > 0) {
        clause(~atLeast[i], atLeast[i - 1]);
      }
    }
    return atLeast;
  }

  boolean hinted(int literal) {
    return literal >= 0 ? hint.get(literal) : !hint.get(~literal);
  }

  /** Returns a literal that holds exactly when both do. */
  int both(int a, int b) {
    if (a == FALSE || b == FALSE) {
      return FALSE;
    }
    if (a == TRUE || b == TRUE) {
      return a == TRUE ? b : a;
    }
    int both = newLiteral(hinted(a) && hinted(b));
    clause(~both, a);
    clause(~both, b);
    clause(~a, ~b, both);
    return both;
  }

  /** Returns a literal that holds exactly when any of these does. */
  int anyOf(int... literals) {
    List<Integer> possible = possible(literals);
    if (possible.size() == 1 || possible.contains(TRUE)) {
      return possible.size() == 1 ? possible.get(0) : TRUE;
    }
    int any = newLiteral(possible.stream().anyMatch(this::hinted));
    possible.forEach(literal -> clause(~literal, any));
    clause(IntStream.concat(IntStream.of(~any), Arrays.stream(literals)).toArray());
    return any;
  }

  void equate(int a, int b) {
    clause(~a, b);
    clause(a, ~b);
  }

  /** Returns a literal that is the sum of these, of which at most one may hold. */
  int oneOf(List<Integer> literals) {
    if (literals.size() <= 1) {
      return literals.isEmpty() ? FALSE : literals.get(0);
    }
    int any = newLiteral(literals.stream().anyMatch(this::hinted));
    exactlyOne(IntStream.concat(IntStream.of(~any), literals.stream().mapToInt(i -> i)).toArray());
    return any;
  }

  /** Returns a literal that must hold if one of the clauses does not, and is free otherwise. */
  int unlessAll(List<int[]> clauses) {
    int broken =
        newLiteral(
            clauses.stream().anyMatch(clause -> Arrays.stream(clause).noneMatch(this::hinted)));
    for (int[] clause : clauses) {
      clause(IntStream.concat(Arrays.stream(clause), IntStream.of(broken)).toArray());
    }
    return broken;
  }

  void clause(int... literals) {
    if (Arrays.stream(literals).noneMatch(literal -> literal == TRUE)) {
      proto.addConstraintsBuilder().getBoolOrBuilder().addAllLiterals(possible(literals));
    }
  }

  void exactlyOne(int... literals) {
    proto.addConstraintsBuilder().getExactlyOneBuilder().addAllLiterals(possible(literals));
  }

  void atMostOne(int... literals) {
    proto.addConstraintsBuilder().getAtMostOneBuilder().addAllLiterals(possible(literals));
  }

  void atMost(Sum sum, long most) {
    within(sum, Long.MIN_VALUE, most);
  }

  void atLeast(Sum sum, long least) {
    within(sum, least, Long.MAX_VALUE);
  }

  void within(Sum sum, long least, long most) {
    long lowest = sum.constant;
    long highest = sum.constant;
    for (long weight : sum.weights.values()) {
      lowest += Math.min(0, weight);
      highest += Math.max(0, weight);
    }
    if (Math.max(least, lowest) > Math.min(most, highest)) {
      clause(FALSE);
    } else if (least > lowest || most < highest) {
      LinearConstraintProto.Builder row = proto.addConstraintsBuilder().getLinearBuilder();
      sum.weights.forEach((variable, weight) -> row.addVars(variable).addCoeffs(weight));
      row.addDomain(Math.max(least, lowest) - sum.constant)
          .addDomain(Math.min(most, highest) - sum.constant);
    }
  }

  /** Adds to the cost, which is minimised. */
  void charge(long cost, int literal) {
    greatestCost += Math.abs((double) cost * factor);
    objective.add(cost * factor, literal);
  }

  /** Charges for two literals that hold together. */
  void chargeBoth(long cost, int a, int b) {
    if (cost != 0) {
      charge(cost, both(a, b));
    }
  }

  /** Multiplies the charges that follow. */
  void weighCharges(long weight) {
    factor = weight;
  }

  /** Tells whether all charges together stay within exact arithmetic. */
  boolean isExact() {
    return greatestCost <= Limits.EXACT_SUM;
  }

  /**
   * Returns what the cost exceeds the solver's objective by. It stays out of the solver's doubles.
   */
  long offset() {
    return objective.constant;
  }

  CpModel withoutObjective() {
    return model;
  }

  /** Completes the model, whose cost may not pass the ceiling. */
  CpModel withObjective(long ceiling, boolean withHint) {
    objective.weights.forEach(
        (variable, weight) -> proto.getObjectiveBuilder().addVars(variable).addCoeffs(weight));
    if (proto.hasObjective() && ceiling != Incumbent.NO_PLAN) {
      proto.getObjectiveBuilder().addDomain(Long.MIN_VALUE / 2).addDomain(ceiling - offset());
    }
    for (int variable = 0; withHint && variable < proto.getVariablesCount(); variable++) {
      proto.getSolutionHintBuilder().addVars(variable).addValues(hint.get(variable) ? 1 : 0);
    }
    return model;
  }

  /** A list of nothing but FALSE keeps one, so that no constraint is empty. */
  private static List<Integer> possible(int... literals) {
    List<Integer> possible = new ArrayList<>(literals.length);
    for (int literal : literals) {
      if (literal != FALSE) {
        possible.add(literal);
      }
    }
    return possible.isEmpty() ? List.of(FALSE) : possible;
  }
}
