/**
 * Seeded problems, each built together with a plan that proves it feasible. Draws use only {@code
 * java.util.Random} and {@code StrictMath}, whose results are the same on every Java platform.
 */
package dev.reline.internal.workflows.generate;
