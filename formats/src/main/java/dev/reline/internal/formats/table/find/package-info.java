/**
 * Finds the layout of sheets as people lay them out. Where two layouts are plausible, it refuses
 * and names the option that settles it.
 */
package dev.reline.internal.formats.table.find;
