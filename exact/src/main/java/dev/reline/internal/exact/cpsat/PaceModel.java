package dev.reline.internal.exact.cpsat;

import static dev.reline.internal.exact.cpsat.SatModel.FALSE;
import static dev.reline.internal.exact.cpsat.SatModel.TRUE;

import dev.reline.internal.common.compiled.Paces;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.exact.cpsat.SatModel.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The stock that ties the periods' rates together, and all that paces cost. */
final class PaceModel {
  /** One period's literals. Stock and shortage have one for each lot. */
  private final class Step {
    final RateModel rate;
    final int[] stock;
    final int[] shortage;

    Step(RateModel rate, PeriodPace hinted) {
      this.rate = rate;
      stock = model.newCount(rate.levels.mostStock, hinted.stock());
      shortage = model.newCount(rate.levels.mostShortage, hinted.shortage());
    }
  }

  private final SatModel model;
  private final Paces paces;
  private final List<PeriodPace> hint;
  private final List<Step> steps = new ArrayList<>();

  /** Takes the paces of all periods as a hint, or none. */
  PaceModel(SatModel model, Paces paces, List<PeriodPace> hint) {
    this.model = model;
    this.paces = paces;
    this.hint = hint;
  }

  /** Adds the next period. */
  void add(LineModel line) {
    if (!paces.cycles.chosen()) {
      return;
    }
    RateModel rate = line.rate;
    Step step = new Step(rate, hint.isEmpty() ? paces.today : hint.get(steps.size()));
    Sum balance = rate.surplus().addAll(-1, step.stock).addAll(1, step.shortage);
    if (!steps.isEmpty()) {
      balance.addAll(1, steps.get(steps.size() - 1).stock);
    }
    model.within(balance, 0, 0);
    Arrays.stream(step.stock).forEach(lot -> model.charge(paces.holding, lot));
    Arrays.stream(step.shortage).forEach(lot -> model.charge(paces.shortage, lot));
    for (int shift = 0; shift < paces.shifts; shift++) {
      long running = paces.shiftCost(shift, shift);
      model.charge(running, rate.shift(shift));
      model.chargeBoth(paces.shiftCost(-1, shift) - running, rate.shift(shift), ~worked(shift));
      for (int k = 1; k <= line.stations; k++) {
        for (int w = 1; w <= line.mostWorkers(k); w++) {
          model.chargeBoth(paces.premiumAt(shift, k), rate.shift(shift), line.ofWorkers(k, w));
        }
      }
    }
    steps.add(step);
  }

  List<PeriodPace> decode(IntPredicate holds) {
    return steps.stream()
        .map(
            step ->
                new PeriodPace(
                    IntStream.range(0, paces.shifts)
                        .filter(shift -> holds.test(step.rate.shift(shift)))
                        .findFirst()
                        .orElseThrow(),
                    (int) Arrays.stream(step.stock).filter(holds).count(),
                    (int) Arrays.stream(step.shortage).filter(holds).count()))
        .toList();
  }

  /** Returns the literal "the last period, or today, worked this pattern". */
  private int worked(int shift) {
    if (steps.isEmpty()) {
      return paces.today.shift() == shift ? TRUE : FALSE;
    }
    return steps.get(steps.size() - 1).rate.shift(shift);
  }
}
