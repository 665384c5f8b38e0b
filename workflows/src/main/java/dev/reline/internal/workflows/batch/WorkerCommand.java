package dev.reline.internal.workflows.batch;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Makes the command that starts another JVM like the running one. */
public final class WorkerCommand {
  /** Options that claim a port or a file, which two processes cannot share. */
  private static final List<String> UNSHARED =
      List.of(
          "-agent",
          "-javaagent",
          "-Xrunjdwp",
          "-Xlog:gc",
          "-Dcom.sun.management",
          "-XX:ArchiveClassesAtExit",
          "-XX:+AutoCreateSharedArchive",
          "-XX:StartFlightRecording",
          "-XX:ErrorFile");

  /** Has Linux kill a worker with the batch, even one too far gone to notice its closed input. */
  private static final List<String> DIE_WITH_PARENT = List.of("setpriv", "--pdeathsig", "KILL");

  private static final Pattern GREATEST_HEAP = Pattern.compile("-(Xmx|XX:MaxHeapSize=).*");

  /** Sizes that may exceed a job's share of the heap, so that its JVM would not start. */
  private static final Pattern PART_OF_HEAP =
      Pattern.compile("-(Xms|Xmn|XX:(InitialHeap|MinHeap|SoftMaxHeap|New|Old)Size=).*");

  private static final long LEAST_HEAP_BYTES = 1L << 30;

  private WorkerCommand() {}

  /**
   * Returns the command for one of several jobs. They share this JVM's heap size, unless -Xmx gives
   * each its own.
   */
  public static List<String> of(Class<?> main, List<String> arguments, int jobs, Path crashLog) {
    List<String> command = new ArrayList<>(canDieWithParent() ? DIE_WITH_PARENT : List.of());
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        javaOptions(
            ManagementFactory.getRuntimeMXBean().getInputArguments(),
            Runtime.getRuntime().maxMemory(),
            jobs));
    command.addAll(
        List.of(
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + crashLog.toAbsolutePath().toString().replace("%", "%%"),
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()));
    command.addAll(arguments);
    return command;
  }

  /** Returns a worker's options, from those of a JVM whose heap may grow to so many bytes. */
  static List<String> javaOptions(List<String> given, long heap, int jobs) {
    List<String> options = new ArrayList<>(given);
    options.removeIf(
        option -> !option.startsWith("-") || UNSHARED.stream().anyMatch(option::startsWith));
    if (options.stream().noneMatch(GREATEST_HEAP.asMatchPredicate())) {
      options.removeIf(PART_OF_HEAP.asMatchPredicate());
      options.add(
          0, "-Xmx" + (Math.max(heap / jobs, Math.min(heap, LEAST_HEAP_BYTES)) >> 20) + "m");
    }
    return options;
  }

  private static boolean canDieWithParent() {
    if (!System.getProperty("os.name").equals("Linux")) {
      return false;
    }
    List<String> trial = new ArrayList<>(DIE_WITH_PARENT);
    trial.add("true");
    try {
      return new ProcessBuilder(trial)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
