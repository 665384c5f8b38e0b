/** Hands Timefold constraints that are made at run time. */
package dev.reline.internal.heuristics.provider;
