package dev.reline.internal.page.view;

import dev.reline.internal.page.work.PlainWords;
import dev.reline.internal.page.work.SolveFinding;
import dev.reline.internal.page.work.Work;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link SolveFinding}, in the words of the page.
 *
 * @param remedies the wording of each change that was verified to give a plan
 */
public record FindingView(
    SolveFinding.Kind kind, String reason, List<String> remedies, List<String> notes) {
  static @Nullable FindingView of(Work work) {
    return work.finding()
        .map(
            found ->
                new FindingView(
                    found.kind(),
                    PlainWords.of(found.reason()),
                    found.fixes().stream().map(fix -> PlainWords.of(fix.advice())).toList(),
                    found.notes().stream().map(PlainWords::of).toList()))
        .orElse(null);
  }
}
