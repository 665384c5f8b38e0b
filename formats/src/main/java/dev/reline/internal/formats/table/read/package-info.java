/** Reads the cells of a layout into a draft. It looks for nothing, and reports bad values. */
package dev.reline.internal.formats.table.read;
