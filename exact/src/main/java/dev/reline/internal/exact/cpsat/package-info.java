/** The compact Boolean model, and its solution by CP-SAT in whole-number arithmetic. */
package dev.reline.internal.exact.cpsat;
