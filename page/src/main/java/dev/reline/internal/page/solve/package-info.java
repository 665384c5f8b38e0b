/**
 * The server's end of a solve, which runs in a process of its own so that a crash costs no plan.
 */
package dev.reline.internal.page.solve;
