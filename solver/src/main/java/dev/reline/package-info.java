/**
 * The Java API. Start at {@link dev.reline.Reline}. Packages named {@code internal} may change in
 * any release.
 */
package dev.reline;
