package dev.reline.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.rules.Relaxation;
import dev.reline.internal.common.rules.Rules;
import dev.reline.internal.common.rules.Variant;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Every way of copying a problem changes only the fields that it is meant to. Fields are found by
 * reflection, so a new one is covered as soon as the random problems vary it, and they must.
 */
class CopyTest {
  @Test
  void theRandomProblemsVaryEveryField() {
    Map<String, Set<Object>> seen = new TreeMap<>();
    for (long seed = 0; seed < 300; seed++) {
      fields(problem(seed))
          .forEach(
              (field, values) ->
                  seen.computeIfAbsent(field, key -> new HashSet<>()).addAll(values));
    }
    assertThat(seen).containsKeys("Task.uses", "Period.mix", "Costs.parallel", "Problem.limits");
    seen.forEach((field, values) -> assertThat(values).as(field).hasSizeGreaterThan(1));
  }

  @Property(seed = "31", tries = 80)
  void aBuilderAndEveryWitherKeepAllOtherFields(@ForAll long seed)
      throws ReflectiveOperationException {
    Problem problem = problem(seed);
    assertThat(problem.toBuilder().build()).isEqualTo(problem);
    for (Record part : parts(problem)) {
      for (RecordComponent field : part.getClass().getRecordComponents()) {
        String name =
            "with"
                + Character.toUpperCase(field.getName().charAt(0))
                + field.getName().substring(1);
        Object value = field.getAccessor().invoke(part);
        for (Method wither : part.getClass().getMethods()) {
          Optional<Object> argument =
              wither.getName().equals(name)
                  ? argument(value, wither.getParameterTypes()[0])
                  : Optional.empty();
          // One time for all models replaces the times by model, and the other way round.
          boolean replaces =
              part instanceof Task task
                  && name.equals(task.modelTimes().isEmpty() ? "withModelTimes" : "withTime");
          if (argument.isPresent() && !replaces) {
            assertThat(wither.invoke(part, argument.get())).as("%s", wither).isEqualTo(part);
          }
        }
      }
    }
  }

  @Property(seed = "32", tries = 80)
  void slicingKeepsEverything(@ForAll long seed) {
    Problem problem = problem(seed);
    Problem first = Horizon.slice(problem, 0, 1);
    assertThat(changed(problem.withPeriods(problem.periods().subList(0, 1)), first))
        .isSubsetOf(
            "Task.time", "Task.modelTimes", "Task.agreed", "Costs.deviation", "Problem.stock");
    for (int task = 0; task < problem.tasks().size(); task++) {
      for (String model : problem.models().isEmpty() ? List.of("") : problem.models()) {
        assertThat(first.tasks().get(task).timeOf(model).at(1))
            .isEqualTo(problem.tasks().get(task).timeOf(model).at(1));
      }
    }
  }

  @Property(seed = "33", tries = 100, maxDiscardRatio = 20)
  void advancingChangesOnlyTodayAndTheTimesGoneBy(@ForAll long seed) {
    Problem problem = problem(seed);
    Optional<Plan> plan = Enumerator.bestPlan(Horizon.slice(problem, 0, 1));
    Assume.that(plan.isPresent());
    assertThat(changed(problem, Horizon.advance(problem, plan.get(), 1, problem.periods())))
        .isSubsetOf(
            "Task.time",
            "Task.modelTimes",
            "Task.station",
            "Stations.max",
            "Stations.open",
            "Stations.standby",
            "Stations.workers",
            "Task.agreed",
            "Costs.deviation",
            "Problem.shifts",
            "Problem.stock",
            "Problem.equipment");
  }

  @Property(seed = "34", tries = 80)
  void aRelaxationChangesOneField(@ForAll long seed) {
    Problem problem = problem(seed);
    assertThat(new Variant(problem).problem()).isEqualTo(problem);
    for (Relaxation relaxation :
        Rules.relaxations(problem, new CompiledProblem(problem).graph.members)) {
      Variant variant = new Variant(problem);
      relaxation.ease().accept(variant, 1);
      assertThat(changed(problem, variant.problem()))
          .as(relaxation.advice().apply(1))
          .hasSizeLessThanOrEqualTo(1);
    }
  }

  private static Problem problem(long seed) {
    Problem problem = RandomProblems.whole(seed);
    return problem.toBuilder()
        .tasks(problem.tasks().stream().map(task -> task.withName("fit " + task.id())).toList())
        .periods(
            problem.periods().stream().map(period -> period.withName("week " + seed % 52)).toList())
        .build();
  }

  private static Optional<Object> argument(Object value, Class<?> type) {
    if (value instanceof OptionalInt number && type == int.class) {
      return number.stream().<Object>mapToObj(Integer::valueOf).findAny();
    }
    if (value instanceof List<?> ids && type == String[].class) {
      return Optional.of(ids.toArray(new String[0]));
    }
    Object plain = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    return Optional.ofNullable(plain)
        .filter(each -> type.isInstance(each) || (type == int.class && each instanceof Integer));
  }

  private static List<Record> parts(Problem problem) {
    List<Record> parts =
        new ArrayList<>(List.of(problem, problem.load(), problem.costs(), problem.stations()));
    parts.addAll(problem.tasks());
    parts.addAll(problem.periods());
    return parts;
  }

  private static List<String> changed(Problem before, Problem after) {
    Map<String, List<Object>> was = fields(before);
    Map<String, List<Object>> now = fields(after);
    return was.keySet().stream().filter(field -> !was.get(field).equals(now.get(field))).toList();
  }

  /** Returns the values of each field that is not itself a part, over all parts that have it. */
  private static Map<String, List<Object>> fields(Problem problem) {
    List<Object> nested =
        List.of(
            problem.tasks(),
            problem.periods(),
            problem.load(),
            problem.costs(),
            problem.stations());
    Map<String, List<Object>> fields = new TreeMap<>();
    for (Record part : parts(problem)) {
      for (RecordComponent field : part.getClass().getRecordComponents()) {
        try {
          Object value = field.getAccessor().invoke(part);
          if (!nested.contains(value)) {
            fields
                .computeIfAbsent(
                    part.getClass().getSimpleName() + "." + field.getName(),
                    key -> new ArrayList<>())
                .add(value);
          }
        } catch (ReflectiveOperationException e) {
          throw new AssertionError(e);
        }
      }
    }
    return fields;
  }
}
