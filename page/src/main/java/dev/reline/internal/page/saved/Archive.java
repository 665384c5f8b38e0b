package dev.reline.internal.page.saved;

import dev.reline.Reline;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.Lineage;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Scenario;
import dev.reline.internal.page.work.SolveFinding;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.result.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * The problems and plans of every state of a line, each once, in files named by their digests. They
 * are ordinary problem and plan files, and never change.
 */
public final class Archive {
  private final Path folder;
  private final Judge judge;

  /** The works of the present state, which need no reading and no writing. */
  private Map<LineIndex.Kept, Work> atHand = Map.of();

  /**
   * What checks a plan as it is read.
   *
   * @param rulesDigest changes whenever the plant's rules do
   */
  public record Judge(PlanCheck checker, String rulesDigest) {}

  Archive(Path lineFolder, Judge judge) {
    this.folder = lineFolder.resolve("history");
    this.judge = judge;
  }

  static String digest(byte[] bytes) {
    return UUID.nameUUIDFromBytes(bytes).toString();
  }

  boolean holds(String digest) {
    return Files.exists(file(digest));
  }

  Path file(String digest) {
    if (!digest.matches("[0-9a-f-]*")) {
      throw Refusals.of(folder.resolveSibling(LineIndex.FILE) + " is damaged");
    }
    return folder.resolve(digest + ".json");
  }

  /** Keeps a file's content, and returns its digest. */
  String put(byte[] content) {
    String digest = digest(content);
    if (!holds(digest)) {
      Folders.ensure(folder);
      AtomicFile.write(file(digest), content);
    }
    return digest;
  }

  LineIndex.State save(PlannedLine line) {
    return new LineIndex.State(
        line.inView(),
        line.scenarios().stream()
            .map(each -> new LineIndex.Named(each.id(), each.name(), save(each.work())))
            .toList());
  }

  PlannedLine load(LineIndex.State state) {
    return new PlannedLine(
        state.scenarios().stream()
            .map(each -> new Scenario(each.id(), each.name(), load(each.work())))
            .toList(),
        state.inView());
  }

  /** Notes which state is the present one, and removes the files that no state holds. */
  void settle(LineIndex index, PlannedLine line) {
    atHand = new HashMap<>();
    index
        .now()
        .scenarios()
        .forEach(each -> atHand.put(each.work(), line.scenario(each.id()).work()));
    Set<String> held = index.digests();
    for (Path file : Folders.list(folder)) {
      String name = String.valueOf(file.getFileName());
      if (name.matches("[0-9a-f-]{36}\\.json") && !held.contains(name.replace(".json", ""))) {
        Folders.discard(file);
      }
    }
  }

  Work load(LineIndex.Kept kept) {
    Work known = atHand.get(kept);
    if (known != null) {
      return known;
    }
    Problem problem = problem(kept.problem());
    boolean trusted = kept.proven().equals(kept.problem() + judge.rulesDigest());
    StoredPlan stored =
        kept.plan().isEmpty()
            ? StoredPlan.of(new Plan(List.of()))
            : PlanFiles.read(file(kept.plan()));
    ReportContext context =
        new ReportContext(
                kept.timeUnit(),
                kept.currency(),
                Optional.ofNullable(trusted ? kept.myopic() : null))
            .withAlternatives(trusted ? stored.alternatives() : List.of())
            .withWarnings(kept.warnings());
    Result result = Work.of(problem, context).result();
    Plan plan = stored.plan();
    int periods = plan.periods().isEmpty() ? 0 : problem.periods().size();
    if (periods > 0) {
      Plan fitted = Lineage.byPlace(plan.periods().size(), periods).carry(plan, problem);
      result =
          Work.bounded(
              problem,
              judge.checker().check(problem, fitted),
              Optional.ofNullable(trusted ? kept.bound() : null));
    }
    return new Work(
        result,
        context,
        kept.beforePins(),
        Math.min(kept.frozen(), periods),
        Optional.ofNullable(trusted ? kept.finding() : null).map(this::load));
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two long plans takes as long as writing one.
  private LineIndex.Kept save(Work work) {
    String problem = "";
    for (Map.Entry<LineIndex.Kept, Work> known : atHand.entrySet()) {
      if (known.getValue() == work) {
        return known.getKey();
      }
      problem = known.getValue().problem() == work.problem() ? known.getKey().problem() : problem;
    }
    problem = problem.isEmpty() ? put(ProblemJsonWriter.toBytes(work.problem())) : problem;
    return new LineIndex.Kept(
        problem,
        work.result().plan().isEmpty() ? "" : put(work.planFile("json", "")),
        problem + judge.rulesDigest(),
        work.result().lowerBound().orElse(null),
        work.context().myopic().orElse(null),
        work.finding().map(this::save).orElse(null),
        work.context().timeUnit(),
        work.context().currency(),
        work.frozen(),
        work.beforePins(),
        work.context().warnings());
  }

  private LineIndex.Found save(SolveFinding finding) {
    List<LineIndex.Advised> fixes =
        finding.fixes().stream()
            .map(
                fix ->
                    new LineIndex.Advised(
                        fix.advice(), put(ProblemJsonWriter.toBytes(fix.changed()))))
            .toList();
    return new LineIndex.Found(finding.kind(), finding.reason(), fixes, finding.notes());
  }

  private SolveFinding load(LineIndex.Found found) {
    List<SolveFinding.Fix> fixes =
        found.fixes().stream()
            .filter(fix -> holds(fix.problem()))
            .map(fix -> new SolveFinding.Fix(fix.advice(), problem(fix.problem())))
            .toList();
    return new SolveFinding(found.kind(), found.reason(), fixes, found.notes());
  }

  private Problem problem(String digest) {
    return atHand.entrySet().stream()
        .filter(known -> known.getKey().problem().equals(digest))
        .map(known -> known.getValue().problem())
        .findFirst()
        .orElseGet(() -> Reline.read(file(digest)));
  }
}
