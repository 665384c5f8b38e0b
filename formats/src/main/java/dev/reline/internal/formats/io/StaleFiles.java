package dev.reline.internal.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Keeps a file that is about to be replaced as {@code NAME.stale.EXT}, in place of any before. */
public final class StaleFiles {
  /** The part of a workbook that holds the time of writing. */
  private static final String TIME_STAMPS = "docProps/core.xml";

  private StaleFiles() {}

  /** Returns {@code plan.stale.json} for {@code plan.json}. */
  public static Path nameOf(Path file) {
    return Outputs.marked(file, "stale");
  }

  /** Copies the file, if there is one, with its permissions, and returns the copy. */
  public static Optional<Path> keep(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    Path stale = nameOf(file);
    AtomicFile.copy(file, stale);
    return Optional.of(stale);
  }

  /** Renames the file, if there is one, and returns its new name. */
  public static Optional<Path> setAside(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    Path stale = nameOf(file);
    try {
      return Optional.of(Files.move(file, stale, StandardCopyOption.ATOMIC_MOVE));
    } catch (IOException e) {
      throw new OutputException(stale, e);
    }
  }

  /** Writes a file atomically. An earlier one that differs is kept first, and its copy returned. */
  public static Optional<Path> replace(Path file, byte[] content) {
    AtomicFile.probe(file);
    Optional<Path> kept =
        Files.isRegularFile(file) && !holds(file, content) ? keep(file) : Optional.empty();
    AtomicFile.write(file, content);
    return kept;
  }

  /** Returns what to tell the user of a file that was kept. */
  public static String note(Path file) {
    return "the earlier " + file + " is kept as " + nameOf(file);
  }

  private static boolean holds(Path file, byte[] content) {
    try (InputStream in = Files.newInputStream(file)) {
      return Outputs.extension(file).equals("xlsx")
          ? sameParts(file, content)
          : Arrays.equals(in.readNBytes(content.length + 1), content);
    } catch (IOException | IllegalArgumentException unreadable) {
      return false;
    }
  }

  /** Reads by the directory, since the JDK's stream refuses the sizes in our own workbooks. */
  private static boolean sameParts(Path file, byte[] content) throws IOException {
    try (ZipFile earlier = ZipFile.builder().setPath(file).get();
        ZipFile later =
            ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
      List<ZipArchiveEntry> parts = Collections.list(later.getEntries());
      for (ZipArchiveEntry part : parts) {
        ZipArchiveEntry old = earlier.getEntry(part.getName());
        if (old == null) {
          return false;
        }
        try (InputStream was = earlier.getInputStream(old);
            InputStream is = later.getInputStream(part)) {
          byte[] bytes = is.readAllBytes();
          if (!part.getName().equals(TIME_STAMPS)
              && !Arrays.equals(was.readNBytes(bytes.length + 1), bytes)) {
            return false;
          }
        }
      }
      return parts.size() == Collections.list(earlier.getEntries()).size();
    }
  }
}
