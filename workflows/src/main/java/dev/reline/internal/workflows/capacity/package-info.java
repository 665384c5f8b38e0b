/** What a line can make: the shortest cycle time for each number of stations (SALBP-2). */
package dev.reline.internal.workflows.capacity;
