package dev.reline.internal.formats.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/**
 * A hidden file that becomes its target by one rename. Its writer holds a lock on it, which the
 * system drops when the process dies, so the next writer can tell a leftover and remove it.
 */
final class TemporaryFile implements Closeable {
  private static final Pattern NAME = Pattern.compile("\\.reline-[0-9a-f]+-[0-9a-f]+\\.tmp");

  /** Marks this process's drafts. It never opens them twice: closing would drop the lock. */
  private static final String OWN =
      ".reline-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";

  private static final AtomicLong COUNT = new AtomicLong();

  /** An empty draft younger than this may be one whose writer is about to lock it. */
  private static final long UNLOCKED_MILLIS = 60_000;

  private static final int ATTEMPTS = 6;
  private static final long PAUSE_NANOS = 100_000_000;

  private final Path target;
  private final Path path;
  private final FileChannel channel;
  private final OutputStream stream;

  private TemporaryFile(Path target) throws IOException {
    this.target = target;
    path = target.resolveSibling(OWN + Long.toHexString(COUNT.incrementAndGet()) + ".tmp");
    channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    stream =
        new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }

  /** The file takes the permissions and the owner of {@code access}, if that exists. */
  static TemporaryFile beside(Path target, Path access) throws IOException {
    removeLeftovers(Objects.requireNonNull(target.getParent()));
    TemporaryFile draft = new TemporaryFile(target);
    attempt(draft.channel::lock);
    attempt(() -> draft.copyAccess(access));
    return draft;
  }

  OutputStream stream() {
    return stream;
  }

  /** Tries for a moment, since on Windows a virus scanner or a preview may hold the target. */
  void publish() throws IOException {
    stream.flush();
    channel.force(false);
    for (int attempt = 1; ; attempt++) {
      try {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException refused) {
        if (!Files.exists(target)) {
          throw refused;
        }
        if (attempt == ATTEMPTS) {
          throw new TargetInUseException(refused);
        }
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  /** The new content was complete, but the system would not let it replace the old. */
  static final class TargetInUseException extends IOException {
    private static final long serialVersionUID = 1;

    TargetInUseException(IOException cause) {
      super("it cannot be replaced; another program may have it open", cause);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
    }
  }

  private void copyAccess(Path access) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (view != null && Files.exists(access)) {
      PosixFileAttributes old = Files.readAttributes(access, PosixFileAttributes.class);
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    }
  }

  private static void removeLeftovers(Path folder) {
    attempt(
        () -> {
          try (DirectoryStream<Path> drafts =
              Files.newDirectoryStream(folder, TemporaryFile::isForeign)) {
            for (Path draft : drafts) {
              attempt(() -> removeIfAbandoned(draft));
            }
          }
        });
  }

  private static boolean isForeign(Path file) {
    String name = String.valueOf(file.getFileName());
    return NAME.matcher(name).matches() && !name.startsWith(OWN);
  }

  private static void removeIfAbandoned(Path draft) throws IOException {
    BasicFileAttributes file =
        Files.readAttributes(draft, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    long age = System.currentTimeMillis() - file.lastModifiedTime().toMillis();
    if (file.isRegularFile() && (file.size() > 0 || age > UNLOCKED_MILLIS)) {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        if (channel.tryLock() != null) {
          Files.delete(draft);
        }
      }
    }
  }

  private interface Step {
    void run() throws IOException;
  }

  private static void attempt(Step step) {
    try {
      step.run();
    } catch (IOException | DirectoryIteratorException | OverlappingFileLockException ignored) {
      // Some file systems have no locks or owners, and the write is sound without them.
    }
  }
}
