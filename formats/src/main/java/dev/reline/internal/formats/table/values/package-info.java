/** The contents of cells as people type them: numbers, times, lists of tasks and stations. */
package dev.reline.internal.formats.table.values;
