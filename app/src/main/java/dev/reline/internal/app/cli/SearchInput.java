package dev.reline.internal.app.cli;

import dev.reline.model.Reduction;
import dev.reline.options.Backend;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that searches. */
@SuppressWarnings("NullAway.Init")
public final class SearchInput {
  private static final int MOST_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "What searches: ${COMPLETION-CANDIDATES}. Default: auto.")
  private EngineKind engine = EngineKind.AUTO;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "The model of the exact side: ${COMPLETION-CANDIDATES}. Default: auto.")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "The time limit, like 500ms, 30s, 5m or 1h. Default: by the problem's size.")
  private @Nullable Duration time;

  @Option(
      names = "--work",
      paramLabel = "MOVES",
      description =
          "A limit by moves evaluated, on one thread: the same seed then gives the same plan.")
  private @Nullable Long work;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that search. Default: all cores.")
  private @Nullable Integer threads;

  @Option(
      names = "--no-warm-start",
      description = "Give the exact engine no heuristic plan to start from.")
  private boolean coldStart;

  @Option(
      names = "--no-reduction",
      paramLabel = "NAME",
      split = ",",
      description = "Switch off a reduction of the exact models: ${COMPLETION-CANDIDATES}.")
  private List<Reduction> switchedOff = new ArrayList<>();

  /** Returns the options as given; the time is left unset without {@code --time}. */
  public SolveOptions options() {
    Set<Reduction> reductions = EnumSet.allOf(Reduction.class);
    switchedOff.forEach(reductions::remove);
    SolveOptions options =
        SolveOptions.defaults()
            .withEngine(engine)
            .withBackend(backend)
            .withSeed(seed)
            .withWarmStart(!coldStart)
            .withReductions(reductions);
    if (time != null) {
      options = options.withTime(time);
    }
    if (work != null) {
      require(work > 0, "--work must be above 0");
      options = options.withWork(work);
    }
    if (threads != null) {
      require(
          threads > 0 && threads <= MOST_THREADS, "--threads must be from 1 to " + MOST_THREADS);
      options = options.withThreads(threads);
    }
    return options;
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), fault);
    }
  }
}
