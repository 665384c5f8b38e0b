package dev.reline.internal.formats.table.grid;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the ISO 8601 dates, times and durations of strict xlsx and of ods as counts of days. */
final class IsoTimes {
  private static final String FIGURE = "(\\d{1,9}(?:\\.\\d+)?)";
  private static final Pattern MOMENT =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)?T?(?:(\\d{1,5}):(\\d\\d?)(?::"
              + FIGURE
              + ")?)?(?:Z|[+-]\\d\\d:\\d\\d)?");
  private static final Pattern DURATION =
      Pattern.compile("-?P(?:#D)?T?(?:#H)?(?:#M)?(?:#S)?".replace("#", FIGURE));
  private static final double DAY_SECONDS = 86_400;

  private IsoTimes() {}

  /** Returns a number cell; where its style shows no date or clock, the text decides which. */
  static StoredCell read(String text, NumberStyle style, LocalDate dayZero) {
    Matcher duration = DURATION.matcher(text);
    Matcher moment = MOMENT.matcher(text);
    double days;
    if (duration.matches()) {
      days = (text.startsWith("-") ? -1 : 1) * (figure(duration, 1) + partOfDay(duration));
    } else if (moment.matches()) {
      days = day(moment.group(1), style, dayZero) + partOfDay(moment);
    } else {
      return StoredCell.of(StoredCell.Type.TEXT, text);
    }
    NumberStyle implied = duration.matches() ? NumberStyle.SECONDS : NumberStyle.DATE;
    return StoredCell.number(
        Double.toString(days), style.display() == NumberStyle.Display.PLAIN ? implied : style);
  }

  private static long day(@Nullable String date, NumberStyle style, LocalDate dayZero) {
    // Programs differ in the day that they put before a bare time.
    if (date == null
        || date.equals("1900-01-00")
        || date.equals("1899-12-30")
        || (date.equals("1899-12-31") && !style.equals(NumberStyle.ELAPSED))) {
      return 0;
    }
    return ChronoUnit.DAYS.between(dayZero, LocalDate.parse(date));
  }

  private static double partOfDay(Matcher time) {
    return (figure(time, 2) * 3600 + figure(time, 3) * 60 + figure(time, 4)) / DAY_SECONDS;
  }

  private static double figure(Matcher time, int group) {
    return time.group(group) == null ? 0 : Double.parseDouble(time.group(group));
  }
}
