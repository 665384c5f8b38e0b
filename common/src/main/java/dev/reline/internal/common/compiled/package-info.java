/**
 * The problem as engines see it, and the only place that scales or rounds. Times are whole ticks
 * and costs whole units. A <em>job</em> is a task, or a set of tasks that must share a station.
 * Jobs count from 0 in topological order, periods from 0, and stations from 1. Arrays are shared,
 * never copied: nobody writes to them.
 */
package dev.reline.internal.common.compiled;
