/** Keeps each line in a folder, with the states that Undo and Redo lead to. */
package dev.reline.internal.page.saved;
