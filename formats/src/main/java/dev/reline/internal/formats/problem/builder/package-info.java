/**
 * A problem while it is being read: its parts, where each came from, and what the options change.
 */
package dev.reline.internal.formats.problem.builder;
