/** All that the bounds say about a problem, without a search for a plan. */
package dev.reline.internal.workflows.assess;
