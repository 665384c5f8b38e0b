package dev.reline.internal.exact.ortools;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** A folder of unpacked libraries that processes share, and that mends itself after a crash. */
final class NativeCache {
  private NativeCache() {}

  /**
   * Returns a folder under the root that holds the files of a jar's folder, unpacking what lacks.
   */
  static synchronized Path unpack(JarFile jar, String folder, Path root) throws IOException {
    List<JarEntry> entries =
        jar.stream()
            .filter(entry -> entry.getName().startsWith(folder) && !entry.isDirectory())
            .toList();
    long fingerprint = entries.stream().mapToLong(JarEntry::getCrc).reduce(0, (a, b) -> 31 * a + b);
    Path target = root.resolve("ortools-" + Long.toHexString(fingerprint));
    createPrivate(root, target);
    if (entries.stream().allMatch(entry -> isWhole(entry, target))) {
      return target;
    }
    try (FileChannel lock =
        FileChannel.open(
            target.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      // One name for the file being written, so that killed runs leave at most one behind.
      Path part = target.resolve(".part");
      for (JarEntry entry : entries) {
        if (!isWhole(entry, target)) {
          try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
            Files.move(part, file(entry, target), StandardCopyOption.ATOMIC_MOVE);
          } finally {
            Files.deleteIfExists(part);
          }
        }
      }
    }
    return target;
  }

  /** Code is loaded from the folder, so one that another user could have filled is refused. */
  private static void createPrivate(Path root, Path target) throws IOException {
    if (!root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectories(target);
      return;
    }
    Files.createDirectories(
        target, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    // The owner of a new file is this user, also where the user has no name.
    Path probe = Files.createTempFile(target, ".owner", "");
    try {
      for (Path folder : List.of(root, target)) {
        if (!Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(probe))
            || Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_WRITE)) {
          throw new IOException("other users can write to it");
        }
      }
    } finally {
      Files.delete(probe);
    }
  }

  private static boolean isWhole(JarEntry entry, Path target) {
    return file(entry, target).toFile().length() == entry.getSize();
  }

  private static Path file(JarEntry entry, Path target) {
    return target.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
  }
}
