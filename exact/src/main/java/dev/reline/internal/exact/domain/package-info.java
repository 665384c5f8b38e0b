/** What is left to decide once the reductions are applied. Needs no solver. */
package dev.reline.internal.exact.domain;
