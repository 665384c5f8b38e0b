// Step 5: scenarios side by side.
import {
  button,
  byId,
  count,
  element,
  field,
  fill,
  form,
  guarded,
  heading,
  list,
  make,
  note,
  number,
  scrolling,
  section,
  select,
  sentence,
} from "./dom.js";
import { ask } from "./server.js";
import { isSolving, request, solveRequest, stop, store } from "./store.js";
import { amount, staffChart } from "./summary.js";

const keptName = make("input", { id: "keep-name", required: true, maxLength: 80, autocomplete: "off" });
const demand = make("input", {
  id: "vary-demand",
  type: "number",
  value: 10,
  step: 0.01,
  min: -99,
  max: 1000,
  required: true,
});
const workers = make("input", { id: "vary-workers", type: "number", min: 1, placeholder: "as now" });
const comparison = make("section", { id: "comparison" });
const status = make("div.controls", { role: "status" });
const chartNode = element("div.chart");
const chartSection = section("Workers by period", chartNode);
let scenarios = [];
let base = "";
let doomed = "";
let asked = 0;

const chart = staffChart(chartNode, () => scenarios.filter(({ plan }) => plan));

async function keep() {
  await request("POST", "scenarios", { name: keptName.value });
  keptName.value = "";
}

function vary() {
  const [demandPercent, maxWorkers] = [demand.valueAsNumber, workers.valueAsNumber || 0];
  const parts = [
    demandPercent !== 0 && `demand ${demandPercent > 0 ? "+" : ""}${demandPercent} %`,
    maxWorkers > 0 && `up to ${count(maxWorkers, "worker")}`,
  ];
  const wanted = sentence(parts.filter(Boolean).join(", ") || "solved again");
  let name = wanted;
  for (let copy = 2; scenarios.some((other) => other.name === name); copy++) name = `${wanted} (${copy})`;
  return request("POST", "variations", { name, demandPercent, maxWorkers, solve: solveRequest({ fromPlan: true }) });
}

const node = element(
  "div.stack",
  element(
    "div.columns",
    section(
      "Try a change",
      form(
        vary,
        field("Demand (%)", demand, "Added to each period that is not frozen."),
        field("Most workers", workers, "2 allows a second at any station."),
        element("div.action", make("button.primary", { id: "vary" }, "Solve as a scenario")),
      ),
      status,
    ),
    section(
      "Keep the current work",
      form(
        keep,
        field("Name", keptName, "Then change anything in Set or Adjust, and compare."),
        element("div.action", make("button", { id: "keep" }, "Keep as a scenario")),
      ),
    ),
  ),
  comparison,
  chartSection,
);

function actions({ id, name }) {
  if (!id) return "";
  const route = `scenarios/${encodeURIComponent(id)}`;
  const remove = () => {
    if (doomed === id) return request("DELETE", route);
    doomed = id;
    return show();
  };
  const removal = doomed === id ? "Delete for good" : "Delete";
  const labelled = (text) => ({ ariaLabel: `${text}: ${name}`, disabled: isSolving() });
  return element(
    "div.controls",
    button(
      "button.small",
      `load-${id}`,
      "Make current",
      () => request("POST", `${route}/load`),
      labelled("Make current"),
    ),
    button("button.small", `delete-${id}`, removal, remove, labelled(removal)),
  );
}

function sideBySide() {
  const { currency } = store.view.line;
  const row = (tag, title, cell) =>
    element(
      tag,
      make("th", { scope: "row" }, title),
      scenarios.map((scenario) => element("td", cell(scenario))),
    );
  const ofPlan = (title, cell, tag = "tr.figures") =>
    row(tag, title, (scenario) => (scenario.plan ? cell(scenario.plan, scenario) : "\u2013"));
  const plans = scenarios.flatMap(({ plan }) => plan ?? []);
  const kinds = (plans[0]?.kinds ?? []).flatMap(({ label }, i) =>
    plans.some((plan) => plan.kinds[i].cost.value !== 0)
      ? ofPlan(label, (plan) => amount(plan.kinds[i].cost.text, plans), "tr.figures.part")
      : [],
  );
  const quality = ({ plan }) =>
    plan ? element(plan.broken > 0 ? "span.over" : "span", number(plan.verdict)) : "No plan yet.";
  const differences = (scenario) =>
    scenario.id === base ? "\u2013" : scenario.differences.length > 0 ? list("ul", scenario.differences) : "Nothing";
  const rows = [
    ofPlan(heading("Total cost", currency), (plan) => amount(plan.cost.text, plans), "tr.figures.leading"),
    ofPlan("Difference", (plan, { id, change }) => (change && id !== base ? amount(change.text, plans) : "\u2013")),
    ...kinds,
    ofPlan("Stations", (plan) => plan.stations),
    ofPlan("Workers", (plan) => plan.workers),
    ofPlan("Moves of tasks", (plan) => number(plan.moves)),
    row("tr", "Quality", quality),
    row("tr", "What differs", differences),
    element(
      "tr",
      element("td"),
      scenarios.map((scenario) => element("td", actions(scenario))),
    ),
  ];
  const head = element(
    "tr",
    element("td"),
    scenarios.map(({ name }) => make("th", { scope: "col" }, name)),
  );
  return element("table.side-by-side", element("thead", head), element("tbody", rows));
}

function show() {
  const choice = select(
    "base",
    scenarios.map(({ id, name }) => [id, name]),
    base,
    (id) => {
      base = id;
      return load();
    },
  );
  fill(
    comparison,
    element(
      "div.controls",
      element("h2", "Side by side"),
      scenarios.length > 1 ? element("label", "Compare with ", choice) : [],
    ),
    scrolling("Scenarios", sideBySide()),
    scenarios.length > 1 ? [] : note("Scenarios appear here, beside the current work."),
  );
  chartSection.hidden = !scenarios.some(({ plan }) => plan);
  if (!chartSection.hidden) chart.draw();
}

async function load() {
  const turn = ++asked;
  const answer = await ask("GET", `scenarios?base=${encodeURIComponent(base)}`);
  if (turn !== asked) return;
  scenarios = answer;
  doomed = "";
  if (!scenarios.some(({ id }) => id === base)) base = "";
  show();
}

function statusOf({ running, scenario, failure, outcome }) {
  if (running)
    return [
      element("p", `Solving ${scenario || "the current work"}\u2026`),
      button("button", "stop-scenario", "Stop", stop),
    ];
  const trouble = failure || outcome?.reason || (outcome?.status === "UNKNOWN" ? "no plan was found in the time" : "");
  return scenario && trouble ? [element("p.lines.over", `${scenario}: ${trouble}`)] : [];
}

function draw(before) {
  const { solve } = store.view;
  byId("vary").disabled = isSolving();
  const unchanged = before !== store.view && solve?.running && before.solve?.running;
  if (!unchanged) fill(status, solve ? statusOf(solve) : []);
  if (!unchanged || before.solve.cost !== solve.cost) guarded(load)();
}

export const compare = { title: "Compare", node, draw };
