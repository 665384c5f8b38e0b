package dev.reline.internal.formats.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Keeps a file that is about to be replaced as {@code NAME.stale.EXT}, in place of any before. */
public final class StaleFiles {
  /** The part of a workbook that holds the time of writing. */
  private static final String TIME_STAMPS = "docProps/core.xml";

  private StaleFiles() {}

  /** Returns {@code plan.stale.json} for {@code plan.json}. */
  public static Path nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return file.resolveSibling(
        dot <= 0 ? name + ".stale" : name.substring(0, dot) + ".stale" + name.substring(dot));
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
          ? sameParts(new ZipInputStream(in), new ZipInputStream(new ByteArrayInputStream(content)))
          : Arrays.equals(in.readNBytes(content.length + 1), content);
    } catch (IOException | IllegalArgumentException unreadable) {
      return false;
    }
  }

  private static boolean sameParts(ZipInputStream earlier, ZipInputStream later)
      throws IOException {
    try (earlier;
        later) {
      int parts = 0;
      for (ZipEntry part = later.getNextEntry(); part != null; part = later.getNextEntry()) {
        ZipEntry old = earlier.getNextEntry();
        byte[] bytes = later.readAllBytes();
        if (old == null
            || !old.getName().equals(part.getName())
            || (!part.getName().equals(TIME_STAMPS)
                && !Arrays.equals(earlier.readNBytes(bytes.length + 1), bytes))) {
          return false;
        }
        parts++;
      }
      return parts > 0 && earlier.getNextEntry() == null;
    }
  }
}
