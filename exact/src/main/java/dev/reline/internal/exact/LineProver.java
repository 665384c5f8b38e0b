package dev.reline.internal.exact;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.exact.cpsat.AnyPlan;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.ortools.Natives;
import dev.reline.model.Reduction;
import dev.reline.result.Warning;
import java.util.EnumSet;
import java.util.Set;

/** Finds any plan at all, or proves that there is none and names the period where it can. */
public final class LineProver implements Engine {
  @Override
  public Set<Shape> shapes() {
    return ExactEngine.SHAPES;
  }

  @Override
  public void solve(Search search) {
    if (search.budget().exhausted() || search.incumbent().best().isPresent()) {
      return;
    }
    Natives.unavailable()
        .ifPresentOrElse(
            text -> search.incumbent().warn(Warning.Kind.NO_EXACT_MODEL, text),
            () ->
                new AnyPlan(search, Domains.of(search.problem(), EnumSet.allOf(Reduction.class)))
                    .solve());
  }
}
