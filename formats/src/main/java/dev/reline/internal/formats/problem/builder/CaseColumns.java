package dev.reline.internal.formats.problem.builder;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * One of several forecasts in a table.
 *
 * @param columns those that add up to its demand, as {@code --column} names them
 * @param weight its probability, in any scale, where the table gives one
 */
public record CaseColumns(String name, String columns, Optional<BigDecimal> weight) {}
