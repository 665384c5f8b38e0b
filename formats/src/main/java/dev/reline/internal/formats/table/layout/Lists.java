package dev.reline.internal.formats.table.layout;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The few questions that the reader asks of every list of rows, columns or cells. */
public final class Lists {
  private static final int SHOWN = 12;

  private Lists() {}

  public static <T> boolean any(Collection<T> items, Predicate<? super T> test) {
    return items.stream().anyMatch(test);
  }

  public static <T> boolean all(Collection<T> items, Predicate<? super T> test) {
    return items.stream().allMatch(test);
  }

  public static <T> int count(Collection<T> items, Predicate<? super T> test) {
    return (int) items.stream().filter(test).count();
  }

  public static <T> List<T> where(Collection<T> items, Predicate<? super T> test) {
    return items.stream().filter(test).toList();
  }

  public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> test) {
    return items.stream().filter(test).findFirst();
  }

  public static <T, R> List<R> map(Collection<T> items, Function<? super T, R> part) {
    return items.stream().map(part).toList();
  }

  public static <T> List<T> head(List<T> items, int size) {
    return items.subList(0, Math.min(size, items.size()));
  }

  public static List<Integer> indices(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  /** Tells whether the items differ in a part. */
  public static <T> boolean varies(Collection<T> items, Function<? super T, ?> part) {
    return items.stream().map(part).distinct().limit(2).count() > 1;
  }

  /** Joins the first few items for a message, and counts the others. */
  public static <T> String joined(List<T> items, Function<? super T, String> name, String joiner) {
    String more = items.size() > SHOWN ? " and " + (items.size() - SHOWN) + " more" : "";
    return String.join(joiner, map(head(items, SHOWN), name)) + more;
  }
}
