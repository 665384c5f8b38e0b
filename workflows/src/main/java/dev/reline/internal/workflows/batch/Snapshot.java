package dev.reline.internal.workflows.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What a problem's result depends on, at one moment. If the snapshots before and after a solve are
 * equal, the worker read what they describe.
 *
 * @param content the digest of the problem's file; empty if it cannot be read
 * @param settings the settings, with the digests of the shared files
 * @param modified the dates of all those files, which show an edit that was undone
 */
record Snapshot(String content, BatchSettings settings, List<Long> modified) {
  static Snapshot of(BatchInput input, BatchOptions options) {
    List<Long> modified =
        Stream.concat(Stream.of(input.file()), options.shared().all().stream())
            .map(Snapshot::modified)
            .toList();
    return new Snapshot(Digests.of(input.file()), BatchSettings.of(options), modified);
  }

  private static long modified(Path file) {
    try {
      return Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS);
    } catch (IOException gone) {
      return 0;
    }
  }
}
