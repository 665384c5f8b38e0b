/**
 * The fewest stations for one period's jobs, with precedence and a greatest load as the only rules:
 * the simple assembly line balancing problem, SALBP-1. Lines are built station by station from
 * either end. A state is the set of jobs done, as bits in an array of longs.
 */
package dev.reline.internal.heuristics.salbp;
