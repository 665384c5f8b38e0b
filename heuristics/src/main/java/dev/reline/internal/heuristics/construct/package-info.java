/** One line from nothing, station by station, guided by a priority rule and by the line before. */
package dev.reline.internal.heuristics.construct;
