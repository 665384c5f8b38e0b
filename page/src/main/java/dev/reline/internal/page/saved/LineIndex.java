package dev.reline.internal.page.saved;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.SolveFinding;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code page.json}. Problems and plans are named by their digests in the {@link
 * Archive}. Replacing this one file makes a change, so a crash leaves all of it or none.
 *
 * @param origin the digest of the problem as it was first opened
 * @param undo the latest first; {@code redo} likewise
 */
record LineIndex(
    int format, String name, String origin, State now, List<Step> undo, List<Step> redo) {
  static final String FILE = "page.json";
  static final int FORMAT = 2;
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL, Nulls.FAIL))
          .build();

  /** A {@link PlannedLine}. */
  record State(String inView, List<Named> scenarios) {}

  /** A {@link Scenario}. */
  record Named(String id, String name, Kept work) {}

  /** The state that lies before or after an action. */
  record Step(String action, State state) {}

  /**
   * A {@link Work}.
   *
   * @param plan empty if there is none
   * @param warnings those of the reader, which the report repeats
   * @param proven the digests of the problem and rules for which bound, myopic cost and finding
   *     hold
   */
  record Kept(
      String problem,
      String plan,
      String proven,
      @JsonSetter(nulls = Nulls.SET) @Nullable BigDecimal bound,
      @JsonSetter(nulls = Nulls.SET) @Nullable MyopicCost myopic,
      @JsonSetter(nulls = Nulls.SET) @Nullable Found finding,
      String timeUnit,
      String currency,
      int frozen,
      Map<String, List<Integer>> beforePins,
      List<String> warnings) {
    Kept withFiles(String otherProblem, String otherPlan) {
      return new Kept(
          otherProblem,
          otherPlan,
          proven,
          bound,
          myopic,
          finding,
          timeUnit,
          currency,
          frozen,
          beforePins,
          warnings);
    }

    Stream<String> digests() {
      return Stream.concat(
          Stream.of(problem, plan),
          Stream.ofNullable(finding)
              .flatMap(found -> found.fixes().stream())
              .map(Advised::problem));
    }
  }

  /** A {@link SolveFinding}. */
  record Found(SolveFinding.Kind kind, String reason, List<Advised> fixes, List<String> notes) {}

  /** A {@link SolveFinding.Fix}. */
  record Advised(String advice, String problem) {}

  /** What every format has. */
  record Head(String name, String origin) {}

  /** Returns the head of a folder's index, unless the folder is not one of ours. */
  static Optional<Head> head(Path folder) {
    try {
      return Optional.ofNullable(JSON.readValue(folder.resolve(FILE).toFile(), Head.class));
    } catch (IOException absentOrForeign) {
      return Optional.empty();
    }
  }

  /** Reads an index; empty if it is in the first format, which states no number. */
  static Optional<LineIndex> read(Path folder) {
    Path file = folder.resolve(FILE);
    try {
      int format = JSON.readTree(file.toFile()).path("format").asInt(1);
      if (format > FORMAT) {
        throw Refusals.of("a later Reline saved " + folder + "; upgrade Reline");
      }
      return format == 1
          ? Optional.empty()
          : Optional.of(JSON.readValue(file.toFile(), LineIndex.class));
    } catch (IOException e) {
      throw Refusals.of(file + " is damaged; the problem and plan beside it can be opened anew");
    }
  }

  /** Returns when the folder was last saved, in milliseconds since 1970. */
  static long savedAt(Path folder) {
    return folder.resolve(FILE).toFile().lastModified();
  }

  void write(Path folder) {
    AtomicFile.write(folder.resolve(FILE), out -> JSON.writeValue(out, this));
  }

  /** Returns the digests of all that any of its states holds. */
  Set<String> digests() {
    return Stream.concat(
            Stream.of(now), Stream.concat(undo.stream(), redo.stream()).map(Step::state))
        .flatMap(state -> state.scenarios().stream())
        .flatMap(scenario -> scenario.work().digests())
        .collect(Collectors.toSet());
  }
}
