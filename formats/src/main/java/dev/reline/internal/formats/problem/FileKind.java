package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.problem.salbp.AlbReader;
import dev.reline.internal.formats.problem.salbp.In2Reader;
import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.read.ReadOptions;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The kinds of problem file. */
enum FileKind {
  JSON,
  ALB,
  IN2,
  TABLE;

  /** Knows a file by its content, and where that is no known kind's, by its name. */
  static FileKind of(InputFile file, ReadOptions options) {
    if (Grids.isWorkbook(file)) {
      return TABLE;
    }
    String head = file.head(charset(file, options)).stripLeading();
    if (head.startsWith("{")) {
      return JSON;
    }
    if (AlbReader.recognises(head)) {
      return ALB;
    }
    if (In2Reader.recognises(head)
        && (file.hasExtension("in2")
            || In2Reader.countsItsTimes(head, file.bytes().length < InputFile.HEAD_BYTES))) {
      return IN2;
    }
    OtherFormats.refuse(file, head);
    boolean table =
        head.lines().limit(3).filter(line -> line.matches("[\"\\p{L}][^{\\[]*[,;\\t].*")).count()
                > 0
            && head.indexOf('{') < 0;
    if (file.hasExtension("json") && !table) {
      return JSON;
    }
    return file.hasExtension("alb") && head.startsWith("<")
        ? ALB
        : file.hasExtension("in2") && !table ? IN2 : TABLE;
  }

  /** Returns an encoding that serves wherever only digits and tags matter. */
  static Charset charset(InputFile file, ReadOptions options) {
    return options.encoding().or(() -> Encodings.unicode(file)).orElse(StandardCharsets.ISO_8859_1);
  }
}
