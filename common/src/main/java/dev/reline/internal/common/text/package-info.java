/** Periods and figures as a planner reads them in messages. */
package dev.reline.internal.common.text;
