/** Plans as files and as text: written as JSON, CSV, a workbook or a table, and read back. */
package dev.reline.internal.formats.plan;
