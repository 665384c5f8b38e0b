/** The paper's MIP as a file for other solvers. Needs no native code. */
package dev.reline.internal.exact.export;
