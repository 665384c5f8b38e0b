package dev.reline.internal.page.open;

import dev.reline.internal.formats.problem.Entries;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a file may lack, and only the user can type. A later one may be read in the light of an
 * earlier one.
 */
public enum Lack {
  TIME_UNIT("--time-unit", "Unit of the task times", "s, min or h, where the file does not say."),
  CYCLE_TIME(
      "--cycle-time",
      "Cycle time",
      "As in 45 or 1 min. Or drop a demand file; or give any figure, and paste your forecast in the next step."),
  AVAILABLE_TIME(
      "--available-time",
      "Available time",
      "The working time of a period that has a demand, as in 160h."),
  MIX("--mix", "Mix of models", "As in Base=3; Lux=1, where the file has none."),
  SHEET("--sheet", "Sheet of the tasks", "Its name or number."),
  ENCODING(
      "--encoding", "Encoding", "Of a text table whose letters look wrong, as in windows-1250.");

  /** Any problem serves a reader of single figures. */
  private static final Problem ANY =
      Problem.of("", List.of(Task.of("any", 0)), List.of(Period.of(1)));

  final String option;
  final String label;
  final String help;

  Lack(String option, String label, String help) {
    this.option = option;
    this.label = label;
    this.help = help;
  }

  /** Reads what was typed. A cycle time is given to the reader in the unit of the file's tasks. */
  FileChoices.Choice read(String text, char decimalMark, Supplier<String> timeUnit) {
    boolean withUnit = text.matches("(?s).*[\\p{L}:].*");
    String value =
        switch (this) {
          case CYCLE_TIME ->
              figures(text, Entries.Kind.TIME, withUnit ? timeUnit.get() : "", decimalMark);
          case AVAILABLE_TIME ->
              figures(text, Entries.Kind.WORKING_TIME, withUnit ? "s" : "", decimalMark)
                  + (withUnit ? "s" : "");
          case MIX ->
              Stream.of(text.split(";|,(?=[^=;]*[^=;\\d][^=;]*=)", -1))
                  .filter(part -> !part.isBlank())
                  .map(part -> weight(part, decimalMark))
                  .collect(Collectors.joining(","));
          case TIME_UNIT -> unit(text.strip().toLowerCase(Locale.ROOT));
          case SHEET -> text.strip();
          case ENCODING -> encoding(text.strip());
        };
    return new FileChoices.Choice(option, value, label + " " + text.strip());
  }

  private static String weight(String text, char decimalMark) {
    String[] parts = text.split("=", -1);
    if (parts.length != 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw Refusals.of("give each model with its weight, as in Base=3; Lux=1");
    }
    return parts[0].strip() + "=" + figures(parts[1], Entries.Kind.AMOUNT, "", decimalMark);
  }

  private static String unit(String word) {
    if (!word.matches("ms|s|min|h")) {
      throw Refusals.of("a time unit is ms, s, min or h");
    }
    return word;
  }

  private static String encoding(String name) {
    if (!name.matches("\\w[\\w.:+-]*") || !Charset.isSupported(name)) {
      throw Refusals.of("there is no encoding " + name + "; one is windows-1250");
    }
    return name;
  }

  private static String figures(String text, Entries.Kind kind, String unit, char decimalMark) {
    return new Entries(Work.loaded(ANY, unit, ""), decimalMark)
        .figures(text, kind).stream()
            .map(BigDecimal::toPlainString)
            .collect(Collectors.joining(","));
  }
}
