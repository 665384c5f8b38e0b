package dev.reline.internal.workflows.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reline.internal.workflows.folder.FileNames;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One problem file of a batch.
 *
 * @param file where it is
 * @param name what its outputs are called; unique in the batch, also where case is ignored
 */
record BatchInput(Path file, String name) {
  /** Leaves room for the longest suffix within the 255 bytes that a file name may have. */
  private static final int LONGEST_NAME_BYTES = 200;

  private static final int SHORTENED_LETTERS = 45;

  /**
   * Names files by their stems; those that share one by their whole names; failing that, with a
   * digest.
   */
  static List<BatchInput> named(List<Path> files) {
    List<BatchInput> inputs =
        files.stream()
            .map(file -> new BatchInput(file, FileNames.stem(FileNames.of(file))))
            .toList();
    return renameClashes(renameClashes(inputs, BatchInput::fileName), BatchInput::digestName);
  }

  String fileName() {
    return FileNames.of(file);
  }

  private static List<BatchInput> renameClashes(
      List<BatchInput> inputs, Function<BatchInput, String> rename) {
    Map<String, Long> uses =
        inputs.stream().collect(Collectors.groupingBy(BatchInput::folded, Collectors.counting()));
    return inputs.stream()
        .map(
            input ->
                uses.getOrDefault(input.folded(), 0L) > 1
                        || input.name.getBytes(UTF_8).length > LONGEST_NAME_BYTES
                    ? new BatchInput(input.file, rename.apply(input))
                    : input)
        .toList();
  }

  private String folded() {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private String digestName() {
    String path = file.toUri().getRawPath();
    int[] start = name.codePoints().limit(SHORTENED_LETTERS).toArray();
    return new String(start, 0, start.length)
        + "~"
        + Digests.of(path.substring(path.lastIndexOf('/') + 1)).substring(0, 8);
  }
}
