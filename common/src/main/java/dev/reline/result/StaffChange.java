package dev.reline.result;

/**
 * A station whose workers change going into a period. A closed station has none.
 *
 * @param station its number
 * @param from its workers before
 * @param to its workers after
 */
public record StaffChange(int station, int from, int to) {}
