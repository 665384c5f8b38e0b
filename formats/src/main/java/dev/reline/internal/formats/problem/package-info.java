/**
 * The way in for every problem file: its kind is found, its reader run, and the options applied.
 */
package dev.reline.internal.formats.problem;
