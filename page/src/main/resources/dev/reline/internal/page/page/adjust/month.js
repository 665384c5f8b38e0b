// The monthly routine: what to do going into a period, what departs from the agreed plan, and the step to next month.
import { button, element, field, fill, form, list, make, note } from "../dom.js";
import { act, ask, settings, store, viewpoint } from "../store.js";
import { count, sentence, spaced } from "../words.js";
import { whyLocked } from "./editing.js";

const STEPS_SHOWN = 200;

export const monthDialog = make("dialog", { id: "month", ariaLabel: "Next month" });
export const nextMonth = button("button.large", "next-month", "Next month", askForMonth, {
  title: "The first period becomes today's line, and the rest the agreed plan.",
});

export const evenOut = () =>
  button(
    "button",
    "even-out",
    "Even out this month",
    () => act("EvenOutMonth", { period: store.view.board.period, noNative: settings.noNative }),
    {
      disabled: Boolean(whyLocked()),
      title: "The same workers, with loads as even as the rules allow, and few moves. It may cost more.",
    },
  );

async function askForMonth() {
  const { columns, rows } = await ask("PreviewNextMonth", {});
  const { version: seen, plan } = store.view;
  const row = rows.length - 1;
  const { cells } = rows[row];
  const asked = [...columns.keys()].filter((i) => i === 0 || cells[i] || columns[i].id.startsWith("periods.model."));
  const inputs = asked.map((i) => make("input", { id: `month-${i}`, value: cells[i], autocomplete: "off" }));
  const refusal = make("p.over", { id: "month-refusal", role: "alert" });
  async function go() {
    const entries = asked
      .map((i, j) => ({ field: columns[i].id, row, text: inputs[j].value }))
      .filter(({ text }, j) => text !== cells[asked[j]]);
    try {
      viewpoint.period = 1;
      await act("NextMonth", { entries }, { seen, renumbers: true });
      monthDialog.close();
    } catch (failure) {
      refusal.textContent = sentence(failure.message);
    }
  }
  const [first, ...rest] = plan.periods.map(({ name }) => name);
  fill(
    monthDialog,
    element("h2", "Next month"),
    element(
      "p",
      `The line of ${first} becomes today's line.`,
      rest.length > 0
        ? ` The other ${rest.length > 1 ? `${rest.length} periods become` : "period becomes"} the agreed plan.`
        : "",
      " Which period is added at the end?",
    ),
    form(
      go,
      ...asked.map((i, j) => field(columns[i].label, inputs[j], "")),
      element(
        "div.controls",
        make("button.primary", { id: "go-on" }, "Go on to next month"),
        button("button", "cancel-month", "Cancel", () => monthDialog.close()),
      ),
    ),
    refusal,
    note(
      `The figures begin as those of ${rest.at(-1) ?? first}. Change the other periods in Set, then solve again. One Undo goes back.`,
    ),
  );
  monthDialog.showModal();
}

/** @param {import("./panel.js").GoTo} go */
export function changeoverPart(go) {
  const { changeover, period } = store.view.board;
  /** @type {(step: StepView, i: number) => Part} */
  const entry = ({ text, task, station, cost }, i) =>
    button("button.entry", `step-${i}`, [element("span", text), element("span", spaced(cost))], () =>
      go(task ? { task } : station ? { station } : {}),
    );
  const { steps } = changeover;
  return [
    element("h2", `To do for ${store.view.plan.periods[period - 1].name}`),
    ...(steps.length > 0 ? list("ol.entries", steps.slice(0, STEPS_SHOWN).map(entry)) : [note("Nothing changes.")]),
    ...(steps.length > STEPS_SHOWN ? [note(`The report lists all ${count(steps.length, "step")}.`)] : []),
  ];
}

/** @param {import("./panel.js").GoTo} go */
export function agreedPart(go) {
  const { agreed, departures } = store.view.board.changeover;
  if (!agreed) return [];
  const { periods } = store.view.plan;
  const entries = [...departures.keys()]
    .filter((i) => departures[i] > 0)
    .map((i) =>
      button(
        "button.entry",
        `departs-${i + 1}`,
        [element("b", periods[i].name), element("span", count(departures[i], "task"))],
        () => go({}, i + 1),
      ),
    );
  return entries.length > 0
    ? [element("h2", "Not as agreed"), ...list("ul.entries", entries)]
    : [element("p.kept", "\u2714 No task departs from the agreed plan.")];
}

/** Names the marks that the board may show besides the usual ones. @param {BoardView} board */
export const furtherMarks = ({ stations, changeover }) => [
  ...(stations.some(({ tasks }) => tasks.some(({ added }) => added)) ? ["added"] : []),
  ...(changeover.agreed ? ["departs"] : []),
];
