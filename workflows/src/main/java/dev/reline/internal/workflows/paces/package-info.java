/**
 * What given lines can do under a forecast: their best paces, or the demand that they fall short
 * of.
 */
package dev.reline.internal.workflows.paces;
