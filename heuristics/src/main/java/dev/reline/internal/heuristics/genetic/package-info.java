/** A memetic algorithm on Jenetics: whole plans are bred, and the kernel improves every child. */
package dev.reline.internal.heuristics.genetic;
