package dev.reline.internal.common.loads;

import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The load that each model brings to one station in one period, as an immutable map. It keeps only
 * the tasks, since stations times periods times models can pass twenty million.
 */
public final class ModelLoads extends AbstractMap<String, BigDecimal> {
  private final Set<String> models;
  private final List<Task> tasks;
  private final int period;

  /** Takes the models in their order, which nobody changes, and the period from 1. */
  public ModelLoads(Set<String> models, List<Task> tasks, int period) {
    this.models = models;
    this.tasks = List.copyOf(tasks);
    this.period = period;
  }

  @Override
  public boolean containsKey(Object model) {
    return models.contains(model);
  }

  @Override
  public @Nullable BigDecimal get(Object model) {
    return model instanceof String name && models.contains(name) ? of(name) : null;
  }

  @Override
  public Set<Entry<String, BigDecimal>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, BigDecimal>> iterator() {
        return models.stream().map(model -> Map.entry(model, of(model))).iterator();
      }

      @Override
      public int size() {
        return models.size();
      }
    };
  }

  private BigDecimal of(String model) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Task task : tasks) {
      sum = sum.add(task.timeOf(model).at(period));
    }
    return sum;
  }
}
