package dev.reline.internal.page.session;

import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.page.saved.LineFolder;
import dev.reline.internal.page.solve.SolveProcess;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.SolveFinding;
import dev.reline.internal.page.work.Work;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One solve of a scenario, which puts what it finds into the open line as one step to undo. */
public final class ScenarioSolve {
  private final Session session;
  private final SolveProcess process;
  private final String action;
  private final String scenario;
  private final long firstVersion;
  private boolean stepped;
  private boolean outdone;
  private volatile boolean running = true;

  /** Takes whether the action has made its step in the history already. */
  ScenarioSolve(
      Session session,
      SolveProcess process,
      String action,
      String scenario,
      boolean stepped,
      long firstVersion) {
    this.session = session;
    this.process = process;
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

  public boolean isRunning() {
    return running;
  }

  long firstVersion() {
    return firstVersion;
  }

  void takePlan(Path file) {
    StoredPlan found = PlanFiles.read(file);
    Work solved = session.line().scenario(scenario).work().withSolved(found, session.checker());
    outdone = !solved.plan().equals(found.plan());
    session.advance(folder -> save(folder, solved));
  }

  void takeEnding(SolveFinding finding) {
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
