/** Calls into a plant's own rules, whose faults are the user's to mend. */
package dev.reline.internal.common.plant;
