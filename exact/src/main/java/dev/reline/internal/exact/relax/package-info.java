/**
 * Lower bounds and proofs by Lagrangian decomposition, in plain Java: a path through time for each
 * job, a path over station counts, and a line for each period, tied by prices. Prices are found in
 * floating point; every bound is evaluated in whole numbers. See {@code docs/decomposition.md}.
 */
package dev.reline.internal.exact.relax;
