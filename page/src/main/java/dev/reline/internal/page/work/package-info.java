/**
 * What the user works on: a line of named scenarios, each a problem with its plan, and their edits.
 */
package dev.reline.internal.page.work;
