package dev.reline.internal.page.open;

import dev.reline.internal.page.work.Refusals;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A line to try the page with. The build copies the files from {@code instances/examples}.
 *
 * @param files the task file, and then the demand file if there is one
 */
public record Example(String id, String title, String description, List<String> files) {
  public static final List<Example> ALL =
      List.of(
          new Example(
              "desk-lamp",
              "Desk lamp",
              "One product through six months of changing demand.",
              List.of("desk-lamp.xlsx")),
          new Example(
              "e-bike",
              "E-bike",
              "Several models on one line, with second workers and station limits.",
              List.of("e-bike.xlsx")),
          new Example(
              "lawn-mower",
              "Lawn mower",
              "A spring peak, met by overtime, stock and a rebalance.",
              List.of("lawn-mower.xlsx")),
          new Example(
              "polo-shirt",
              "Polo shirt",
              "A sewing line with machine types and several workers at a station.",
              List.of("polo-shirt.xlsx")),
          new Example(
              "two-tables",
              "Two plain tables",
              "The desk lamp as a task list and a demand file, with no costs yet.",
              List.of("desk-lamp-tasks.csv", "desk-lamp-demand.csv")));

  /** Puts an example's files in place of those dropped so far. */
  public static void load(String id, Uploads uploads) {
    Example example =
        ALL.stream()
            .filter(each -> each.id.equals(id))
            .findFirst()
            .orElseThrow(() -> Refusals.of("there is no such example"));
    Stream.of(Uploads.Slot.values()).forEach(uploads::remove);
    for (int i = example.files.size() - 1; i >= 0; i--) {
      String name = example.files.get(i);
      try (InputStream content = Example.class.getResourceAsStream("examples/" + name)) {
        Uploads.Slot slot = i == 0 ? Uploads.Slot.TASKS : Uploads.Slot.DEMAND;
        uploads.put(Optional.of(slot), name, Objects.requireNonNull(content, name), id);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
