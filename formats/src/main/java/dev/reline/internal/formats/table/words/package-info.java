/** What headers and labels mean. The words of each language are data, in {@code words.txt}. */
package dev.reline.internal.formats.table.words;
