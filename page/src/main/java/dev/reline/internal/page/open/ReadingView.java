package dev.reline.internal.page.open;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.Inspection;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the dropped files were read.
 *
 * @param taskFile its name, or the empty string
 * @param demandFile likewise
 * @param arguments the options chosen so far, as the command line spells them
 * @param summary what was read, or the empty string if nothing could be
 * @param offers options that were verified to settle something
 */
public record ReadingView(
    String taskFile,
    String demandFile,
    List<String> arguments,
    String summary,
    List<String> notes,
    List<String> warnings,
    List<FaultView> faults,
    List<OfferView> offers,
    List<SheetPreview> sheets) {
  /** The roles that a user may give a column. */
  public static final List<String> ROLES =
      Stream.of(Role.values()).map(Role::option).filter(role -> !role.isEmpty()).toList();

  static final ReadingView NONE = empty("", List.of());
  private static final int FAULTS_SHOWN = 50;

  /** An option that a click applies. */
  public record OfferView(String label, List<String> arguments) {}

  /** A fault, with its cell if it has one. */
  public record FaultView(String text, SheetPreview.@Nullable CellAddress cell) {}

  static ReadingView of(
      Optional<Path> tasks,
      Optional<Path> demand,
      List<String> arguments,
      ReadOptions options,
      Optional<Inspection> read) {
    if (read.isEmpty()) {
      return empty(name(demand), arguments);
    }
    Inspection inspection = read.get();
    List<Path> files = Stream.concat(tasks.stream(), demand.stream()).toList();
    UnaryOperator<String> local = text -> withoutFolders(text, files);
    List<FaultView> faults =
        inspection.refusal().stream().flatMap(refusal -> faults(refusal, local)).toList();
    List<SheetPreview.CellAddress> marked =
        faults.stream().map(FaultView::cell).filter(Objects::nonNull).toList();
    Optional<Loaded> loaded = inspection.loaded();
    return new ReadingView(
        name(tasks),
        name(demand),
        arguments,
        loaded.map(Loaded::problem).map(ReadingView::summary).orElse(""),
        loaded.stream().flatMap(each -> each.notes().stream()).map(local).toList(),
        loaded.stream().flatMap(each -> each.warnings().stream()).map(local).toList(),
        faults,
        inspection.offers().stream()
            .map(offer -> new OfferView(local.apply(offer.label()), offer.arguments()))
            .toList(),
        files.stream()
            .flatMap(file -> SheetPreview.of(file, options, inspection, marked).stream())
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

  private static Stream<FaultView> faults(
      InvalidInputException refusal, UnaryOperator<String> local) {
    String file = local.apply(refusal.source());
    String lead = file.isEmpty() ? "" : file + ": ";
    int more = refusal.faults().size() - FAULTS_SHOWN;
    return Stream.concat(
        refusal.faults().stream()
            .limit(FAULTS_SHOWN)
            .map(
                fault ->
                    new FaultView(
                        lead + local.apply(fault.toString()),
                        SheetPreview.CellAddress.parse(file, fault.place()).orElse(null))),
        Stream.ofNullable(more > 0 ? new FaultView("and " + more + " more faults", null) : null));
  }

  /** The copies lie in a temporary folder, which would mean nothing to the user. */
  private static String withoutFolders(String text, List<Path> files) {
    String plain = text;
    for (Path file : files) {
      plain = plain.replace(file.toString(), String.valueOf(file.getFileName()));
    }
    return plain;
  }

  private static ReadingView empty(String demandFile, List<String> arguments) {
    return new ReadingView(
        "", demandFile, arguments, "", List.of(), List.of(), List.of(), List.of(), List.of());
  }

  private static String name(Optional<Path> file) {
    return file.map(Path::getFileName).map(Path::toString).orElse("");
  }
}
