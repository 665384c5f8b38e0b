package dev.reline.internal.page.work;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewords a message for the page, where buttons and fields stand in for the command line's options.
 */
public final class PlainWords {
  private static final Pattern OPTION = Pattern.compile("(?<![\\w\"-])--([a-z][a-z-]*)");

  private PlainWords() {}

  /**
   * Drops a Java error and the later clauses that advise an option; spells out one that the first
   * names.
   */
  public static String of(String message) {
    return message.lines().map(PlainWords::ofLine).collect(Collectors.joining("\n"));
  }

  private static String ofLine(String line) {
    String[] clauses =
        line.replaceFirst(": ([a-z]+\\.)+[\\w$]+(Exception|Error)\\b.*", "")
            .replaceAll(" \\([^()]*(?<![\\w\"-])--[a-z][^()]*\\)", "")
            .split("(?=; |\\. [A-Z])", -1);
    String first =
        OPTION.matcher(clauses[0]).replaceAll(option -> "the " + option.group(1).replace('-', ' '));
    return first
        + Stream.of(clauses)
            .skip(1)
            .takeWhile(clause -> !OPTION.matcher(clause).find())
            .collect(Collectors.joining());
  }
}
