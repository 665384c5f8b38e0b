/**
 * What the user works on: a problem with its plan, the edits of it, and the folder that keeps it.
 */
package dev.reline.internal.page.work;
