package dev.reline.result;

import java.math.BigDecimal;

/**
 * A task that changes station going into a period.
 *
 * @param task its id
 * @param from the station that it leaves
 * @param to the station that it joins
 * @param cost what the move costs, for all workers of the station that it joins
 */
public record Move(String task, int from, int to, BigDecimal cost) {}
