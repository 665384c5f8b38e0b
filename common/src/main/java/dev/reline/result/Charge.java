package dev.reline.result;

import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * What a rule of the plant charges at one place.
 *
 * @param period where, from 1
 * @param station the station charged, if one is
 * @param cost the amount, above 0
 * @param message the rule's name and its reason, without the period
 */
public record Charge(int period, OptionalInt station, BigDecimal cost, String message) {}
