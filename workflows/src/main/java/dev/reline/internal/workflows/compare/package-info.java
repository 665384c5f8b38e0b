/** Engines and seeds run one at a time on the same problems, and measured against the optimum. */
package dev.reline.internal.workflows.compare;
