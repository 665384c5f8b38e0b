/** The engines that prove: they choose a model, and report plans, bounds and refutations. */
package dev.reline.internal.exact;
