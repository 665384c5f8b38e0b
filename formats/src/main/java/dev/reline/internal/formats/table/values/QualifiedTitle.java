package dev.reline.internal.formats.table.values;

import java.util.Arrays;
import java.util.Optional;

/** The titles, such as "Time: Lux", under which our own workbook keeps figures by name. */
public enum QualifiedTitle {
  TIME("Time"),
  USES("Uses"),
  ATTRIBUTE("Attribute"),
  DEMAND("Demand"),
  MIX("Mix");

  private final String prefix;

  QualifiedTitle(String word) {
    prefix = word + ": ";
  }

  /** Returns the title of a model's, a limit's or an attribute's column. */
  public String of(String name) {
    return prefix + Quoting.entry(name);
  }

  /** Returns the name in a title of this kind. */
  public Optional<String> name(String title) {
    return title.startsWith(prefix)
        ? Optional.of(Quoting.unquote(title.substring(prefix.length()).strip()))
        : Optional.empty();
  }

  public static boolean isOne(String title) {
    return Arrays.stream(values()).anyMatch(kind -> title.startsWith(kind.prefix));
  }
}
