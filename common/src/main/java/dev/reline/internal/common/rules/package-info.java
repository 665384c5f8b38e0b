/**
 * The rules of a problem, one class each. Only they know which part of a problem gives which shape.
 */
package dev.reline.internal.common.rules;
