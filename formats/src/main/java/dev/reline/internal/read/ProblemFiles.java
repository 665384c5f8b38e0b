package dev.reline.internal.read;

import dev.reline.internal.json.ProblemJsonReader;
import dev.reline.internal.json.ProblemJsonWriter;
import dev.reline.internal.read.draft.Draft;
import dev.reline.internal.read.draft.Overrides;
import dev.reline.internal.read.salbp.AlbReader;
import dev.reline.internal.read.salbp.In2Reader;
import dev.reline.internal.read.source.Encodings;
import dev.reline.internal.read.source.InputFile;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads and writes problems. A file's kind is known by its content first, and then by its name. */
public final class ProblemFiles {
  private ProblemFiles() {}

  /** Reads a problem, or throws an {@link InvalidInputException} with all its faults. */
  public static Loaded read(Path path, ReadOptions options) {
    Draft draft = draft(InputFile.read(path), options);
    if (!options.cycleTimes().isEmpty()) {
      draft.periods.clear();
      options.cycleTimes().forEach(time -> draft.periods.add(Period.of(CycleTime.of(time))));
    }
    Overrides.apply(options, draft);
    if (!draft.costsStated) {
      draft.costs = Costs.STATION_COUNT;
      draft.notes.add("no costs are given, so the number of stations is minimised (wage 1)");
    }
    return new Loaded(draft.build(), draft.notes, draft.warnings);
  }

  /** Reads the periods of a problem file. */
  public static List<Period> readForecast(Path path, ReadOptions options) {
    return read(path, options).problem().periods();
  }

  /** Returns the content of a problem file of the kind that the path's extension names. */
  public static byte[] toBytes(Problem problem, Path byExtension) {
    if (byExtension.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return ProblemJsonWriter.toBytes(problem);
    }
    throw new InvalidInputException(byExtension.toString(), "", "a problem is written as .json");
  }

  private static Draft draft(InputFile file, ReadOptions options) {
    Charset charset =
        options.encoding().or(() -> Encodings.unicode(file)).orElse(StandardCharsets.ISO_8859_1);
    String head = file.head(charset);
    if (AlbReader.recognises(head) && !head.stripLeading().startsWith("{")) {
      return AlbReader.read(file, charset, options);
    }
    return In2Reader.recognises(head)
        ? In2Reader.read(file, charset, options)
        : ProblemJsonReader.read(file);
  }
}
