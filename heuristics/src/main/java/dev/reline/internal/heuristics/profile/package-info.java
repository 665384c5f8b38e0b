/**
 * The search over whole plans: which periods share a line and how many stations each has. Lines
 * come from construction, and the kernel improves them.
 */
package dev.reline.internal.heuristics.profile;
