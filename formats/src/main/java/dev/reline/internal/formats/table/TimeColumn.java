package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** Chooses among the columns that hold times. */
record TimeColumn(Reading reading) {
  /** Several columns of times must agree, unless one is the average of numbered observations. */
  int choose(Header header, List<Integer> columns) {
    List<Integer> summed =
        TaskHeaders.having(
            columns,
            column ->
                (!header.label(column).endsInNumber()
                        && !header.label(column).has(Word.OBSERVATION))
                    || header.label(column).has(Word.AVERAGE)
                    || header.label(column).is(Word.TIME));
    boolean observations =
        columns.size() - summed.size() > 1
            && summed.stream().anyMatch(column -> header.label(column).has(Word.AVERAGE));
    List<Integer> rivals = observations ? summed : columns;
    int first =
        rivals.stream()
            .filter(column -> header.label(column).unit().equals(Optional.of(ChronoUnit.SECONDS)))
            .findFirst()
            .orElse(rivals.get(0));
    if (rivals.stream().anyMatch(column -> column != first && !agree(header, first, column))) {
      throw reading.draft.faults.fatal(header.place(), header.ambiguity(Role.TIME, rivals));
    }
    return first;
  }

  private boolean agree(Header header, int a, int b) {
    Label left = header.label(a);
    Label right = header.label(b);
    double tolerance = left.unit().equals(right.unit()) ? 1e-9 : 0.04;
    return header.rows().stream()
        .filter(row -> reading.isTime(row.cell(a)) && !row.cell(b).equals(row.cell(a)))
        .allMatch(
            row -> {
              double time = reading.times.roughly(row.cell(a), left);
              return Math.abs(time - reading.times.roughly(row.cell(b), right)) <= tolerance * time;
            });
  }
}
