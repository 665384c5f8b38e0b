package dev.reline.internal.workflows.capacity;

import dev.reline.internal.common.limits.Limits;
import dev.reline.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * The line sizes to rate.
 *
 * @param period whose task times count, from 1
 * @param availableTime the time to count output in; by default the period's, or else 3600
 */
public record Question(int fewest, int most, int period, Optional<BigDecimal> availableTime) {
  public Question {
    if (fewest < 1 || fewest > most || most > Limits.STATION_NUMBER) {
      throw new InvalidInputException(
          "", "stations", "the range must ascend, within 1 to " + Limits.STATION_NUMBER);
    }
    if (availableTime.filter(time -> time.signum() <= 0).isPresent()) {
      throw new InvalidInputException("", "available time", "must be above 0");
    }
  }
}
