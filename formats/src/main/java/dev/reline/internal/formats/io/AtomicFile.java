package dev.reline.internal.formats.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Writes a file whole or not at all. An existing file keeps its permissions, and a symbolic link
 * stays a link: the file that it points to is replaced.
 */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all. Closing the stream is allowed, and not needed. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Replaces or creates the file, or throws {@link OutputException} and leaves it as it was. */
  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  /** Does the same for content too large to hold twice. */
  public static void write(Path file, Content content) {
    write(file, content, file);
  }

  private static void write(Path file, Content content, Path access) {
    // An interrupted solve still writes its plan, but a channel refuses an interrupted thread.
    boolean interrupted = Thread.interrupted();
    try {
      Path target = writableTarget(file);
      if (isDeviceOrPipe(file)) {
        try (OutputStream out =
            new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
          content.writeTo(out);
        }
      } else {
        try (TemporaryFile draft = TemporaryFile.beside(target, access)) {
          content.writeTo(draft.stream());
          draft.publish();
        }
      }
    } catch (IOException e) {
      throw new OutputException(file, e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Copies a file likewise. The copy is no more open to others than the original. */
  static void copy(Path from, Path to) {
    write(to, out -> Files.copy(from, out), from);
  }

  /** Fails as a write would, short of running out of space, and changes nothing. */
  static void probe(Path file) {
    try {
      Path target = writableTarget(file);
      if (!isDeviceOrPipe(file)) {
        TemporaryFile.beside(target, target).close();
      }
    } catch (IOException e) {
      throw new OutputException(file, e);
    }
  }

  /** Follows links, also to a file that does not exist yet. */
  static Path target(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static Path writableTarget(Path file) throws IOException {
    Path target = target(file);
    Path folder = target.getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new OutputException(file, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new OutputException(file, "there is no folder " + folder);
    }
    try {
      if (Files.size(file) >= 0 && !Files.isWritable(file)) {
        throw new OutputException(file, "it is read-only");
      }
      return target;
    } catch (NoSuchFileException e) {
      // Any other failure, such as a name that is too long, would fail the write as well.
      return target;
    }
  }

  private static boolean isDeviceOrPipe(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }
}
