// Step 5: the scenarios side by side.
import {
  button,
  byId,
  changeWatch,
  element,
  field,
  fill,
  form,
  list,
  make,
  note,
  scrolling,
  section,
  select,
} from "./dom.js";
import { decisionNode, drawDecision } from "./decide.js";
import { act, isSolving, refresh, solveSettings, stop, store, viewpoint } from "./store.js";
import { amount, verdictOf, WHY_NO_PLAN, workersChart } from "./summary.js";
import { count, heading, sentence } from "./words.js";

const NONE = "\u2013";
const copyName = make("input", { id: "copy-name", required: true, maxLength: 80, autocomplete: "off" });
const newName = make("input", { id: "new-name", required: true, maxLength: 80, ariaLabel: "Name" });
const demand = make("input", { id: "vary-demand", value: "+10", autocomplete: "off" });
const workers = make("input", { id: "vary-workers", placeholder: "unchanged", autocomplete: "off" });
const comparison = make("section", { id: "comparison" });
const status = make("div.controls", { role: "status" });
const chartNode = element("div.chart");
const chartSection = section("Workers by period", chartNode);
const chart = workersChart(chartNode, () => store.view.comparison.filter(({ plan }) => plan));
const [tableChanged, statusChanged] = [changeWatch(), changeWatch()];
let renaming = "";

async function copy() {
  await act("CopyScenario", { name: copyName.value });
  copyName.value = "";
}

const vary = () =>
  act("Vary", { demandPercent: demand.value, maxWorkers: workers.value, settings: solveSettings({ fromPlan: true }) });

const node = element(
  "div.stack",
  element(
    "div.columns",
    section(
      "Try a change to the scenario in view",
      form(
        vary,
        field("Demand (%)", demand, "Added to each period that is not frozen."),
        field("Most workers", workers, "2 allows a second at any station."),
        element("div.action", make("button.primary", { id: "vary" }, "Solve as a scenario")),
      ),
      status,
    ),
    section(
      "Copy the scenario in view",
      form(
        copy,
        field("Name of the copy", copyName, "It comes into view. Change it in Set or Adjust, and compare."),
        element("div.action", make("button", { id: "copy" }, "Make a copy")),
      ),
    ),
  ),
  comparison,
  decisionNode,
  chartSection,
);

/** Begins to rename a scenario; without one, ends that. @param {ScenarioView} [scenario] */
function rename(scenario) {
  renaming = scenario?.id ?? "";
  newName.value = scenario?.name ?? "";
  draw();
  newName.focus();
  newName.select();
}

newName.onkeydown = (/** @type {KeyboardEvent} */ { key }) => {
  if (key === "Escape") rename();
};

/** @param {ScenarioView} scenario */
function title({ id, name }) {
  if (id !== renaming) return [name, ...(id === store.view.line.inView ? [element("div.in-view", "in view")] : [])];
  const save = () => act("RenameScenario", { id, name: newName.value }).then(() => rename());
  return Object.assign(form(save, newName, make("button.small", { id: "save-name" }, "Save")), {
    className: "controls",
  });
}

/** @param {ScenarioView} scenario */
function actions(scenario) {
  const { id, name, plan } = scenario;
  const { line } = store.view;
  /** @type {(verb: string, text: string, action: () => unknown) => Part} */
  const offer = (verb, text, action) =>
    button("button.small", `${verb}-${id}`, text, action, { ariaLabel: `${text}: ${name}`, disabled: isSolving() });
  return element(
    "div.controls",
    id === line.inView ? [] : offer("show", "Put in view", () => act("ShowScenario", { id })),
    offer("solve", plan ? "Solve again" : "Solve", () => act("Solve", { scenario: id, settings: solveSettings() })),
    offer("rename", "Rename", () => rename(scenario)),
    line.scenarios.length > 1 ? offer("delete", "Delete", () => act("DeleteScenario", { id })) : [],
  );
}

/** @param {ScenarioView} scenario */
function quality({ id, plan, finding }) {
  if (isSolving() && store.view.solve.scenario.id === id) return "Solving\u2026";
  if (!finding || finding.kind === "PLAN") return plan ? verdictOf(plan) : "Not solved yet.";
  const { kind, reason, remedies } = finding;
  return [
    element("b.over", WHY_NO_PLAN[kind]),
    element("p.lines", sentence(reason)),
    ...(remedies.length > 0
      ? [note(`${count(remedies.length, "change")} would give one: put it in view, and see Solve.`)]
      : []),
  ];
}

/** @param {ScenarioView[]} scenarios */
function sideBySide(scenarios) {
  /** @type {(tag: string, label: string, cell: (scenario: ScenarioView) => Child) => Part} */
  const row = (tag, label, cell) =>
    element(
      tag,
      label ? make("th", { scope: "row" }, label) : element("td"),
      ...scenarios.map((each) => element("td", cell(each))),
    );
  /** @type {(label: string, cell: (plan: PlanView, scenario: ScenarioView) => string, tag?: string) => Part} */
  const ofPlan = (label, cell, tag = "tr.figures") =>
    row(tag, label, (each) => (each.plan ? cell(each.plan, each) : NONE));
  const plans = scenarios.map(({ plan }) => plan).filter(Boolean);
  const kinds = (plans[0]?.kinds ?? [])
    .map(({ label }, i) => ({ label, i }))
    .filter(({ i }) => plans.some((plan) => plan.kinds[i].cost.value !== 0))
    .map(({ label, i }) => ofPlan(label, (plan) => amount(plan.kinds[i].cost.text, plans), "tr.figures.part"));
  const total = heading("Total cost", store.view.line.currency);
  const rows = [
    row("tr", "", actions),
    ofPlan(total, (plan) => amount(plan.cost.text, plans), "tr.figures.leading"),
    ...kinds,
    ofPlan("Difference", (plan, { base, change }) => (change && !base ? amount(change.text, plans) : NONE)),
    ofPlan("Stations", (plan) => plan.stations),
    ofPlan("Workers", (plan) => plan.workers),
    ofPlan("Moves of tasks", (plan) => String(plan.moves)),
    row("tr.quality", "Quality", quality),
    row("tr.differences", "What differs", ({ base, differences }) =>
      base ? NONE : differences.length > 0 ? list("ul", differences) : "Nothing",
    ),
  ];
  const head = element("tr", element("td"), ...scenarios.map((each) => make("th", { scope: "col" }, title(each))));
  return element("table.side-by-side", element("thead", head), element("tbody", rows));
}

/** @param {ScenarioView[]} scenarios */
function drawTable(scenarios) {
  const choice = select(
    "base",
    scenarios.map(({ id, name }) => [id, name]),
    scenarios.find(({ base }) => base).id,
    (base) => Object.assign(viewpoint, { base }) && refresh(),
  );
  fill(
    comparison,
    element(
      "div.controls",
      element("h2", "Side by side"),
      scenarios.length > 1 ? element("label", "Compare with ", choice) : [],
    ),
    scrolling("Scenarios", sideBySide(scenarios)),
    scenarios.length > 1 ? [] : note("Further scenarios appear here. Switching between them overwrites nothing."),
  );
  chartSection.hidden = !scenarios.some(({ plan }) => plan);
  if (!chartSection.hidden) chart.draw();
}

function draw() {
  const { comparison: scenarios, solve, line } = store.view;
  const solved = isSolving() && solve.scenario.id && solve.scenario.name;
  drawDecision(store.view);
  ["vary", "copy"].forEach((id) => Object.assign(byId(id), { disabled: isSolving() }));
  if (statusChanged(solved))
    fill(
      status,
      solved ? [element("p", `Solving ${solved}\u2026`), button("button", "stop-scenario", "Stop", stop)] : [],
    );
  if (scenarios.length > 0 && tableChanged(scenarios, line.inView, line.currency, solved, isSolving(), renaming))
    drawTable(scenarios);
}

function leave() {
  renaming = "";
  tableChanged();
}

/** @type {Step} */
export const compare = { title: "Compare", node, draw, leave };
