/** Which kind of work has the cores at each moment: plans, bounds, or an exact model. */
package dev.reline.internal.solver.scheduler;
