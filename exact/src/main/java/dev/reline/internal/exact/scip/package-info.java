/** The paper's MIP on SCIP, whose floating-point answers are taken only as far as they are safe. */
package dev.reline.internal.exact.scip;
