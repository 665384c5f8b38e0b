/**
 * The nightly batch: every problem of a folder, solved in worker processes, resumable after any
 * failure. Workers write only to a scratch folder; the batch alone moves finished files into view.
 */
package dev.reline.internal.workflows.batch;
