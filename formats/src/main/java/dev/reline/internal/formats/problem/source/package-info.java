/**
 * What every reader needs: a file's bytes within the limits, its encoding, and a list of faults.
 */
package dev.reline.internal.formats.problem.source;
