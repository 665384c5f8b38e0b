package dev.reline.internal.page.action;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that the page can send. A request is a record nested in one of these classes, and goes by its
 * simple name.
 */
public final class Requests {
  private static final List<Class<?>> HOLDERS =
      List.of(
          OpenActions.class,
          SetActions.class,
          SolveActions.class,
          AdjustActions.class,
          PaceActions.class,
          MonthActions.class,
          HedgeActions.class,
          ScenarioActions.class);

  private Requests() {}

  /** Returns the requests of a kind, {@link Action} or {@link Query}, in order of name. */
  public static List<Class<?>> ofKind(Class<?> kind) {
    return HOLDERS.stream()
        .<Class<?>>flatMap(holder -> Stream.of(holder.getDeclaredClasses()))
        .filter(kind::isAssignableFrom)
        .sorted(Comparator.comparing(Class::getSimpleName))
        .toList();
  }
}
