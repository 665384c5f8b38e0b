/**
 * A plant's own rules, written in Java. Most are a {@link dev.reline.rules.StationRule}; one that
 * looks across stations or periods is a {@code dev.reline.rules.streams.StreamRule}.
 */
package dev.reline.rules;
