/** Folders of problems: which files in them count, and names that survive any locale. */
package dev.reline.internal.workflows.folder;
