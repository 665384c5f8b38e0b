package dev.reline.internal.page.action;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.Entries;
import dev.reline.internal.page.saved.Decision;
import dev.reline.internal.page.saved.DecisionFolder;
import dev.reline.internal.page.solve.HedgeJob;
import dev.reline.internal.page.solve.SolveRequest;
import dev.reline.internal.page.view.DecisionView;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Scenario;
import dev.reline.internal.workflows.hedge.Cases;
import dev.reline.internal.workflows.hedge.HedgeSearch;
import dev.reline.model.ForecastCase;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** One decision for several scenarios. */
final class HedgeActions {
  private static final int DIFFERENCES_SHOWN = 3;

  private HedgeActions() {}

  /** A scenario, with how likely it is as that was typed. */
  record WeightedScenario(String id, String weight) {}

  /**
   * Looks for the decision. It changes no scenario.
   *
   * @param commit how many of the first periods are decided now
   * @param settings with a blank time for one that suits the cases
   */
  record Decide(List<WeightedScenario> scenarios, int commit, SolveSettings settings)
      implements Action {
    @Override
    public void applyTo(Visit visit) {
      if (scenarios.size() < 2) {
        throw Refusals.of("choose at least two scenarios");
      }
      List<ForecastCase> cases = scenarios.stream().map(each -> caseOf(visit, each)).toList();
      cases.forEach(each -> requireAlike(cases.get(0), each));
      Cases.check(cases, commit);
      SolveRequest request =
          settings.time().isBlank()
              ? settings.lasting(
                  visit.session().settings().time().orElseGet(() -> HedgeSearch.defaultTime(cases)))
              : settings.read(visit);
      visit
          .session()
          .solve(
              "the decision",
              visit.line(),
              scenarios.get(0).id(),
              request.doing(new HedgeJob(cases, commit)));
    }
  }

  /** Gives each scenario of the last decision its hedged plan. */
  record TakeDecision() implements Action {
    @Override
    public void applyTo(Visit visit) {
      DecisionFolder folder =
          DecisionFolder.of(
              visit.session().folder().orElseThrow(() -> Refusals.of("no line is open yet")));
      PlannedLine line = visit.line();
      List<Scenario> scenarios =
          folder
              .read()
              .filter(Decision::found)
              .map(
                  decision ->
                      decision.scenariosIn(visit.line(), visit.session().settings().rulesDigest()))
              .filter(found -> !found.isEmpty())
              .orElseThrow(
                  () ->
                      Refusals.of("no decision holds for the scenarios as they are; decide again"));
      for (int c = 0; c < scenarios.size(); c++) {
        Scenario scenario = unfrozen(scenarios.get(c));
        line = line.with(scenario.id(), scenario.work().withPlan(folder.plan(c), visit.checker()));
      }
      visit.session().change("taking the hedged plans", line);
      visit
          .notes()
          .add(
              Phrases.list(scenarios.stream().map(Scenario::name).toList())
                  + " have their hedged plans, which begin with the same line");
    }
  }

  private static ForecastCase caseOf(Visit visit, WeightedScenario chosen) {
    Scenario scenario = unfrozen(visit.line().scenario(chosen.id()));
    BigDecimal weight =
        visit
            .reader()
            .figure(chosen.weight(), Entries.Kind.AMOUNT)
            .orElseThrow(() -> Refusals.of(scenario.name() + " needs a weight"));
    return new ForecastCase(scenario.name(), weight, scenario.work().problem());
  }

  private static Scenario unfrozen(Scenario scenario) {
    if (scenario.work().frozen() > 0) {
      throw Refusals.of(
          scenario.name()
              + " has frozen periods, and a decision begins with the first period; unfreeze them in Adjust, or go on to next month");
    }
    return scenario;
  }

  private static void requireAlike(ForecastCase first, ForecastCase other) {
    List<String> differences =
        DecisionView.differencesBesidesDemand(first.problem(), other.problem());
    if (!differences.isEmpty()) {
      throw Refusals.of(
          "one decision is for one line under several forecasts, so scenarios may differ only in demand and working time. "
              + other.name()
              + " differs from "
              + first.name()
              + " in more. "
              + differences.stream().limit(DIFFERENCES_SHOWN).collect(Collectors.joining(". "))
              + ". Leave it out, or make the two alike.");
    }
  }
}
