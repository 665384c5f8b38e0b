package dev.reline.internal.formats.listing;

import dev.reline.internal.formats.plan.PagedSheetWriter;
import dev.reline.internal.formats.plan.PagedSheetWriter.SheetColumn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;

/** Listings as the sheets of a workbook, with their figures as numbers. */
public final class ListingWorkbook {
  private static final int LEAST_WIDTH = 12;
  private static final int MOST_WIDTH = 160;

  /** A sheet, whose name is a literal. */
  public record Part(String name, Listing<?> listing) {}

  private ListingWorkbook() {}

  public static byte[] toBytes(List<Part> parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Reline", "1.0")) {
      for (Part part : parts) {
        write(book, part.name, part.listing);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static <T> void write(Workbook book, String name, Listing<T> listing) throws IOException {
    PagedSheetWriter sheet =
        new PagedSheetWriter(
            book,
            name,
            listing.shown.stream().map(column -> heading(column, listing.items)).toList());
    for (T item : listing.items) {
      sheet.row(
          listing.shown.stream()
              .map(
                  column ->
                      column
                          .value()
                          .apply(item)
                          .<Object>map(value -> value)
                          .filter(Number.class::isInstance)
                          .orElseGet(() -> column.wording().apply(item)))
              .toList());
    }
    sheet.finish();
  }

  private static <T> SheetColumn heading(Column<T> column, List<T> items) {
    int longest =
        items.stream()
            .map(column.wording())
            .mapToInt(String::length)
            .reduce(column.heading().length(), Math::max);
    return new SheetColumn(
        column.heading(),
        Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, longest + 5)),
        column.figures() ? PagedSheetWriter.GENERAL : PagedSheetWriter.TEXT);
  }
}
