/**
 * The Timefold model and its engine. Entities say where each job stands and which stations are open
 * in each period; the hard score counts broken rules, and the soft score is the cost, negated.
 */
package dev.reline.internal.heuristics.timefold;
