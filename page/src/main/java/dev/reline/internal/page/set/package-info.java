/**
 * The step Set: the fields and tables of a problem, and what typing or pasting into them does. All
 * text is read by the reader of files.
 */
package dev.reline.internal.page.set;
