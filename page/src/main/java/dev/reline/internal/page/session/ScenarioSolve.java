package dev.reline.internal.page.session;

import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.page.saved.Decision;
import dev.reline.internal.page.saved.DecisionFolder;
import dev.reline.internal.page.saved.LineFolder;
import dev.reline.internal.page.solve.EvenOutJob;
import dev.reline.internal.page.solve.HedgeJob;
import dev.reline.internal.page.solve.SolveJob;
import dev.reline.internal.page.solve.SolveProcess;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.SolveFinding;
import dev.reline.internal.page.work.Work;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve of a scenario, which puts what it finds into the open line as one step to undo. */
public final class ScenarioSolve {
  private final Session session;
  private final SolveProcess process;
  private final @Nullable SolveJob job;
  private final String action;
  private final String scenario;
  private final long firstVersion;
  private boolean stepped;
  private boolean outdone;
  private boolean decided;
  private volatile boolean running = true;

  /** Takes whether the action has made its step in the history already. */
  ScenarioSolve(
      Session session,
      SolveProcess process,
      Optional<SolveJob> job,
      String action,
      String scenario,
      boolean stepped,
      long firstVersion) {
    this.session = session;
    this.process = process;
    this.job = job.orElse(null);
    this.action = action;
    this.scenario = scenario;
    this.stepped = stepped;
    this.firstVersion = firstVersion;
  }

  public SolveProcess process() {
    return process;
  }

  /** Returns the id of the scenario. */
  public String scenario() {
    return scenario;
  }

  /** Tells whether it makes one decision for several scenarios, and so changes none. */
  public boolean isHedge() {
    return job instanceof HedgeJob;
  }

  public boolean isRunning() {
    return running;
  }

  long firstVersion() {
    return firstVersion;
  }

  void takePlan(Path file) {
    if (job instanceof HedgeJob hedge) {
      new DecisionFolder(file)
          .read()
          .ifPresent(decision -> keep(hedge, decision, Folders.list(file)));
      return;
    }
    StoredPlan found = PlanFiles.read(file);
    Work work = session.line().scenario(scenario).work();
    // An even line may well be dearer than the one in hand.
    Work solved =
        job instanceof EvenOutJob
            ? work.withPlan(found.plan(), session.checker())
            : work.withSolved(found, session.checker());
    outdone = !solved.plan().equals(found.plan());
    session.advance(folder -> save(folder, solved));
  }

  void takeEnding(SolveFinding finding) {
    if (job instanceof HedgeJob hedge) {
      session.advance(
          folder -> {
            running = false;
            if (!decided) {
              keep(hedge, Decision.none(finding.reason()), List.of());
            }
          });
      return;
    }
    List<String> notes = new ArrayList<>(finding.notes());
    if (outdone) {
      notes.add(0, "the solve found no plan as cheap as the one in hand, which is kept");
    }
    SolveFinding told = new SolveFinding(finding.kind(), finding.reason(), finding.fixes(), notes);
    session.advance(
        folder -> {
          running = false;
          save(folder, folder.line().scenario(scenario).work().withFinding(told));
        });
  }

  private void keep(HedgeJob hedge, Decision decision, List<Path> files) {
    Decision held = decision.holdingFor(hedge.decided(), session.settings().rulesDigest());
    session.advance(folder -> DecisionFolder.of(folder).replace(held, files));
    decided = true;
  }

  private void save(LineFolder folder, Work work) {
    PlannedLine next = folder.line().with(scenario, work);
    if (stepped) {
      folder.amend(next);
    } else {
      folder.push(action, next);
    }
    stepped = true;
  }
}
