package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.limits.Limits;
import dev.reline.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The line to balance.
 *
 * @param workplaces its size; by default today's
 * @param maxMoves the most tasks that may leave today's station; by default the period's limit
 * @param period whose task times count, from 1
 * @param availableTime the time to count output in; by default the period's, or else 3600
 */
public record BalanceRequest(
    OptionalInt workplaces, OptionalInt maxMoves, int period, Optional<BigDecimal> availableTime) {
  public BalanceRequest {
    if (workplaces.orElse(1) < 1 || workplaces.orElse(1) > Limits.STATION_NUMBER) {
      throw new InvalidInputException("", "stations", "must be from 1 to " + Limits.STATION_NUMBER);
    }
    if (maxMoves.orElse(0) < 0) {
      throw new InvalidInputException("", "max moves", "must be at least 0");
    }
    if (availableTime.filter(time -> time.signum() <= 0).isPresent()) {
      throw new InvalidInputException("", "available time", "must be above 0");
    }
  }
}
