/** Workbooks and text tables as sheets of cells, with no idea yet of what the cells mean. */
package dev.reline.internal.formats.table.grid;
