package dev.reline.internal.page.work;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * All the scenarios of one line, of which one is in view. It is immutable, so an action makes one
 * line of another, and Undo goes back to the one before.
 *
 * @param inView the id of the scenario that Set, Solve, Adjust and Take away show
 */
public record PlannedLine(List<Scenario> scenarios, String inView) {
  /** The name of a line's first scenario. */
  public static final String FIRST_NAME = "Base";

  private static final int LONGEST_NAME = 80;
  private static final int MOST_SCENARIOS = 100;

  public PlannedLine {
    scenarios = List.copyOf(scenarios);
  }

  public static PlannedLine of(Work work) {
    String id = Folders.slug(FIRST_NAME);
    return new PlannedLine(List.of(new Scenario(id, FIRST_NAME, work)), id);
  }

  public Scenario scenario(String id) {
    return scenarios.stream()
        .filter(scenario -> scenario.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Refusals.of("there is no such scenario"));
  }

  /** Returns the scenario in view. */
  public Scenario shown() {
    return scenario(inView);
  }

  /** Returns the work of the scenario in view. */
  public Work work() {
    return shown().work();
  }

  /** Returns the scenario that was added last. */
  public Scenario last() {
    return scenarios.get(scenarios.size() - 1);
  }

  /**
   * Returns the name of the scenario in view for its files; none for a first one that stands alone.
   */
  public String label() {
    return scenarios.size() == 1 && shown().name().equals(FIRST_NAME) ? "" : shown().name();
  }

  public PlannedLine showing(String id) {
    return new PlannedLine(scenarios, scenario(id).id());
  }

  public PlannedLine with(String id, Work work) {
    return new PlannedLine(replacing(id, new Scenario(id, scenario(id).name(), work)), inView);
  }

  /** Adds a scenario at the end, with a number after its name if another has that name. */
  public PlannedLine adding(String wanted, Work work) {
    if (scenarios.size() >= MOST_SCENARIOS) {
      throw Refusals.of("a line holds at most " + MOST_SCENARIOS + " scenarios; delete one first");
    }
    String name = checked(wanted);
    for (int copy = 2; isTaken(name); copy++) {
      name = wanted.strip() + " (" + copy + ")";
    }
    Scenario added = new Scenario(freeId(name, ""), name, work);
    return new PlannedLine(Stream.concat(scenarios.stream(), Stream.of(added)).toList(), inView);
  }

  /** Adds a scenario likewise, and puts it in view. */
  public PlannedLine addingInView(String wanted, Work work) {
    PlannedLine longer = adding(wanted, work);
    return longer.showing(longer.last().id());
  }

  public PlannedLine renaming(String id, String wanted) {
    String name = checked(wanted);
    if (scenario(id).name().equals(name)) {
      return this;
    }
    if (isTaken(name)) {
      throw Refusals.of("a scenario is already named \"" + name + "\"; choose another name");
    }
    Scenario renamed = new Scenario(freeId(name, id), name, scenario(id).work());
    return new PlannedLine(replacing(id, renamed), inView.equals(id) ? renamed.id() : inView);
  }

  public PlannedLine without(String id) {
    List<Scenario> rest = new ArrayList<>(scenarios);
    rest.remove(scenario(id));
    if (rest.isEmpty()) {
      throw Refusals.of("a line needs at least one scenario");
    }
    return new PlannedLine(rest, inView.equals(id) ? rest.get(0).id() : inView);
  }

  private List<Scenario> replacing(String id, Scenario other) {
    return scenarios.stream().map(each -> each.id().equals(id) ? other : each).toList();
  }

  private boolean isTaken(String name) {
    return scenarios.stream().anyMatch(other -> other.name().equals(name));
  }

  private String freeId(String name, String own) {
    List<String> taken =
        scenarios.stream().map(Scenario::id).filter(id -> !id.equals(own)).toList();
    return Folders.freeSlug(name, taken);
  }

  private static String checked(String name) {
    if (name.isBlank() || name.strip().length() > LONGEST_NAME) {
      throw Refusals.of("give the scenario a name of at most " + LONGEST_NAME + " characters");
    }
    return name.strip();
  }
}
