/** What questions that take many solves share: one limit for all, and the classical sub-problem. */
package dev.reline.internal.workflows.series;
