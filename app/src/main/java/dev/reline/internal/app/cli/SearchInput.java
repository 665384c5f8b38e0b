package dev.reline.internal.app.cli;

import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that searches with one engine and one seed. */
@SuppressWarnings("NullAway.Init")
public final class SearchInput {

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "What searches: ${COMPLETION-CANDIDATES}. Default: auto.")
  private EngineKind engine = EngineKind.AUTO;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--no-warm-start",
      description = "Give the exact engine no heuristic plan to start from.")
  private boolean coldStart;

  @Mixin private SearchResources resources;

  /** Returns the options as given; the time is left unset without {@code --time}. */
  public SolveOptions options() {
    return resources.options().withEngine(engine).withSeed(seed).withWarmStart(!coldStart);
  }
}
