package dev.reline.result;

/**
 * A task that stands elsewhere than agreed in a period.
 *
 * @param task its id
 * @param agreed its station in the agreed plan
 * @param station its station in this plan
 */
public record Deviation(String task, int agreed, int station) {}
