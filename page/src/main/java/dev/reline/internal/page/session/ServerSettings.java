package dev.reline.internal.page.session;

import dev.reline.internal.page.solve.SolveLauncher;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.read.ReadOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What the command line gives the server.
 *
 * @param folder where work is saved
 * @param port 0 for any that is free
 * @param time the time that the page suggests for a solve, if not by the problem's size
 * @param readOptions turns reading options, as the command line spells them, into their values
 * @param ruleNames those of the plant's rules, which the checker knows
 * @param rulesDigest changes whenever the plant's rules do; empty without any
 * @param terminal is given each line that a solving process prints besides its messages
 * @param log is told of a failure that is the server's own fault
 */
public record ServerSettings(
    Path folder,
    int port,
    Optional<Duration> time,
    Function<List<String>, ReadOptions> readOptions,
    SolveLauncher launcher,
    PlanCheck checker,
    List<String> ruleNames,
    String rulesDigest,
    Consumer<String> terminal,
    Consumer<Throwable> log) {}
