/**
 * The array kernel: simulated annealing over task moves that span periods, with the open stations
 * fixed. Precedence and allowed stations always hold; load windows, apart groups and move limits
 * are soft, under weights that adapt.
 */
package dev.reline.internal.heuristics.anneal;
