package dev.reline.internal.formats.report;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A simpler way to meet the same demand, which a report sets beside the plan.
 *
 * @param name such as "Rebalance only"
 * @param cost of its checked plan; empty if none was found
 * @param moves how many times a task changes station in that plan
 * @param proven whether that way has no cheaper plan, or, without a cost, none at all
 */
public record Alternative(String name, Optional<BigDecimal> cost, int moves, boolean proven) {}
