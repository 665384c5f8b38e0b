package dev.reline.internal.formats.table.grid;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip archive of an xlsx or ods workbook, which is measured before any of it is parsed. */
final class WorkbookArchive implements AutoCloseable {
  private static final int PARTS = 10_000;

  private final InputFile file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  WorkbookArchive(InputFile file) throws IOException {
    this.file = file;
    zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
            .get();
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    SheetBuilder.require(file, entries.size(), PARTS, "parts");
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      parts.put(key(entry.getName()), entry);
      // The size that an archive states may be false.
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = 0; count >= 0; count = in.read(buffer)) {
          size += count;
          if (Math.max(size, entry.getSize()) > Limits.UNPACKED_WORKBOOK_BYTES) {
            throw file.refusal(
                "",
                "the workbook is over the limit of "
                    + (Limits.UNPACKED_WORKBOOK_BYTES >> 20)
                    + " MB unpacked");
          }
        }
      }
    }
  }

  /** Returns the one spelling of a part's name. */
  static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  XmlPart open(String name) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = parts.get(key(name));
    if (entry == null) {
      throw new IOException("a part is missing");
    }
    return new XmlPart(file, zip.getInputStream(entry));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
