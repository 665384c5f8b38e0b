package dev.reline.internal.app.cli;

import dev.reline.Reline;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.page.BrowserOpener;
import dev.reline.internal.page.WebServer;
import dev.reline.internal.page.session.ServerSettings;
import dev.reline.internal.page.work.Refusals;
import dev.reline.read.ReadOptions;
import dev.reline.rules.PlantRule;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline ui}. */
@Command(
    name = "ui",
    description = {
      "Plan on a page in your browser: open a workbook, solve, adjust by hand and compare.",
      "Only this computer can reach it, and only with the key in the printed address. Ctrl-C ends it."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline ui",
      "  reline ui line.xlsx",
      "  reline ui line.xlsx plan.xlsx",
      "  reline ui line.xlsx --port 8080 --no-browser"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class UiCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PROBLEM",
      description = "A file to open; it is never changed. Default: your latest work.")
  private @Nullable Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PLAN",
      description = "A plan of it to open: JSON, xlsx, CSV or a report.")
  private @Nullable Path plan;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on. Default: any that is free.")
  private int port;

  @Option(names = "--no-browser", description = "Only print the address.")
  private boolean noBrowser;

  @Option(
      names = "--folder",
      paramLabel = "DIR",
      description = "Where work is saved. Default: reline-work in your home folder.")
  private Path folder = Path.of(System.getProperty("user.home"), "reline-work");

  @Mixin private RulesOption rules;

  @Mixin private SearchInput search;
  @Mixin private ProblemInput input;

  /** Holds the reading options that are chosen on the page. */
  @Command
  private static final class ReadingChoices {
    @Mixin private ProblemInput input;
  }

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Usage.require(
        spec, port >= 0 && port <= HIGHEST_PORT, "--port must be from 0 to " + HIGHEST_PORT);
    List<String> reading = GivenOptions.of(spec, "input");
    Usage.require(
        spec, file != null || reading.isEmpty(), "options that read a problem need the PROBLEM");
    List<String> choices =
        reading.stream().filter(option -> !option.startsWith("--demand=")).toList();
    try (Interruption interruption = new Interruption();
        WebServer server = new WebServer(settings(err))) {
      List<String> remarks =
          file == null
              ? server.resumeLatest().stream().toList()
              : server.open(file, input.options().demand(), Optional.ofNullable(plan), choices);
      remarks.forEach(text -> err.println("note: " + text));
      URI address = server.start();
      out.println(address);
      out.flush();
      err.println(
          "Work is saved in "
              + server.folder()
              + ". Keep this running while you plan; Ctrl-C ends it.");
      try (BrowserOpener browser = new BrowserOpener(server.folder())) {
        if (!noBrowser && !browser.open(address)) {
          err.println("No browser could be started; open the address above in yours.");
        }
        err.flush();
        interruption.signal().join();
      }
    }
    return ExitCode.OK;
  }

  private ServerSettings settings(PrintWriter err) {
    List<PlantRule> plantRules = rules.load();
    String digest = rulesDigest();
    List<String> given = new ArrayList<>(GivenOptions.of(spec, "search"));
    given.addAll(GivenOptions.of(spec, "rules"));
    return new ServerSettings(
        folder,
        port,
        search.options().time(),
        UiCommand::readOptions,
        (files, request, frozen) -> {
          // A worker loads the rules anew, and its bound would then be another problem's.
          if (!rulesDigest().equals(digest)) {
            throw Refusals.of(
                "a file of the plant's rules has changed; start Reline again to use it");
          }
          return UiWorker.command(given, files, request, frozen);
        },
        (problem, plan) -> Reline.check(problem, plan, plantRules),
        plantRules.stream().map(PlantRule::name).toList(),
        digest,
        line -> {
          err.println(line);
          err.flush();
        },
        failure -> Failures.report(failure, err));
  }

  private String rulesDigest() {
    return rules.files().stream()
        .map(each -> UUID.nameUUIDFromBytes(InputFile.read(each).bytes()).toString())
        .collect(Collectors.joining());
  }

  private static ReadOptions readOptions(List<String> arguments) {
    ReadingChoices choices = new ReadingChoices();
    try {
      new CommandLine(choices)
          .setExpandAtFiles(false)
          .setOverwrittenOptionsAllowed(true)
          .parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException fault) {
      throw Refusals.of(String.valueOf(fault.getMessage()));
    }
    return choices.input.options();
  }
}
