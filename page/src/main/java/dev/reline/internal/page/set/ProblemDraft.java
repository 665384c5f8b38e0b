package dev.reline.internal.page.set;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reline.internal.formats.json.ProblemJsonReader;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.problem.Entries;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.page.work.Lineage;
import dev.reline.internal.page.work.PlainWords;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlanPaces;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A problem being edited, as the tree of its file. So a key that no field shows passes through
 * unharmed, and the reader's own checks judge the outcome.
 */
public final class ProblemDraft {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private final Work work;
  private final char decimalMark;
  private final ObjectNode root;
  private final List<Integer> origins = new ArrayList<>();
  private final Map<String, String> renamed = new HashMap<>();
  private final Map<String, String> renamedPatterns = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private String timeUnit;
  private String currency;

  /** Takes the point or comma that marks decimals in the user's browser. */
  public ProblemDraft(Work work, char decimalMark) {
    this.work = work;
    this.decimalMark = decimalMark;
    root = treeOf(work.problem());
    IntStream.range(0, work.problem().periods().size()).forEach(origins::add);
    timeUnit = work.context().timeUnit();
    currency = work.context().currency();
  }

  static ObjectNode treeOf(Problem problem) {
    try {
      return (ObjectNode) JSON.readTree(ProblemJsonWriter.toBytes(problem));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the items of a list in the tree; none if it is absent. */
  static Stream<JsonNode> items(JsonNode list) {
    return StreamSupport.stream(list.spliterator(), false);
  }

  /** Sets a key, or removes it if the value is missing. */
  static void put(ObjectNode owner, String key, JsonNode value) {
    if (value.isMissingNode()) {
      owner.remove(key);
    } else {
      owner.set(key, value);
    }
  }

  ObjectNode root() {
    return root;
  }

  /** Returns the problem as it was before this draft. */
  Problem before() {
    return work.problem();
  }

  ObjectNode row(String list, int row) {
    return (ObjectNode) root.path(list).get(row);
  }

  List<ObjectNode> rows(String list) {
    return items(root.path(list)).map(ObjectNode.class::cast).toList();
  }

  List<String> models() {
    return items(root.path("models")).map(JsonNode::asText).toList();
  }

  /** Returns the reader of typed text, in the draft's units. */
  Entries reader() {
    return new Entries(Work.loaded(work.problem(), timeUnit, currency), decimalMark);
  }

  String timeUnit() {
    return timeUnit;
  }

  String currency() {
    return currency;
  }

  void setUnits(String time, String money) {
    if (!time.matches("|ms|s|min|h") || !money.matches("\\P{Cntrl}{0,8}")) {
      throw Refusals.of("a time unit is ms, s, min or h, and a currency has at most 8 characters");
    }
    timeUnit = time;
    currency = money;
  }

  /** Returns, for each period, its index before this draft. Whoever moves periods keeps it true. */
  List<Integer> origins() {
    return origins;
  }

  void noteRenamed(String was, String now) {
    note(renamed, was, now);
  }

  void notePatternRenamed(String was, String now) {
    note(renamedPatterns, was, now);
  }

  private static void note(Map<String, String> renamed, String was, String now) {
    renamed.replaceAll((first, present) -> present.equals(was) ? now : present);
    renamed.putIfAbsent(was, now);
  }

  /** Returns what the user should be told of the edit; it may be added to. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the problem, or throws its faults in the words of the page. */
  public Problem toProblem() {
    ObjectNode file = root.deepCopy();
    file.remove("format");
    PeriodLists.follow(file, origins);
    try {
      return ProblemJsonReader.read(
              new InputFile(Path.of("problem.json"), JSON.writeValueAsBytes(file)))
          .build();
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(
          "", refusal.faults().stream().map(ProblemDraft::reworded).distinct().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the work with this problem; its plan follows the periods and tasks. */
  public Work toWork(PlanCheck checker) {
    Work start =
        work.result()
            .plan()
            .map(plan -> work.withPlan(PlanPaces.renamed(plan, renamedPatterns), checker))
            .orElse(work);
    return start
        .withProblem(toProblem(), new Lineage(origins, renamed), checker)
        .withUnits(timeUnit, currency);
  }

  /** A fault of a whole period, or of the whole load window, speaks of the file's keys. */
  private static Fault reworded(Fault fault) {
    if (fault.place().matches("(.*, )?periods\\[\\d+]")) {
      return new Fault(
          "", "a period needs a cycle time, or both a demand and the time available for it");
    }
    if (fault.place().matches("(.*, )?load(\\.(target|maxExcess|maxSlack))?")) {
      return new Fault(
          "", "the least load may not exceed the greatest, and both lie from 0 to 100 %");
    }
    return new Fault("", PlainWords.of(fault.cause()));
  }
}
