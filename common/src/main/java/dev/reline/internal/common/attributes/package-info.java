/** The attributes of a task, as a plant's rule reads them. */
package dev.reline.internal.common.attributes;
