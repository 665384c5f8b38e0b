package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reline.internal.page.work.Refusals;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/**
 * One thing that can be typed: a single setting, or a column of a table. It belongs to one draft.
 *
 * @param id unique on the step
 * @param help a line under a setting
 * @param options for a choice, the wording of each value
 * @param shown gives the text in a row, from 0; a setting has only row 0
 * @param blank gives what stands there, greyed, while that text is empty
 * @param entry puts a row's text into the draft, or refuses it and changes nothing
 */
record SetField(
    String id,
    String label,
    String help,
    SetView.Control control,
    List<SetView.Alternative> options,
    IntFunction<String> shown,
    IntFunction<String> blank,
    BiConsumer<Integer, String> entry) {

  static SetField of(
      String id,
      String label,
      ValueForm form,
      IntFunction<String> shown,
      BiConsumer<Integer, String> entry) {
    SetView.Control control = form.isFigures() ? SetView.Control.FIGURES : SetView.Control.TEXT;
    return new SetField(id, label, "", control, List.of(), shown, row -> "", entry);
  }

  /**
   * Returns the setting for a key of a group, such as the wage among the costs. Its id is the key.
   */
  static SetField setting(
      ProblemDraft draft, String group, String key, String label, ValueForm form) {
    return of(
        key,
        label,
        form,
        row -> form.show(draft.root().path(group).path(key), draft),
        (row, text) -> {
          JsonNode value = form.read(text, draft);
          ObjectNode owner = draft.root().withObjectProperty(group);
          ProblemDraft.put(owner, key, value);
          if (owner.isEmpty()) {
            draft.root().remove(group);
          }
        });
  }

  /** Returns the column for a key of a list's items. Its id is as in "tasks.name". */
  static SetField column(
      ProblemDraft draft, String list, String key, String label, ValueForm form) {
    return of(
        list + "." + key,
        label,
        form,
        row -> form.show(draft.row(list, row).path(key), draft),
        (row, text) -> ProblemDraft.put(draft.row(list, row), key, form.read(text, draft)));
  }

  /** Returns a label with its unit, if there is one. */
  static String heading(String text, String unit) {
    return unit.isEmpty() ? text : text + " (" + unit + ")";
  }

  SetField withHelp(String line, String whileBlank) {
    return new SetField(id, label, line, control, options, shown, row -> whileBlank, entry);
  }

  SetField withBlank(IntFunction<String> derived) {
    return new SetField(id, label, help, control, options, shown, derived, entry);
  }

  SetField withEntry(BiConsumer<Integer, String> other) {
    return new SetField(id, label, help, control, options, shown, blank, other);
  }

  /** Returns this field, which then refuses blank text with that cause. */
  SetField required(String cause) {
    return withEntry(
        (row, text) -> {
          if (text.isBlank()) {
            throw Refusals.of(cause);
          }
          entry.accept(row, text);
        });
  }

  SetField inLines() {
    return new SetField(id, label, help, SetView.Control.LINES, options, shown, blank, entry);
  }

  /** Makes it a choice; blank text stands for the first value. */
  SetField among(SetView.Alternative... values) {
    IntFunction<String> chosen =
        row -> shown.apply(row).isEmpty() ? values[0].value() : shown.apply(row);
    return new SetField(
        id, label, help, SetView.Control.CHOICE, List.of(values), chosen, blank, entry);
  }
}
