package dev.reline.rules;

import dev.reline.model.Task;
import java.util.List;

/** A station whose figures are given. */
record FixedStation(int period, int number, int workers, List<Task> tasks) implements Workstation {}
