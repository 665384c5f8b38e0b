/** One solve from problem to result: the start plan, the choice of engines, and the stopping. */
package dev.reline.internal.solver.solve;
