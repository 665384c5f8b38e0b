package dev.reline.internal.page.work;

/**
 * A problem and plan kept under a name, for comparison.
 *
 * @param id the name of its folder
 */
public record Scenario(String id, String name, Work work) {}
