import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.Workstation;

/** Whoever works overhead rests for a quarter of the time. A task says so in its attribute posture. */
public class RestAllowance implements StationRule {
  @Override
  public Verdict judge(Workstation station) {
    if (station.tasks().stream().noneMatch(task -> "overhead".equals(task.attributes().get("posture")))) {
      return Verdict.KEPT;
    }
    double allowed = 0.75 * station.workers() * station.cycleTime().doubleValue();
    double over = station.load().doubleValue() - allowed;
    return over <= 0
        ? Verdict.KEPT
        : Verdict.broken((int) Math.ceil(over), "its overhead work leaves too little rest");
  }
}
