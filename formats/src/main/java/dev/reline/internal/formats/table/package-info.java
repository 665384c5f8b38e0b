/**
 * Turns the sheets of a file into a draft. Its packages find a layout, read by it, and account for
 * the rest.
 */
package dev.reline.internal.formats.table;
