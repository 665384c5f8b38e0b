/** HTML pages that work offline, the report of a plan, and how figures are worded for people. */
package dev.reline.internal.formats.report;
