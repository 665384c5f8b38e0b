package dev.reline.internal.formats.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be written. The message names it and says why. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OutputException(Path file, String reason) {
    super("cannot write " + file + ": " + reason);
  }

  public OutputException(Path file, IOException cause) {
    this(file, describe(cause));
    initCause(cause);
  }

  /** Tells whether only the replacing of an existing file failed, as when Excel has it open. */
  boolean isTargetInUse() {
    return getCause() instanceof TemporaryFile.TargetInUseException;
  }

  /** Leaves out the path in the system's message: it is that of a temporary file. */
  private static String describe(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder does not exist, or takes no new files";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
