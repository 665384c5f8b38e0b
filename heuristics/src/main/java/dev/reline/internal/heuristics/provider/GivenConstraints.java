package dev.reline.internal.heuristics.provider;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Objects;

/** Timefold takes only a provider's class, and makes its instance while the factory is created. */
public final class GivenConstraints implements ConstraintProvider {
  private static final ThreadLocal<ConstraintProvider> GIVEN = new ThreadLocal<>();

  private final ConstraintProvider given = Objects.requireNonNull(GIVEN.get());

  public static <S> SolverFactory<S> factory(SolverConfig config, ConstraintProvider constraints) {
    GIVEN.set(constraints);
    try {
      return SolverFactory.create(config.withConstraintProviderClass(GivenConstraints.class));
    } finally {
      GIVEN.remove();
    }
  }

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    return given.defineConstraints(factory);
  }
}
