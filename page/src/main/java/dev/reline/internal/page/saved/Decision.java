package dev.reline.internal.page.saved;

import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.listing.Listing;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Scenario;
import dev.reline.internal.workflows.hedge.HedgeAnswer;
import dev.reline.model.ForecastCase;
import dev.reline.model.Problem;
import dev.reline.result.HedgeResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The answer of a hedge, as Compare shows it.
 *
 * @param found whether it has a plan for each case; if not, the sentences say why
 * @param rulesDigest that of the plant's rules under which it was made
 */
public record Decision(
    boolean found,
    List<String> sentences,
    List<String> warnings,
    List<DecisionTable> tables,
    List<DecidedCase> cases,
    String rulesDigest) {

  /** The head of a column. */
  public record DecisionColumn(String heading, boolean figures) {}

  /** A table as text. */
  public record DecisionTable(String title, List<DecisionColumn> columns, List<List<String>> rows) {
    static DecisionTable of(String title, Listing<?> table) {
      return new DecisionTable(
          title,
          table.columns().stream()
              .map(column -> new DecisionColumn(column.heading(), column.figures()))
              .toList(),
          table.rows());
    }
  }

  /**
   * A scenario that went into it.
   *
   * @param problem the digest of its problem
   */
  public record DecidedCase(String name, BigDecimal weight, String problem) {
    public static DecidedCase of(ForecastCase forecast) {
      return new DecidedCase(forecast.name(), forecast.weight(), digestOf(forecast.problem()));
    }
  }

  static Decision of(HedgeResult result) {
    HedgeAnswer answer = new HedgeAnswer(result);
    return new Decision(
        answer.found(),
        answer.sentences(),
        result.warnings(),
        answer.found()
            ? List.of(
                DecisionTable.of("What each case then brings", answer.caseTable()),
                DecisionTable.of("Beside other decisions", answer.choiceTable()),
                DecisionTable.of("The line to build", answer.lineTable()))
            : List.of(),
        List.of(),
        "");
  }

  /** Returns the answer of a search that ended without one of its own. */
  public static Decision none(String reason) {
    return new Decision(
        false,
        List.of("No decision was made: " + reason + "."),
        List.of(),
        List.of(),
        List.of(),
        "");
  }

  /** Returns this answer with what it holds for. */
  public Decision holdingFor(List<DecidedCase> given, String rules) {
    return new Decision(found, sentences, warnings, tables, given, rules);
  }

  /**
   * Returns the scenario of each case, which may have been renamed since. It returns none if any
   * has changed or gone, or the rules have.
   */
  public List<Scenario> scenariosIn(PlannedLine line, String rules) {
    Map<String, String> digests = new HashMap<>();
    line.scenarios().forEach(each -> digests.put(each.id(), digestOf(each.work().problem())));
    Set<String> names = cases.stream().map(DecidedCase::name).collect(Collectors.toSet());
    List<Scenario> scenarios = new ArrayList<>();
    for (DecidedCase decided : cases) {
      line.scenarios().stream()
          .filter(each -> each.name().equals(decided.name()) || !names.contains(each.name()))
          .filter(each -> decided.problem().equals(digests.get(each.id())))
          .min(Comparator.comparing(each -> !each.name().equals(decided.name())))
          .ifPresent(
              each -> {
                digests.remove(each.id());
                scenarios.add(each);
              });
    }
    return scenarios.size() == cases.size() && rules.equals(rulesDigest) ? scenarios : List.of();
  }

  private static String digestOf(Problem problem) {
    return Archive.digest(ProblemJsonWriter.toBytes(problem));
  }
}
