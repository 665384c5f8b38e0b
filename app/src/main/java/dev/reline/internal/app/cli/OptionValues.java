package dev.reline.internal.app.cli;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.FigureLimits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Parses the figures of the options that complete a problem. */
final class OptionValues {
  private OptionValues() {}

  static List<BigDecimal> numbers(CommandSpec spec, String option, String list) {
    List<BigDecimal> numbers = new ArrayList<>();
    for (String word : list.strip().split("\\s*[,;]\\s*|\\s+", -1)) {
      boolean percent = word.endsWith("%");
      numbers.add(
          FigureLimits.parse(percent ? word.substring(0, word.length() - 1) : word)
              .filter(number -> !word.matches("0\\d+"))
              .map(number -> percent ? number.movePointLeft(2) : number)
              .orElseThrow(
                  () ->
                      invalid(
                          spec,
                          option,
                          list,
                          "a number such as 1250.5, of at most "
                              + Limits.DIGITS
                              + " digits, or several with commas between")));
    }
    return numbers;
  }

  static ParameterException invalid(
      CommandSpec spec, String option, String value, String expected) {
    return new ParameterException(
        spec.commandLine(),
        "Invalid value for option '"
            + option
            + "': expected "
            + expected
            + ", found '"
            + value
            + "'");
  }
}
