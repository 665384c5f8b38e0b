package dev.reline.internal.app.web.work;

/**
 * A problem and plan kept under a name, for comparison.
 *
 * @param id the name of its folder
 */
public record Scenario(String id, String name, Work work) {}
