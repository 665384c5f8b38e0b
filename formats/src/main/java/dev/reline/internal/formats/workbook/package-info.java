/** Writes a problem as a workbook that explains itself and reads back without loss. */
package dev.reline.internal.formats.workbook;
