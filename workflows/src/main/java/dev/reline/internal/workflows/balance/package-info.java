/** One line of a given size: its shortest cycle time (SALBP-2), even loads and few moves. */
package dev.reline.internal.workflows.balance;
