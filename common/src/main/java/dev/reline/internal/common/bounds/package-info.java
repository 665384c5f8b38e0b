/**
 * What can be proven without a plan: station counts, lower bounds on cost, and infeasibility. Every
 * bound holds under all shop-floor rules, whatever today's line looks like.
 */
package dev.reline.internal.common.bounds;
