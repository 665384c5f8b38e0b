/**
 * Hedging: ordinary solves that together choose the first lines for several forecasts. No engine
 * knows of cases.
 */
package dev.reline.internal.workflows.hedge;
