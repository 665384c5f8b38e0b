package dev.reline.internal.workflows.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A shard's claim on a batch folder: the operating system's lock on the shard's range of one empty
 * file. Batches exclude each other exactly where their shards overlap, and a lock ends with its
 * process.
 */
final class FolderLock implements AutoCloseable {
  /**
   * One channel for each file: on POSIX, closing any channel drops all the process's locks on it.
   */
  private static final Map<Path, Shared> OPEN = new HashMap<>();

  private final Path file;
  private final Shared shared;
  private @Nullable FileLock held;

  private static final class Shared {
    final FileChannel channel;
    int users;

    Shared(FileChannel channel) {
      this.channel = channel;
    }
  }

  /** Opens the lock file, and locks nothing yet. */
  FolderLock(Path folder) throws IOException {
    file = folder.toRealPath().resolve("lock");
    synchronized (OPEN) {
      Shared open = OPEN.get(file);
      if (open == null) {
        open =
            new Shared(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        OPEN.put(file, open);
      }
      open.users++;
      shared = open;
    }
  }

  boolean tryAcquire(Shard shard) throws IOException {
    try {
      held = shared.channel.tryLock(shard.from(), shard.to() - shard.from(), false);
      return held != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (OPEN) {
      if (--shared.users == 0) {
        OPEN.remove(file);
        shared.channel.close();
      } else if (held != null) {
        held.release();
      }
    }
  }
}
