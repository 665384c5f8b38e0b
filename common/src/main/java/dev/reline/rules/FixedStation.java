package dev.reline.rules;

import dev.reline.internal.common.attributes.AttributeMap;
import dev.reline.model.Period;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A station whose figures are given. */
record FixedStation(int period, int number, int workers, List<Task> tasks, Optional<Period> worked)
    implements Workstation {
  FixedStation {
    tasks =
        tasks.stream()
            .map(
                task ->
                    task.attributes() instanceof AttributeMap
                        ? task
                        : task.withAttributes(AttributeMap.of(task.attributes())))
            .toList();
  }

  @Override
  public BigDecimal cycleTime() {
    return worked
        .orElseThrow(
            () -> new IllegalStateException("give Workstation.of a Period, for its cycle time"))
        .cycleTime()
        .value();
  }

  @Override
  public BigDecimal load() {
    Map<String, BigDecimal> mix = worked.map(Period::mix).orElse(Map.of());
    if (mix.isEmpty()) {
      return Workstation.super.load();
    }
    BigDecimal weighted = BigDecimal.ZERO;
    BigDecimal weights = BigDecimal.ZERO;
    for (Map.Entry<String, BigDecimal> model : mix.entrySet()) {
      weights = weights.add(model.getValue());
      for (Task task : tasks) {
        weighted = weighted.add(task.timeOf(model.getKey()).at(period).multiply(model.getValue()));
      }
    }
    return weighted.divide(weights, MathContext.DECIMAL64);
  }
}
