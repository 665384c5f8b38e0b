package dev.reline.internal.workflows.compare;

import dev.reline.options.Backend;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import java.util.Locale;
import java.util.Optional;

/** An engine, or one model of the exact engine, as it enters a comparison. */
public enum Contender {
  AUTO(EngineKind.AUTO),
  CONSTRUCT(EngineKind.CONSTRUCT),
  TIMEFOLD(EngineKind.TIMEFOLD),
  GENETIC(EngineKind.GENETIC),
  EXACT(EngineKind.EXACT),
  CPSAT(EngineKind.EXACT),
  MIP(EngineKind.EXACT),
  /** CP-SAT with no start plan. */
  CPSAT_COLD(EngineKind.EXACT),
  /** The paper's MIP with no start plan, as the paper ran it. */
  MIP_COLD(EngineKind.EXACT),
  /**
   * The decomposition with no other bound. It is no engine of a solve, and needs no native code.
   */
  DECOMPOSITION(EngineKind.AUTO);

  private final EngineKind engine;

  Contender(EngineKind engine) {
    this.engine = engine;
  }

  /** Returns the options with this contender's engine, and its model and start if it names them. */
  SolveOptions configure(SolveOptions shared) {
    SolveOptions options = shared.withEngine(engine);
    return switch (this) {
      case AUTO, CONSTRUCT, TIMEFOLD, GENETIC, EXACT, DECOMPOSITION -> options;
      case CPSAT, CPSAT_COLD -> options.withBackend(Backend.CPSAT).withWarmStart(this == CPSAT);
      case MIP, MIP_COLD -> options.withBackend(Backend.MIP).withWarmStart(this == MIP);
    };
  }

  /** Tells whether a plan from this source of progress is the work of what the contender names. */
  boolean finds(String source) {
    return switch (this) {
      case AUTO, CONSTRUCT, EXACT, DECOMPOSITION -> true;
      case TIMEFOLD, GENETIC -> source.equals(toString());
      case CPSAT, CPSAT_COLD -> source.equals("cp-sat");
      case MIP, MIP_COLD -> source.equals("scip");
    };
  }

  /** Returns why it cannot run with these options, if it cannot. */
  Optional<String> hindrance(SolveOptions shared) {
    if ((engine == EngineKind.EXACT || this == DECOMPOSITION) && !shared.rules().isEmpty()) {
      return Optional.of("it cannot see a plant's own rules");
    }
    return engine == EngineKind.EXACT && !shared.nativeCode()
        ? Optional.of("it needs native code")
        : Optional.empty();
  }

  /** Returns the name that the command line uses, such as {@code mip-cold}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
