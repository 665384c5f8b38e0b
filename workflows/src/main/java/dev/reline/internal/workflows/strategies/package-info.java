/** What looking ahead is worth: the experiment of the paper's section 6.2 on any problem. */
package dev.reline.internal.workflows.strategies;
