package dev.reline.internal.formats.report;

import java.math.BigDecimal;

/**
 * What a problem costs when each period is planned by itself.
 *
 * @param cost of the checked plan
 * @param moves how many times a task changes station in it
 * @param proven whether each period's line is proven the cheapest for that period
 */
public record MyopicCost(BigDecimal cost, int moves, boolean proven) {}
