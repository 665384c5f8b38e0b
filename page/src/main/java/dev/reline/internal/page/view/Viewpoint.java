package dev.reline.internal.page.view;

/**
 * What a tab is looking at. Each answer holds all that its step shows, so the parts always agree.
 *
 * @param step as in the page's address, such as "adjust"
 * @param period whose board Adjust shows, from 1
 * @param base the id of the scenario that Compare sets the others against
 * @param decimalMark that of the user's browser
 */
public record Viewpoint(String step, int period, String base, char decimalMark) {}
