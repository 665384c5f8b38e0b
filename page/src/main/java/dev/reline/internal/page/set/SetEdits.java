package dev.reline.internal.page.set;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.page.work.PlainWords;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Typing into the step's fields, and adding or removing rows. */
public final class SetEdits {
  /** More entries than this come of filling a range, and stand or fall together. */
  private static final int MOST_TRIED_APART = 8;

  private final Work work;
  private final char decimalMark;

  /**
   * What an edit came to.
   *
   * @param action names it, to follow "Undo"
   * @param faults of the entries that the draft lacks, each under its place
   */
  public record Edited(ProblemDraft draft, String action, List<Fault> faults) {}

  public SetEdits(Work work, char decimalMark) {
    this.work = work;
    this.decimalMark = decimalMark;
  }

  /**
   * Takes as many of the entries as make a sound problem together. One may be sound only with
   * another, as a least load of 90 % is with a greatest of 100 %.
   */
  public Edited enter(List<TypedEntry> given) {
    List<TypedEntry> entries = new ArrayList<>(given);
    entries.sort(Comparator.comparing(entry -> !entry.field().equals(LineSettings.TIME_UNIT)));
    Map<TypedEntry, String> faults = new LinkedHashMap<>();
    ProblemDraft all = draft();
    fill(all, entries, faults);
    entries.removeAll(faults.keySet());
    Optional<String> fault = faultOf(all);
    List<TypedEntry> taken = fault.isEmpty() ? entries : soundPart(entries);
    for (TypedEntry entry : entries) {
      if (fault.isPresent() && !taken.contains(entry)) {
        List<TypedEntry> with = Stream.concat(taken.stream(), Stream.of(entry)).toList();
        faults.put(
            entry,
            (entries.size() > MOST_TRIED_APART ? fault : faultOf(filled(with)))
                .orElse(fault.get()));
      }
    }
    return new Edited(
        fault.isEmpty() ? all : filled(taken),
        taken.size() == 1
            ? "the entry for " + labelOf(taken.get(0))
            : Phrases.count(taken.size(), "cell"),
        faults.entrySet().stream()
            .map(each -> new Fault(each.getKey().place(), each.getValue()))
            .toList());
  }

  public Edited insert(String tableId, int row) {
    ProblemDraft draft = draft();
    SetGrid table = SetSection.table(draft, tableId);
    if (row < 0 || row > table.size()) {
      throw Refusals.of("there is no such row");
    }
    table.insert(row);
    return new Edited(draft, "adding a " + table.noun(), List.of());
  }

  /** Removes the rows from first to last, both included. */
  public Edited remove(String tableId, int first, int last) {
    ProblemDraft draft = draft();
    SetGrid table = SetSection.table(draft, tableId);
    if (first < 0 || last < first || last >= table.size()) {
      throw Refusals.of("there is no such row");
    }
    String what =
        first == last ? table.nameOf(first) : Phrases.count(last - first + 1L, table.noun());
    for (int row = last; row >= first; row--) {
      table.remove(row);
    }
    return new Edited(draft, "removing " + what, List.of());
  }

  /** Puts entries into a draft, and collects the causes of those that it refuses. */
  static void fill(ProblemDraft draft, List<TypedEntry> entries, Map<TypedEntry, String> faults) {
    Map<String, Place> places = places(draft);
    for (TypedEntry entry : entries) {
      Place place = places.get(entry.field());
      try {
        if (place == null
            || entry.row() < 0
            || entry.row() >= place.table().map(SetGrid::size).orElse(1)) {
          throw Refusals.of("its cell is gone");
        }
        place.field().entry().accept(entry.row(), entry.text());
      } catch (InvalidInputException refusal) {
        faults.put(entry, PlainWords.of(refusal.faults().get(0).cause()));
      }
    }
    new ForecastGrid(draft).dropShutdowns();
  }

  private record Place(SetField field, Optional<SetGrid> table) {}

  private static Map<String, Place> places(ProblemDraft draft) {
    Map<String, Place> places = new HashMap<>();
    for (SetSection section : SetSection.of(draft)) {
      section.fields().forEach(field -> places.put(field.id(), new Place(field, Optional.empty())));
      for (SetGrid table : section.tables()) {
        table
            .columns()
            .forEach(column -> places.put(column.id(), new Place(column, Optional.of(table))));
      }
    }
    return places;
  }

  /** Grows a sound set of entries, by one at a time, or else by two that need each other. */
  private List<TypedEntry> soundPart(List<TypedEntry> entries) {
    List<TypedEntry> taken = new ArrayList<>();
    for (int i = 0; entries.size() <= MOST_TRIED_APART && i < entries.size(); i++) {
      for (int other = i; other < entries.size() && !taken.contains(entries.get(i)); other++) {
        List<TypedEntry> more = List.of(entries.get(i), entries.get(other));
        List<TypedEntry> tried =
            entries.stream().filter(each -> taken.contains(each) || more.contains(each)).toList();
        if (faultOf(filled(tried)).isEmpty()) {
          taken.clear();
          taken.addAll(tried);
        }
      }
    }
    return taken;
  }

  private String labelOf(TypedEntry entry) {
    Place place = Objects.requireNonNull(places(draft()).get(entry.field()));
    return place.field().label()
        + place.table().map(table -> " of " + table.nameOf(entry.row())).orElse("");
  }

  private ProblemDraft filled(List<TypedEntry> entries) {
    ProblemDraft draft = draft();
    fill(draft, entries, new HashMap<>());
    return draft;
  }

  private static Optional<String> faultOf(ProblemDraft draft) {
    try {
      draft.toProblem();
      return Optional.empty();
    } catch (InvalidInputException refusal) {
      return Optional.of(refusal.faults().get(0).cause());
    }
  }

  private ProblemDraft draft() {
    return new ProblemDraft(work, decimalMark);
  }
}
