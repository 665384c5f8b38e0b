package dev.reline.internal.page.open;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.page.work.PlainWords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The reading options chosen for the dropped files. They are kept as the command line spells them,
 * and a later one replaces an earlier one on the same subject.
 */
public record FileChoices(List<Choice> all) {
  public static final FileChoices NONE = new FileChoices(List.of());

  /** What a demand file settles better than any earlier answer. */
  private static final Set<String> OF_THE_FORECAST =
      Set.of("--cycle-time", "--available-time", "--mix");

  /**
   * One option.
   *
   * @param value empty for an option that takes none
   * @param label says it in the words of the page
   */
  public record Choice(String option, String value, String label) {
    String subject() {
      return Set.of("--column", "--limit").contains(option)
          ? option + value.split("=", -1)[0]
          : option;
    }
  }

  /** Takes words such as "--wage=3" from the command line. */
  public static FileChoices of(List<String> arguments) {
    return NONE.with(
        arguments.stream()
            .map(word -> word.split("=", 2))
            .map(
                parts ->
                    new Choice(
                        parts[0],
                        parts.length > 1 ? parts[1] : "",
                        PlainWords.of(String.join(" ", parts))))
            .toList());
  }

  FileChoices with(List<Choice> more) {
    Map<String, Choice> merged = new LinkedHashMap<>();
    Stream.concat(all.stream(), more.stream())
        .forEach(choice -> merged.put(choice.subject(), choice));
    return new FileChoices(List.copyOf(merged.values()));
  }

  FileChoices with(Offer offer) {
    return with(
        offer.options().stream()
            .filter(argument -> !argument.standIn())
            .map(argument -> new Choice(argument.option(), argument.value(), offer.label()))
            .toList());
  }

  FileChoices withoutForecast() {
    return new FileChoices(
        all.stream().filter(choice -> !OF_THE_FORECAST.contains(choice.option())).toList());
  }

  List<String> arguments() {
    return all.stream()
        .map(each -> each.value().isEmpty() ? each.option() : each.option() + "=" + each.value())
        .toList();
  }

  List<String> labels() {
    return all.stream().map(Choice::label).distinct().toList();
  }
}
