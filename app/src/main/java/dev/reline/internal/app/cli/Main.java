package dev.reline.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code reline} command: finds the subcommand, runs it, and gives the exit code. */
@CommandLine.Command(
    name = "reline",
    description =
        "Plans an assembly line under changing demand: which stations to open and close, and which tasks to move, at least cost.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline ui",
      "  reline template --out line.xlsx",
      "  reline solve line.xlsx --time 30s --out plan.html --out plan.json",
      "  reline check line.xlsx plan.json",
      "  reline solve --help"
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:a plan was written, or the checked plan is valid",
      "1:the checked plan breaks a rule, or part of a batch failed",
      "2:bad input or usage",
      "3:proven infeasible",
      "4:no plan found in the time, none ruled out",
      "70:an internal error",
      "130, 143:interrupted; the best plan so far was written"
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "ui",
          "solve",
          "check",
          "report",
          "diff",
          "template",
          "convert",
          "bounds",
          "compare",
          "export",
          "generate",
          "strategies",
          "hedge",
          "advance",
          "capacity",
          "balance",
          "batch");

  private final long startNanos;

  private Main(long startNanos) {
    this.startNanos = startNanos;
  }

  public static void main(String[] args) {
    long uptimeMillis = ManagementFactory.getRuntimeMXBean().getUptime();
    Main main = new Main(System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(uptimeMillis));
    Locale.setDefault(Locale.ROOT);
    // Spares picocli the search for Groovy, and converters of types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(main.run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs a command in this JVM and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return new Main(System.nanoTime()).run(out, err, args);
  }

  /** Returns the time since the command began: for a process, since its JVM started. */
  static Duration elapsed(CommandSpec command) {
    return command.root().userObject() instanceof Main main
        ? Duration.ofNanos(System.nanoTime() - main.startNanos)
        : Duration.ZERO;
  }

  /** Returns the whole command line, with every subcommand. */
  public static CommandLine describe() {
    return new Main(System.nanoTime()).commandLine("");
  }

  private int run(PrintWriter out, PrintWriter err, String... args) {
    int code;
    try {
      CommandLine line = commandLine(args.length == 0 ? "" : args[0]).setOut(out).setErr(err);
      line.setParameterExceptionHandler((fault, given) -> Failures.usage(fault, err));
      line.setExecutionExceptionHandler((fault, command, parsed) -> Failures.report(fault, err));
      if (args.length == 0) {
        line.usage(err);
        code = ExitCode.BAD_INPUT;
      } else {
        code = line.execute(args);
      }
    } catch (RuntimeException | Error failure) {
      code = Failures.report(failure, err);
    }
    if (out.checkError()) {
      err.println("error: cannot write to standard output: the pipe is closed or the disk is full");
      code = code == ExitCode.OK ? ExitCode.BAD_INPUT : code;
    }
    err.flush();
    return code;
  }

  /** Reading a command's annotations takes time, so a command that is named is loaded alone. */
  private CommandLine commandLine(String wanted) {
    CommandLine line = new CommandLine(this);
    if (COMMANDS.contains(wanted)) {
      add(line, wanted);
    } else if (!wanted.equals("--version")) {
      COMMANDS.forEach(name -> add(line, name));
      CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
      completion
          .getCommandSpec()
          .usageMessage()
          .description("Print a completion script for bash and zsh.");
      line.addSubcommand("completion", completion);
      line.addSubcommand("help", new CommandLine.HelpCommand());
    }
    String version =
        "reline "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
    line.getCommandSpec().version(version);
    line.getSubcommands().values().forEach(command -> command.getCommandSpec().version(version));
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  private static void add(CommandLine line, String name) {
    String type =
        Main.class.getPackageName()
            + "."
            + Character.toUpperCase(name.charAt(0))
            + name.substring(1)
            + "Command";
    try {
      CommandLine command = new CommandLine(Class.forName(type));
      command.getCommandSpec().usageMessage().abbreviateSynopsis(true).sortOptions(false);
      line.addSubcommand(name, command);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("no class for the command " + name, e);
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
  }
}
