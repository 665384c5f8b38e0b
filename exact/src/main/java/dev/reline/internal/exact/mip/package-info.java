/** The paper's mixed-integer program as plain data, which SCIP and the export both read. */
package dev.reline.internal.exact.mip;
