package dev.reline.internal.page.work;

/**
 * A problem and its plan under a name.
 *
 * @param id the name of its folder
 */
public record Scenario(String id, String name, Work work) {}
