/**
 * Measurements of speed and plan quality. Each writes raw rows as CSV and prints a Markdown table.
 */
package dev.reline.internal.benchmarks;
