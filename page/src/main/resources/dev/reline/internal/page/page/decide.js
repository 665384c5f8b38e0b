// In Compare: one decision for the scenarios that may come true.
import { button, changeWatch, element, field, fill, form, list, make, note, scrolling, select, table } from "./dom.js";
import { act, isSolving, settings, stop, store } from "./store.js";
import { download } from "./take-away.js";
import { sentence, spaced } from "./words.js";

/** @type {Map<string, {chosen: Part, weight: Part}>} By the scenario's id; what the user has entered outlasts a redraw. */
const controls = new Map();
const cases = element("div.cases");
const commitPlace = element("div.field");
const time = make("input", { id: "decide-time", placeholder: "by the line's size", autocomplete: "off" });
const start = make("button.primary", { id: "decide" });
const refusal = make("p.over", { id: "decide-refusal", role: "alert" });
const answer = make("div", { id: "decision", role: "status" });
const [casesChanged, periodsChanged, answerChanged] = [changeWatch(), changeWatch(), changeWatch()];
let commit = select("commit", [], 1);

/** A hedge is the one solve that is of no single scenario. */
const isDeciding = () => isSolving() && !store.view.solve.scenario.id;

async function decide() {
  const scenarios = store.view.line.scenarios
    .filter(({ id }) => controls.get(id).chosen.checked)
    .map(({ id }) => ({ id, weight: controls.get(id).weight.value }));
  refusal.textContent = "";
  await act("Decide", { scenarios, commit: Number(commit.value), settings: { ...settings, time: time.value } }).catch(
    (failure) => (refusal.textContent = sentence(failure.message)),
  );
}

const order = form(
  () => (isDeciding() ? stop() : decide()),
  cases,
  commitPlace,
  field("Time limit", time, "It ends sooner on proof."),
  element("div.action", start),
);

export const decisionNode = make(
  "section",
  { id: "hedge" },
  element("h2", "One decision for several forecasts"),
  note(
    "Only the next line must be decided now. Choose the scenarios that may come true, and weigh them by how likely they are.",
  ),
  order,
  refusal,
  answer,
);

/** @param {ScenarioName} scenario */
function caseOf({ id, name }) {
  const before = store.view.decision?.answer.cases.find((each) => each.name === name);
  const { chosen, weight } = controls.get(id) ?? {
    chosen: make("input", { id: `case-${id}`, type: "checkbox", checked: true }),
    weight: make("input", {
      id: `weight-${id}`,
      value: (before?.weight ?? 1).toLocaleString(navigator.language, {
        useGrouping: false,
        numberingSystem: "latn",
        maximumFractionDigits: 6,
      }),
      autocomplete: "off",
    }),
  };
  controls.set(id, { chosen, weight });
  weight.ariaLabel = `Weight of ${name}`;
  chosen.onchange = () => (weight.disabled = !chosen.checked);
  return element("div.case", element("label", chosen, name), element("span.note", "weight"), weight);
}

/** @param {DecisionTable} part */
const tableOf = ({ title, columns, rows }) =>
  element(
    "div",
    element("h3", title),
    scrolling(
      title,
      table(
        columns.map(({ heading, figures }, i) => ({
          heading,
          figures,
          cell: (/** @type {string[]} */ row) => (figures ? spaced(row[i]) : row[i]),
        })),
        rows,
      ),
    ),
  );

/** @param {DecisionView} decision */
function answerOf({ answer: { found, sentences, warnings, tables }, current }) {
  const [first, ...rest] = sentences;
  /** @type {(extension: string, text: string) => Part} */
  const file = (extension, text) =>
    button("button", `download-decision-${extension}`, text, () => download(`decision.${extension}`));
  const take = button(
    "button.primary",
    "take-decision",
    "Take these plans into the scenarios",
    () => act("TakeDecision", {}),
    {
      disabled: !current || isSolving(),
      title: "Each scenario gets its plan from this line. One Undo takes them all back.",
    },
  );
  return [
    ...(current
      ? []
      : [element("p.over", "These scenarios have changed since, so this answer is out of date. Decide again.")]),
    element(found ? "p.verdict" : "p.over", first.replace(/\d+(?= units)/g, spaced)),
    ...rest.map((text) => element("p", found ? spaced(text) : text)),
    ...list("ul.warnings", warnings.map(sentence)),
    ...(found
      ? [
          element("div.controls", take, file("html", "Report (HTML)"), file("xlsx", "Workbook")),
          element("div.columns", tables.map(tableOf)),
        ]
      : []),
  ];
}

/** @param {PageView} view */
export function drawDecision({ line, decision, comparison, solve, folder }) {
  decisionNode.hidden = line.scenarios.length < 2 && !decision;
  if (casesChanged(folder, line.scenarios)) {
    fill(cases, line.scenarios.map(caseOf));
    refusal.textContent = "";
  }
  const names = comparison.find(({ plan }) => plan)?.plan.periods.map(({ name }) => name) ?? ["the first period"];
  if (periodsChanged(names)) {
    commit = select(
      "commit",
      names.map((name, i) => [i + 1, i === 0 ? name : `up to ${name}`]),
      1,
    );
    fill(commitPlace, field("Decide now", commit, "These lines are the same in all."));
  }

  start.textContent = isDeciding() ? "Stop" : "Make one decision";
  start.disabled = isSolving() && !isDeciding();
  const waiting = isDeciding() && `Deciding: at most ${spaced(String(solve.limit))} s\u2026`;
  if (answerChanged(decision, waiting, isSolving()))
    fill(answer, waiting ? element("p", waiting) : decision ? answerOf(decision) : []);
}
