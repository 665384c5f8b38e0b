package dev.reline.internal.page.open;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.Inspection;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.page.work.PlainWords;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the dropped files were read.
 *
 * @param taskFile its name, or the empty string; {@code demandFile} and {@code planFile} likewise
 * @param choices those made so far
 * @param summary what was read, or the empty string if nothing could be
 * @param offers the wording of each choice that was verified to settle something
 * @param lacks what can be typed
 */
public record ReadingView(
    String taskFile,
    String demandFile,
    String planFile,
    List<String> choices,
    String summary,
    List<String> notes,
    List<String> warnings,
    List<FaultView> faults,
    List<String> offers,
    List<LackView> lacks,
    List<SheetPreview> sheets) {
  /** The roles that a user may give a column. */
  public static final List<String> ROLES =
      Stream.of(Role.values()).map(Role::option).filter(role -> !role.isEmpty()).toList();

  private static final int FAULTS_SHOWN = 50;

  /** A fault, with its cell if it has one. */
  public record FaultView(String text, SheetPreview.@Nullable CellAddress cell) {}

  /** A {@link Lack}, and whether the files cannot be read without it. */
  public record LackView(Lack lack, String label, String help, boolean wanted) {}

  static ReadingView of(
      Map<Uploads.Slot, Path> files,
      FileChoices choices,
      ReadOptions options,
      Optional<Inspection> read) {
    Function<Uploads.Slot, String> name =
        slot -> files.containsKey(slot) ? String.valueOf(files.get(slot).getFileName()) : "";
    UnaryOperator<String> plain = text -> plain(text, files.values());
    Optional<InvalidInputException> refusal = read.flatMap(Inspection::refusal);
    List<FaultView> faults = refusal.stream().flatMap(each -> faults(each, plain)).toList();
    List<SheetPreview.CellAddress> marked =
        faults.stream().map(FaultView::cell).filter(Objects::nonNull).toList();
    Optional<Loaded> loaded = read.flatMap(Inspection::loaded);
    List<Offer> offers = read.map(Inspection::offers).orElse(List.of());
    // Choices come first, since they may settle more.
    List<String> asked =
        read.filter(each -> offers.isEmpty()).map(Inspection::asked).orElse(List.of());
    return new ReadingView(
        name.apply(Uploads.Slot.TASKS),
        name.apply(Uploads.Slot.DEMAND),
        name.apply(Uploads.Slot.PLAN),
        choices.labels(),
        loaded.map(Loaded::problem).map(ReadingView::summary).orElse(""),
        loaded.stream().flatMap(each -> each.notes().stream()).map(plain).toList(),
        loaded.stream().flatMap(each -> each.warnings().stream()).map(plain).toList(),
        faults,
        offers.stream()
            .map(offer -> plain.apply(offer.label().isEmpty() ? offer.toString() : offer.label()))
            .toList(),
        Stream.of(Lack.values())
            .map(lack -> new LackView(lack, lack.label, lack.help, asked.contains(lack.option)))
            .toList(),
        read.stream()
            .flatMap(
                inspection ->
                    Stream.of(Uploads.Slot.TASKS, Uploads.Slot.DEMAND)
                        .filter(files::containsKey)
                        .flatMap(
                            slot ->
                                SheetPreview.of(
                                    Objects.requireNonNull(files.get(slot)),
                                    options,
                                    inspection,
                                    marked)
                                    .stream()))
            .toList());
  }

  /** Says how large a problem is. */
  public static String summary(Problem problem) {
    return Phrases.count(problem.tasks().size(), "task")
        + (problem.models().isEmpty()
            ? ""
            : " for " + Phrases.count(problem.models().size(), "model"))
        + " over "
        + Phrases.count(problem.periods().size(), "period");
  }

  /** The copies lie in a temporary folder, which would mean nothing to the user. */
  static String plain(String text, Collection<Path> files) {
    String local = text;
    for (Path file : files) {
      local = local.replace(file.toString(), String.valueOf(file.getFileName()));
    }
    return PlainWords.of(local);
  }

  private static Stream<FaultView> faults(
      InvalidInputException refusal, UnaryOperator<String> plain) {
    String file = plain.apply(refusal.source());
    String lead = file.isEmpty() ? "" : file + ": ";
    int more = refusal.faults().size() - FAULTS_SHOWN;
    return Stream.concat(
        refusal.faults().stream()
            .limit(FAULTS_SHOWN)
            .map(
                fault ->
                    new FaultView(
                        lead + plain.apply(fault.toString()),
                        SheetPreview.CellAddress.parse(file, fault.place()).orElse(null))),
        Stream.ofNullable(more > 0 ? new FaultView("and " + more + " more faults", null) : null));
  }
}
