/** Figures of a result that are too many to keep, and are worked out when they are read. */
package dev.reline.internal.common.loads;
