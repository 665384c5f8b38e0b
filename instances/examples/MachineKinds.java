import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.Workstation;
import java.util.Set;
import java.util.TreeSet;

/** A station has room for two kinds of machine. A task names its kind in the attribute machine. */
public class MachineKinds implements StationRule {
  private static final int MOST = 2;

  @Override
  public Verdict judge(Workstation station) {
    Set<String> kinds = new TreeSet<>();
    station.tasks().forEach(task -> kinds.add(task.attributes().getOrDefault("machine", "")));
    kinds.remove("");
    return kinds.size() <= MOST
        ? Verdict.KEPT
        : Verdict.broken(kinds.size() - MOST, "it needs the machines " + String.join(", ", kinds));
  }
}
