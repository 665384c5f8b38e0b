// What the files lack, and only the user can type.
import { button, element, field, form, make } from "../dom.js";

/** @param {ReadingView} reading */
export const wantedOf = ({ lacks }) => lacks.filter(({ wanted }) => wanted);

/**
 * Returns the form. Where the files cannot be read without some of its fields, it is open and asks for just those.
 * @param {ReadingView} reading
 * @param {import("./step.js").Read} read
 */
export function optionsForm(reading, read) {
  const wanted = wantedOf(reading);
  // A cycle time that is typed with a unit needs that of the tasks.
  const unit = reading.lacks.filter(({ lack }) => lack === "TIME_UNIT" && wanted[0]?.lack === "CYCLE_TIME");
  const asked = wanted.length > 0 ? [...wanted, ...unit] : reading.lacks;
  const inputs = asked.map(({ lack }) => make("input", { id: `lack-${lack}`, autocomplete: "off" }));
  const fields = form(
    () => read("Supply", { typed: Object.fromEntries(asked.map(({ lack }, i) => [lack, inputs[i].value])) }),
    asked.map(({ label, help }, i) => field(label, inputs[i], help)),
    element("div.action", make(wanted.length > 0 ? "button.primary" : "button", { id: "read-again" }, "Read again")),
  );
  const reset = button("button.small", "reset-choices", "Forget them", () => read("ForgetChoices", {}));
  const chosen = make("p.note", { id: "choices" }, `Your choices: ${reading.choices.join(". ")}. `, reset);
  return [
    ...(reading.choices.length > 0 ? [chosen] : []),
    make("details", { open: wanted.length > 0 }, element("summary", "Add what the file does not say"), fields),
  ];
}
