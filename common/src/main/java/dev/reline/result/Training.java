package dev.reline.result;

import java.math.BigDecimal;

/**
 * A task that stays at its station, and is taught to the workers added there.
 *
 * @param task its id
 * @param station where it stands
 * @param workers how many learn it
 * @param cost what that costs in all
 */
public record Training(String task, int station, int workers, BigDecimal cost) {}
