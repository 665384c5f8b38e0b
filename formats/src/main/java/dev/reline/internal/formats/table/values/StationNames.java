package dev.reline.internal.formats.table.values;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Word;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns what a plant calls its stations into numbers from 1. */
public final class StationNames {
  private static final Pattern NUMBERED =
      Pattern.compile("([^\\d]*+)(\\d{1,18})(?:[.,]0+)?(?:\\D{2,}+|\\.)?");
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,6}) ?(?:\\p{Pd}|\\.\\.) ?(\\d{1,6})");
  private static final int SHOWN = 4;

  private final ProblemBuilder builder;

  /** Empty where the stations keep the numbers in their names. */
  private final Map<String, Integer> renumbered = new LinkedHashMap<>();

  /** Learns from today's stations, in the table's order. With {@code literal}, numbers are kept. */
  public StationNames(List<Spot> today, ProblemBuilder builder, boolean literal) {
    this.builder = builder;
    List<String> names =
        new ArrayList<>(
            today.stream()
                .map(Spot::text)
                .distinct()
                .filter(text -> !isNone(text))
                .map(StationNames::key)
                .distinct()
                .toList());
    List<Long> numbers =
        names.stream().flatMap(name -> number(name).stream()).distinct().sorted().toList();
    boolean numbered =
        numbers.size() == names.size()
            || names.stream().filter(name -> name.matches("-?[\\d.,]+")).count() * 2 > names.size();
    // Stations 10, 20, 30 or 101, 102, 103 are three stations.
    boolean coded =
        numbers.size() > 1
            && numbers.size() == names.size()
            && numbers.get(numbers.size() - 1) <= Limits.STATION_NUMBER
            && (numbers.get(0) == 0
                || numbers.get(0) >= 100
                || numbers.get(0) == 10
                || numbers.stream().allMatch(number -> number % 5 == 0));
    if (literal || (numbered && !coded)) {
      return;
    }
    if (numbered) {
      names.sort(Comparator.comparing(name -> number(name).orElse(0L)));
    } else if (names.stream().allMatch(name -> name.matches("(.* )?[a-z]"))) {
      names.sort(Comparator.comparing(name -> name.charAt(name.length() - 1)));
    }
    names.forEach(name -> renumbered.put(name, renumbered.size() + 1));
    builder.notes.add(
        "the stations are numbered from 1 in the order "
            + names.stream().limit(SHOWN).map(Faults::quote).collect(Collectors.joining(", "))
            + (names.size() > SHOWN ? ", ..." : ""));
  }

  /** Reads one station, or none. */
  public OptionalInt station(Spot spot) {
    return isNone(spot.text()) || (renumbered.isEmpty() && spot.text().equals("0"))
        ? OptionalInt.empty()
        : OptionalInt.of(station(spot, spot.text()));
  }

  /** Reads a list of stations, in which 2-4 is a range. */
  public List<Integer> stations(Spot spot) {
    List<Integer> stations = new ArrayList<>();
    if (isNone(spot.text()) || Label.of(spot.text()).is(Word.UNIT_FILLER)) {
      return stations;
    }
    for (String name :
        spot.text()
            .split("[,;|/+&]|(?<=\\d) +(?=\\d)|(?<=\\d)\\.(?=\\d)", Limits.STATION_NUMBER + 1)) {
      Matcher range = RANGE.matcher(name.strip());
      if (range.matches() && station(spot, range.group(1)) < station(spot, range.group(2))) {
        IntStream.rangeClosed(station(spot, range.group(1)), station(spot, range.group(2)))
            .limit(Math.max(0, Limits.STATION_NUMBER + 1 - stations.size()))
            .forEach(stations::add);
      } else if (!name.isBlank()) {
        stations.add(station(spot, name.strip()));
      }
    }
    return stations;
  }

  /** Returns the station of this name, if there can be one; it reports nothing. */
  public OptionalInt find(String name) {
    return lookUp(name).filter(number -> number > 0 && number <= Limits.STATION_NUMBER).stream()
        .mapToInt(Long::intValue)
        .findFirst();
  }

  /** In a table of stations, 10 is also the station that the tasks call ST10. */
  private Optional<Long> lookUp(String name) {
    if (renumbered.isEmpty()) {
      return number(name);
    }
    return Optional.ofNullable(renumbered.get(key(name)))
        .or(
            () ->
                renumbered.entrySet().stream()
                    .filter(
                        entry ->
                            number(name).isPresent() && number(entry.getKey()).equals(number(name)))
                    .map(Map.Entry::getValue)
                    .findFirst())
        .map(Long::valueOf);
  }

  private int station(Spot spot, String name) {
    Optional<Long> number = lookUp(name);
    if (number.isEmpty()
        || spot.cell().kind() == Cell.Kind.ERROR
        || spot.cell().kind() == Cell.Kind.DATE) {
      builder.faults.add(
          spot.place(),
          "expected a station like the others, found " + spot.shown(),
          List.of(Offer.of("Leave today's line out", "--column", "station=none")));
    }
    return FigureLimits.whole(
        BigDecimal.valueOf(number.orElse(1L)), cause -> builder.faults.add(spot.place(), cause));
  }

  private static boolean isNone(String text) {
    return text.chars().noneMatch(Character::isDigit)
        && !text.matches("\\p{L}")
        && TaskIds.isNone(text);
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static Optional<Long> number(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches()
        ? Optional.of(Long.parseLong(numbered.group(2)) * (numbered.group(1).equals("-") ? -1 : 1))
        : Optional.empty();
  }
}
