package dev.reline.internal.formats.table.values;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads times given as numbers, with a unit, or as clock values. */
public final class Times {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,6}):([0-5]?\\d)(?::([0-5]?\\d))?(?:[.,](\\d{1,9}))?(?:\\h?(?:min|h|([AaPp])\\.?[Mm]\\.?))?");
  private static final Pattern PART =
      Pattern.compile("\\G(\\d{1,9}(?:[.,]\\d{1,9})?) ?(\\p{L}{1,12}\\.?|['\"]|$) ?");
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
  private static final BigDecimal DAY_SECONDS = BigDecimal.valueOf(86_400);

  /** A figure, and its unit where the cell names one. */
  private record Time(BigDecimal value, Optional<ChronoUnit> unit) {}

  private final ProblemBuilder builder;
  private final Numbers numbers;
  private final ReadOptions options;
  private final Map<String, Optional<ChronoUnit>> units = new HashMap<>();

  /**
   * Whether clocks that show seconds hold minutes and seconds that were taken for hours and
   * minutes.
   */
  private boolean clocksShifted;

  public Times(ProblemBuilder builder, Numbers numbers, ReadOptions options) {
    this.builder = builder;
    this.numbers = numbers;
    this.options = options;
  }

  /** Tells whether a cell can be read as a time. */
  public boolean isTime(Cell cell) {
    if (cell.kind() != Cell.Kind.TEXT) {
      return cell.number().isPresent();
    }
    String text = cell.text();
    return numbers.isSeries(text)
        || (!text.isEmpty()
            && text.length() <= FigureLimits.LONGEST
            && !Character.isLetter(text.charAt(0))
            && (numeral(text).isPresent()
                || CLOCK.matcher(Numeral.plain(text)).matches()
                || compound(text).isPresent()));
  }

  /** Reads the tasks' times in the file's unit, which it records in the draft. */
  public List<Series> taskTimes(List<Spot> spots, String header) {
    numbers.beginColumn(spots);
    clocksShifted |= areShifted(spots);
    Optional<ChronoUnit> stated = options.timeUnit().or(() -> Label.of(header).unit());
    List<List<Time>> times = new ArrayList<>();
    Set<ChronoUnit> named = new TreeSet<>();
    long entries = 0;
    for (Spot spot : spots) {
      List<Time> series =
          numbers.entries(spot).stream().map(text -> read(spot, text, header, false)).toList();
      series.forEach(time -> time.unit().ifPresent(named::add));
      times.add(series);
      entries += series.size();
      if (entries > Limits.TASK_PERIODS) {
        throw builder.faults.fatal(
            spot.place(),
            "the times are over the limit of " + Limits.TASK_PERIODS + " task-periods");
      }
    }
    Optional<Spot> clock = spots.stream().filter(Times::isClock).findFirst();
    clock.ifPresent(
        spot ->
            builder.notes.add(
                "clock times become seconds, as "
                    + read(spot, spot.text(), header, false)
                        .value()
                        .stripTrailingZeros()
                        .toPlainString()
                    + " at "
                    + spot.place()));
    // The first column of times sets the unit for those of the other models.
    if (builder.unit.isEmpty()) {
      builder.unit =
          clock.isPresent() || (stated.isEmpty() && named.size() > 1)
              ? Optional.of(ChronoUnit.SECONDS)
              : stated.or(() -> named.stream().findFirst());
    }
    if (Stream.concat(named.stream(), stated.stream().filter(unit -> clock.isEmpty()))
        .anyMatch(unit -> !builder.unit.equals(Optional.of(unit)))) {
      builder.notes.add(
          "times in other units are converted to " + Units.name(builder.unit.orElseThrow()));
    }
    List<Series> result = new ArrayList<>();
    for (int i = 0; i < spots.size(); i++) {
      Spot spot = spots.get(i);
      Time first = times.get(i).get(0);
      if (stated.isEmpty()
          && first.unit().isEmpty()
          && first.value().signum() != 0
          && isTime(spot.cell())
          && named.stream().anyMatch(unit -> unit != ChronoUnit.SECONDS)) {
        builder.faults.add(
            spot.place(),
            spot.shown() + " has no unit, where other times have one",
            Offer.timeUnits());
      }
      // Rounding down keeps three thirds of the cycle time within it.
      result.add(
          new Series(
              times.get(i).stream()
                  .map(
                      time ->
                          numbers.tidy(
                              spot,
                              Units.convert(
                                  builder, time.value(), time.unit().or(() -> stated), spot::place),
                              RoundingMode.DOWN))
                  .toList()));
    }
    return result;
  }

  /** Reads a cycle time, or with {@code working} an available time, in the unit of the tasks. */
  public BigDecimal periodTime(Spot spot, String header, boolean working) {
    Time time = read(spot, spot.text(), header, working);
    return numbers.tidy(
        spot,
        Units.convert(
            builder, time.value(), time.unit().or(() -> Label.of(header).unit()), spot::place),
        RoundingMode.UP);
  }

  /** Returns a time in seconds for comparing columns, or NaN; it reports nothing. */
  public double roughly(Cell cell, Label header) {
    double scale = header.unit().map(unit -> Units.seconds(unit).doubleValue()).orElse(1.0);
    Matcher clock = CLOCK.matcher(cell.text());
    return cell.number()
        .or(() -> numeral(cell.text()).map(numeral -> numeral.value('.')))
        .map(value -> value.doubleValue() * scale)
        .orElseGet(() -> clock.matches() ? clockSeconds(clock, false).doubleValue() : Double.NaN);
  }

  private Time read(Spot spot, String text, String header, boolean working) {
    Cell.Kind kind = spot.cell().kind();
    Optional<BigDecimal> stored = numbers.stored(spot, text);
    if (stored.isPresent()) {
      return isClock(spot)
          ? dayFraction(spot, stored.get(), header, working)
          : new Time(stored.get(), unit(spot.cell().unit()));
    }
    if (kind == Cell.Kind.TEXT && text.length() <= FigureLimits.LONGEST) {
      Optional<Numeral> numeral = numeral(text);
      if (numeral.isPresent()) {
        Optional<ChronoUnit> unit = unit(numeral.get().suffix());
        boolean thousands =
            working
                && unit.or(() -> Label.of(header).unit())
                    .filter(ChronoUnit.HOURS::equals)
                    .isEmpty();
        return new Time(numbers.value(spot, numeral.get(), thousands), unit);
      }
      Matcher clock = CLOCK.matcher(Numeral.plain(text));
      // This is how a spreadsheet shows and exports a typed 30:00.
      if (clock.matches()
          && "00".equals(clock.group(3))
          && (clocksShifted || Integer.parseInt(clock.group(1)) >= 24)) {
        return clockTime(spot, clockSeconds(clock, true), true, header, working);
      }
      Optional<BigDecimal> seconds =
          clock.matches()
              ? Optional.of(clockSeconds(clock, meansHours(header + text, working).orElse(working)))
              : compound(text);
      if (seconds.isPresent()) {
        return new Time(seconds.get(), Optional.of(ChronoUnit.SECONDS));
      }
    }
    return new Time(numbers.refuse(spot, "a time"), Optional.empty());
  }

  private Time dayFraction(Spot spot, BigDecimal days, String header, boolean working) {
    BigDecimal seconds = days.multiply(DAY_SECONDS).setScale(3, RoundingMode.HALF_EVEN);
    boolean ambiguous = clocksShifted || spot.cell().kind() == Cell.Kind.CLOCK_HOURS;
    return clockTime(spot, seconds, ambiguous, header, working);
  }

  /** Knows 12:30:00 for a typed 12:30: the user says mm:ss, yet there are hours and no seconds. */
  private boolean areShifted(List<Spot> spots) {
    if (!options.clock().equals(Optional.of(ReadOptions.Clock.MINUTES_SECONDS))) {
      return false;
    }
    List<Long> seconds = new ArrayList<>();
    for (Spot spot : spots) {
      Matcher clock = CLOCK.matcher(spot.text());
      BigDecimal days = spot.cell().number().orElse(BigDecimal.ZERO);
      if (clock.matches() && clock.group(3) != null) {
        seconds.add(clockSeconds(clock, true).longValue());
      } else if (spot.cell().kind() == Cell.Kind.CLOCK || (isClock(spot) && days.intValue() >= 1)) {
        seconds.add(Math.round(days.multiply(DAY_SECONDS).doubleValue()));
      }
    }
    return seconds.stream().allMatch(time -> time % 60 == 0)
        && seconds.stream().anyMatch(time -> time >= 3600);
  }

  /** A spreadsheet takes 1:30 for an hour and a half, which whoever typed it may not have meant. */
  private Time clockTime(
      Spot spot, BigDecimal stored, boolean ambiguous, String header, boolean working) {
    BigDecimal seconds = stored;
    if (ambiguous && seconds.signum() != 0 && seconds.remainder(SIXTY).signum() == 0) {
      Optional<Boolean> hours = meansHours(header, working);
      if (hours.isEmpty()) {
        builder.faults.add(
            spot.place(),
            "the spreadsheet holds hours and minutes here, where minutes and seconds may be meant",
            List.of(
                Offer.of("1:30 is a minute and a half", "--clock", "mm:ss"),
                Offer.of("1:30 is an hour and a half", "--clock", "hh:mm")));
      }
      seconds = hours.orElse(true) ? seconds : seconds.divideToIntegralValue(SIXTY);
    }
    return new Time(seconds, Optional.of(ChronoUnit.SECONDS));
  }

  private Optional<Boolean> meansHours(String header, boolean working) {
    String text = header.toLowerCase(Locale.ROOT);
    if (text.contains("h:m") || text.matches("(?s).*\\d ?h") || working) {
      return Optional.of(
          options
              .clock()
              .filter(clock -> !working)
              .map(ReadOptions.Clock.HOURS_MINUTES::equals)
              .orElse(true));
    }
    return options
        .clock()
        .map(ReadOptions.Clock.HOURS_MINUTES::equals)
        .or(
            () ->
                Optional.of(false)
                    .filter(minutes -> text.contains("m:s") || text.contains("min:s")));
  }

  private static BigDecimal clockSeconds(Matcher clock, boolean hours) {
    int first = Integer.parseInt(clock.group(1));
    if (clock.group(5) != null) {
      first = first % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    BigDecimal value =
        BigDecimal.valueOf(first).multiply(SIXTY).add(new BigDecimal(clock.group(2)));
    if (clock.group(3) != null) {
      value = value.multiply(SIXTY).add(new BigDecimal(clock.group(3)));
    }
    if (clock.group(4) != null) {
      return value.add(new BigDecimal("0." + clock.group(4)));
    }
    return hours && clock.group(3) == null ? value.multiply(SIXTY) : value;
  }

  /** Returns the seconds of the likes of "1 min 30 s", 1'30" and 7h30. */
  private Optional<BigDecimal> compound(String text) {
    String plain = Numeral.plain(text);
    Matcher part = PART.matcher(plain);
    BigDecimal sum = BigDecimal.ZERO;
    Optional<ChronoUnit> next = Optional.empty();
    while (part.find()) {
      Optional<ChronoUnit> unit = part.group(2).isEmpty() ? next : unit(part.group(2));
      if (unit.isEmpty()) {
        break;
      }
      sum =
          sum.add(
              new BigDecimal(part.group(1).replace(',', '.')).multiply(Units.seconds(unit.get())));
      if (part.end() == plain.length()) {
        return Optional.of(sum);
      }
      next =
          unit.filter(last -> last.compareTo(ChronoUnit.SECONDS) > 0)
              .map(last -> last == ChronoUnit.HOURS ? ChronoUnit.MINUTES : ChronoUnit.SECONDS);
    }
    return Optional.empty();
  }

  private Optional<Numeral> numeral(String text) {
    return Numeral.of(text)
        .filter(
            numeral ->
                numeral.prefix().isEmpty()
                    && (numeral.suffix().isEmpty() || unit(numeral.suffix()).isPresent()));
  }

  private Optional<ChronoUnit> unit(String word) {
    return switch (word) {
      case "" -> Optional.empty();
      case "'" -> Optional.of(ChronoUnit.MINUTES);
      case "\"" -> Optional.of(ChronoUnit.SECONDS);
      default ->
          units.computeIfAbsent(
              word,
              key ->
                  Optional.of(Label.of(key.replaceFirst("/.*", "")))
                      .filter(Label::consistsOf)
                      .flatMap(Label::unit));
    };
  }

  private static boolean isClock(Spot spot) {
    Cell.Kind kind = spot.cell().kind();
    return kind == Cell.Kind.CLOCK
        || kind == Cell.Kind.CLOCK_HOURS
        || (spot.text().contains(":") && CLOCK.matcher(spot.text()).matches());
  }
}
