/**
 * Finds tasks, precedence, periods and settings in sheets as people lay them out. Where two
 * readings are plausible, it refuses and names the option that settles it.
 */
package dev.reline.internal.formats.table;
