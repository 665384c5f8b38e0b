/** Problems derived from another by cutting its forecast or by moving today forward. */
package dev.reline.internal.common.horizon;
