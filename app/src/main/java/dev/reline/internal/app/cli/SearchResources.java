package dev.reline.internal.app.cli;

import dev.reline.options.Backend;
import dev.reline.options.SolveOptions;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What a search may use, whichever engine and seed it runs with. */
@SuppressWarnings("NullAway.Init")
final class SearchResources {
  private static final int MOST_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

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

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that search. Default: all cores.")
  private int threads = Math.min(MOST_THREADS, Cores.available());

  @Option(
      names = "--no-native",
      description =
          "Load no native code, and so do without CP-SAT and SCIP. Fewer plans are proven optimal.")
  private boolean noNative;

  @Mixin private ReductionOption reductions;

  /** Returns the options as given; the time is left unset without {@code --time}. */
  SolveOptions options() {
    SolveOptions options =
        SolveOptions.defaults().withBackend(backend).withReductions(reductions.inUse());
    if (time != null) {
      options = options.withTime(time);
    }
    if (work != null) {
      Usage.require(spec, work > 0, "--work must be above 0");
      options = options.withWork(work);
    }
    Usage.require(
        spec,
        threads > 0 && threads <= MOST_THREADS,
        "--threads must be from 1 to " + MOST_THREADS);
    return options.withThreads(threads).withNativeCode(!noNative);
  }
}
