/** Why a problem has no plan and what would give it one, found by solving variants of it. */
package dev.reline.internal.solver.explain;
