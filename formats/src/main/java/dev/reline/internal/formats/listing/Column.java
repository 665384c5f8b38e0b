package dev.reline.internal.formats.listing;

import dev.reline.internal.formats.report.Html;
import java.util.Optional;
import java.util.function.Function;

/**
 * A column of a {@link Listing}. Scripts get its exact value under its key, and people get its
 * wording under its heading. An empty key or heading hides it from that reader.
 *
 * @param figures whether it is aligned right
 * @param value a number, a truth value, text, or nothing
 * @param markup the wording as a page shows it
 */
public record Column<T>(
    String key,
    String heading,
    boolean figures,
    Function<T, Optional<?>> value,
    Function<T, String> wording,
    Function<T, Html> markup) {
  /** What people read where there is no value. */
  public static final String NONE = "-";

  /** Returns a column for scripts that always has a value. */
  public static <T> Column<T> field(String key, Function<T, ?> value) {
    return optionalField(key, row -> Optional.of(value.apply(row)));
  }

  /** Returns a column for scripts: an empty cell or a null where it has no value. */
  public static <T> Column<T> optionalField(String key, Function<T, Optional<?>> value) {
    return Column.<T>of(key, "", false, value, row -> "");
  }

  /** Returns a column of text, the same for scripts and people. */
  public static <T> Column<T> text(String key, String heading, Function<T, ?> value) {
    return Column.<T>of(
        key,
        heading,
        false,
        row -> Optional.of(value.apply(row)),
        row -> value.apply(row).toString());
  }

  /** Returns a column of whole numbers, or of figures that are already worded. */
  public static <T> Column<T> figure(String key, String heading, Function<T, ?> value) {
    Column<T> text = text(key, heading, value);
    return of(key, heading, true, text.value, text.wording);
  }

  /** Returns a column of figures that may be missing, and that people read in this format. */
  public static <T, V> Column<T> figure(
      String key, String heading, Function<T, Optional<V>> value, Function<V, String> format) {
    return Column.<T>of(
        key, heading, true, value::apply, row -> value.apply(row).map(format).orElse(NONE));
  }

  /** Returns a column for pages. */
  public static <T> Column<T> markup(String heading, Function<T, Html> markup) {
    return new Column<>("", heading, false, row -> Optional.empty(), row -> "", markup);
  }

  /** Returns this column with a wording that depends on more than its value. */
  public Column<T> worded(Function<T, String> other) {
    return of(key, heading, figures, value, other);
  }

  private static <T> Column<T> of(
      String key,
      String heading,
      boolean figures,
      Function<T, Optional<?>> value,
      Function<T, String> wording) {
    return new Column<>(key, heading, figures, value, wording, row -> Html.of(wording.apply(row)));
  }
}
