/** Loads a plant's own rules from the source files and jars that the user names. */
package dev.reline.internal.solver.plugin;
