package dev.reline.internal.page;

import dev.reline.Reline;
import dev.reline.internal.app.cli.ProblemInput;
import dev.reline.internal.page.session.ServerSettings;
import dev.reline.internal.page.solve.SolveLauncher;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;

/** The page's server inside the test's own process. */
final class LocalServer implements AutoCloseable {
  private final WebServer server;
  private final URI address;

  /** Takes up the latest work in a folder. It cannot solve. */
  LocalServer(Path folder) {
    this(folder, (files, request, frozen) -> List.of("no-solver"));
  }

  LocalServer(Path folder, SolveLauncher launcher) {
    server =
        new WebServer(
            new ServerSettings(
                folder,
                0,
                Optional.empty(),
                arguments ->
                    CommandLine.populateCommand(new Reading(), arguments.toArray(String[]::new))
                        .input
                        .options(),
                launcher,
                Reline::check,
                List.of(),
                "",
                System.err::println,
                Throwable::printStackTrace));
    server.resumeLatest();
    address = server.start();
  }

  @CommandLine.Command
  private static final class Reading {
    @CommandLine.Mixin private ProblemInput input;
  }

  /** Returns a new tab that has looked at the work. */
  Tab tab(char decimalMark) {
    Tab tab = new Tab(address, decimalMark);
    tab.look("");
    return tab;
  }

  @Override
  public void close() {
    server.close();
  }
}
