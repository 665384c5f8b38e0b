package dev.reline.internal.formats.problem.source;

import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import dev.reline.read.ReadOptions.Figure;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Options that settle a doubt about a file.
 *
 * @param label what they mean, in plain words
 * @param ifModels whether they are right only if some columns or sheets are product models
 */
public record Offer(String label, List<Argument> options, boolean ifModels) {
  /**
   * One option of the command line.
   *
   * @param standIn whether only the user knows the value, so that this one serves for trials alone
   */
  public record Argument(String option, String value, boolean standIn) {
    /** Returns the option as it is typed in a shell. */
    @Override
    public String toString() {
      if (value.isEmpty()) {
        return option;
      }
      if (value.matches("[\\p{L}\\d_=,.:-]+") && !option.equals("--sheet")) {
        return option + " " + value;
      }
      return value.matches("[^\"$`!\\\\]*")
          ? option + " \"" + value + '"'
          : option + " '" + value.replace("'", "'\\''") + "'";
    }

    ReadOptions applyTo(ReadOptions options) {
      int equals = value.indexOf('=');
      return switch (option) {
        case "--column" ->
            options.withColumn(value.substring(0, equals), value.substring(equals + 1));
        case "--in-order" -> options.withInOrder();
        case "--sheet" -> options.withSheet(value);
        case "--decimal" -> options.withDecimalMark(value.equals("point") ? '.' : ',');
        case "--dash" ->
            options.withDash(value.equals("and") ? ReadOptions.Dash.AND : ReadOptions.Dash.RANGE);
        case "--clock" ->
            options.withClock(
                value.equals("mm:ss")
                    ? ReadOptions.Clock.MINUTES_SECONDS
                    : ReadOptions.Clock.HOURS_MINUTES);
        case "--matrix" ->
            options.withMatrix(
                value.equals("row-first")
                    ? ReadOptions.Matrix.ROW_FIRST
                    : ReadOptions.Matrix.COLUMN_FIRST);
        case "--time-unit" ->
            options.withTimeUnit(
                value.equals("s")
                    ? ChronoUnit.SECONDS
                    : value.equals("min") ? ChronoUnit.MINUTES : ChronoUnit.HOURS);
        case "--mix" -> options.withMix(weights(value).orElse(Map.of()));
        case "--max-workers" ->
            options.withFigure(Figure.MAX_WORKERS, Series.of(new BigDecimal(value)));
        case "--cycle-time" -> options.withCycleTimes(List.of(new BigDecimal(value)));
        case "--available-time" -> options.withAvailableTime(Series.of(new BigDecimal(value)));
        default -> throw new IllegalArgumentException(option);
      };
    }
  }

  private static final Pattern WEIGHT =
      Pattern.compile("\\G\\s*([^=]+?)\\s*=\\s*([^,;%\\s]+)%?\\s*(?:[,;]|$)");

  public Offer {
    options = List.copyOf(options);
  }

  public static Offer of(String label, String option, String value) {
    return new Offer(label, List.of(new Argument(option, value, false)), false);
  }

  /** Returns an option whose figure only the user knows; the remark follows its name in advice. */
  public static Offer ofFigure(String option, String remark) {
    return new Offer(option + remark, List.of(new Argument(option, "1", true)), false);
  }

  /** Returns the option that takes columns or sheets for models, which only the user can tell. */
  public static Offer ifModels(List<String> names) {
    return new Offer(
        "If " + String.join(", ", names) + " are product models: build them in equal numbers",
        equalMix(names).options,
        true);
  }

  public Offer withLabel(String other) {
    return new Offer(other, options, ifModels);
  }

  public static List<Offer> decimalMarks() {
    return List.of(
        of("A point marks decimals", "--decimal", "point"),
        of("A comma marks decimals", "--decimal", "comma"));
  }

  public static List<Offer> timeUnits() {
    return List.of(
        of("The task times are seconds", "--time-unit", "s"),
        of("The task times are minutes", "--time-unit", "min"),
        of("The task times are hours", "--time-unit", "h"));
  }

  public static Offer equalMix(List<String> models) {
    return of(
        "The models " + String.join(", ", models) + " are built in equal numbers",
        "--mix",
        models.stream()
            .map(model -> model.replace('=', ' ') + "=1")
            .collect(Collectors.joining(",")));
  }

  /** Parses the value of {@code --mix}, such as Base=3,Lux=1; empty if it has another form. */
  public static Optional<Map<String, BigDecimal>> weights(String text) {
    Map<String, BigDecimal> weights = new LinkedHashMap<>();
    Matcher entry = WEIGHT.matcher(text);
    while (entry.find()) {
      Optional<BigDecimal> weight = FigureLimits.parse(entry.group(2));
      if (weight.isEmpty() || weights.put(entry.group(1), weight.get()) != null) {
        break;
      }
      if (entry.end() == text.length()) {
        return Optional.of(weights);
      }
    }
    return Optional.empty();
  }

  /** Returns these options together with those of another offer. */
  public Offer and(Offer other) {
    return new Offer(
        other.arguments().isEmpty() ? label : label + ". " + other.label,
        Stream.concat(options.stream(), other.options.stream()).toList(),
        ifModels || other.ifModels);
  }

  public ReadOptions applyTo(ReadOptions base) {
    ReadOptions changed = base;
    for (Argument argument : options) {
      changed = argument.applyTo(changed);
    }
    return changed;
  }

  /** Returns the words to add to a command, such as {@code --column} and {@code time=F}. */
  public List<String> arguments() {
    return settled()
        .flatMap(argument -> Stream.of(argument.option(), argument.value()))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Returns the options as they are typed in a shell. */
  @Override
  public String toString() {
    return settled().map(Argument::toString).collect(Collectors.joining(" "));
  }

  private Stream<Argument> settled() {
    return options.stream().filter(argument -> !argument.standIn());
  }
}
