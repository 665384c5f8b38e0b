package dev.reline.internal.common.rules;

import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.result.Remedy;
import java.util.List;
import java.util.stream.IntStream;

/** A period works one of the shift patterns that it lists. */
record ShiftRule(Problem problem) implements Rule {
  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.SHIFTS;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {
    return problem.shifts().stream()
        .filter(shift -> !barred(shift).isEmpty())
        .map(this::allowEverywhere)
        .toList();
  }

  private Relaxation allowEverywhere(Shift shift) {
    List<Integer> barred = barred(shift);
    String periods = Phrases.list(barred.stream().map(t -> Phrases.period(problem, t)).toList());
    return new Relaxation(
        shift.name() + " may not be worked in " + periods,
        1,
        (variant, step) -> barred.forEach(t -> allow(variant, shift, t)),
        step -> "allow " + shift.name() + " in " + periods,
        step ->
            barred.stream()
                .map(
                    t ->
                        Relaxation.toggle(
                            "",
                            "allow " + shift.name() + " in " + Phrases.period(problem, t),
                            variant -> allow(variant, shift, t)))
                .toList());
  }

  private List<Integer> barred(Shift shift) {
    return IntStream.range(0, problem.periods().size())
        .filter(t -> !problem.shiftsOf(problem.periods().get(t)).contains(shift))
        .boxed()
        .toList();
  }

  private void allow(Variant variant, Shift shift, int t) {
    Period period = variant.periods.get(t);
    variant.periods.set(
        t,
        period.withShifts(
            problem.shifts().stream()
                .map(Shift::name)
                .filter(name -> name.equals(shift.name()) || period.shifts().contains(name))
                .toList()));
  }
}
