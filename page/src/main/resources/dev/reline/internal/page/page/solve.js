// Step 3: run a solve, watch cost and bound meet, and learn why if there is no plan.
import { button, changeWatch, element, field, fill, form, link, list, make, note, section, tile } from "./dom.js";
import { act, isSolving, settings, solve, solveSettings, stop, store } from "./store.js";
import { costTable, money, planTiles, verdictOf, WHY_NO_PLAN, workersChart } from "./summary.js";
import { heading, sentence, spaced } from "./words.js";

/** @type {(key: "fromPlan" | "noNative", label: string, help: string) => Part} */
function checkbox(key, label, help) {
  const box = make("input", { id: key, type: "checkbox", checked: settings[key] });
  box.onchange = () => Object.assign(settings, { [key]: box.checked });
  return element("div.field.check", element("label", box, label), element("div.note", help));
}

const time = make("input", { id: "time", required: true, autocomplete: "off" });
time.oninput = () => Object.assign(settings, { time: time.value });

const start = make("button.primary.large", { id: "solve" });
const fromPlan = checkbox(
  "fromPlan",
  "Start from this plan",
  "Either way, a dearer plan does not replace a valid one.",
);
const controls = section(
  "Find the plan of least cost",
  form(
    () => (isSolving() ? stop() : solve()),
    element("div.action", start),
    field("Time limit", time, "As in 30 s or 2 min. It ends sooner on proof; Stop keeps the best plan."),
    fromPlan,
    checkbox("noNative", "Without native code", "If solves crash on this computer. Proofs get rarer."),
  ),
);

const outcome = make("div.stack", { id: "outcome" });
const findingChanged = changeWatch();
const figures = element("div.tiles");
const bar = make("progress", { ariaLabel: "Time used" });
const progressNode = make("div.chart", {
  id: "progress-chart",
  role: "img",
  ariaLabel: "Chart: cost and lower bound against time",
});
const progress = section("Search", figures, bar, progressNode);
const summary = element("div");
const kinds = element("section");
const workersNode = element("div.chart");
const result = element("div.stack", summary, element("div.columns", kinds, section("Workers by period", workersNode)));
const node = element("div.stack", controls, outcome, result, progress);

/** @param {number} width */
function progressOption(width) {
  const { points, running, limit, seconds: now } = store.view.solve ?? /** @type {SolveView} */ ({ points: [] });
  // A first plan can cost many times the best, and would flatten the rest of the chart.
  const best = points.at(-1)?.cost ?? Infinity;
  const ceiling = best + Math.abs(best) / 2;
  /** @type {(name: string, key: keyof Point, type: string) => Record<string, any>} */
  const trace = (name, key, type) => {
    const known = points
      .filter((point) => point[key] !== null && point[key] <= ceiling)
      .map((point) => [point.seconds, point[key]]);
    const held = known.slice(-1).map(([time, value]) => [Math.max(time, now), value]);
    return {
      name,
      type: "line",
      step: "end",
      symbol: "circle",
      symbolSize: 5,
      lineStyle: { width: 2.5, type },
      data: [...known, ...held],
    };
  };
  const series = [trace("Cost of the best plan", "cost", "solid"), trace("Lower bound", "bound", "dashed")];
  return {
    ...Reline.frame(
      [],
      series.map(({ name }) => name),
      width,
    ),
    tooltip: { show: false },
    xAxis: Reline.valueAxis("", {
      min: 0,
      max: running ? Math.max(limit, Math.ceil(now)) : null,
      axisLabel: { color: Reline.MUTED, formatter: "{value} s" },
    }),
    yAxis: Reline.valueAxis(heading("Cost", store.view.line.currency), { scale: true }),
    series,
  };
}

const progressChart = Reline.chart(progressNode, progressOption);
const workers = workersChart(workersNode, () => [{ name: "Workers", plan: store.view.plan }]);

/** @param {FindingView} finding */
function remediesOf({ remedies }) {
  const lead = `${remedies.length > 1 ? "Each of these changes" : "This change"} gives a plan, as verified by solving`;
  const items = remedies.map((text, index) => [
    button(
      "button.primary",
      `remedy-${index}`,
      "Apply and solve",
      () => act("ApplyRemedy", { index, settings: solveSettings() }),
      {
        ariaLabel: `Apply and solve: ${text}`,
      },
    ),
    element("span", sentence(text)),
  ]);
  const proviso = store.view.line.plantRules.length > 0 ? " without the plant's own rules" : "";
  return remedies.length > 0
    ? [element("p", `${lead}${proviso}. One Undo takes it back.`), ...list("ul.remedies", items)]
    : [];
}

/** @type {(finding: FindingView) => Child} */
function ending(finding) {
  const { kind, reason, notes } = finding;
  const { plan, line } = store.view;
  if (kind === "PLAN")
    return notes.length > 0 ? section("Worth knowing", list("ul.warnings", notes.map(sentence))) : [];
  const kept = plan ? "The best plan so far is kept, and you can solve again." : "You can solve again.";
  const thaw = () => act("UnfreezeAndSolve", { settings: solveSettings() });
  return element(
    "section.alert",
    element("h2", WHY_NO_PLAN[kind]),
    kind === "FAILURE"
      ? [element("p", `${kept} If it happens again, solve without native code.`), note(sentence(reason))]
      : element("p.lines", sentence(reason)),
    remediesOf(finding),
    line.frozen > 0 && kind !== "FAILURE" ? button("button", "unfreeze", "Unfreeze and solve", thaw) : [],
  );
}

/** @param {SolveView} solve */
function drawProgress({ cost, bound, gap, seconds: used, limit, running, scenario }) {
  fill(
    figures,
    tile(
      "live-cost",
      "Best cost",
      cost ? money(cost) : "\u2013",
      scenario.id !== store.view.line.inView ? `of the scenario ${scenario.name}` : "of a plan that keeps every rule",
    ),
    tile("live-bound", "Lower bound", bound ? money(bound) : "\u2013", "no plan costs less"),
    tile("live-gap", "Gap", gap || "\u2013", "the most that a better plan could save"),
    tile("live-time", "Time", `${used.toFixed(1)} s`, `the limit is ${spaced(String(limit))} s`),
  );
  Object.assign(bar, { max: limit, value: used, hidden: !running });
  progressChart.draw();
}

/** @param {PlanView} plan */
function drawPlan(plan) {
  const adjust = link("adjust", "Adjust the plan", "a.button.primary");
  const head = element(
    "div.controls",
    make("h2", { id: "verdict" }, verdictOf(plan)),
    element("div.controls", adjust, link("take-away", "Take it away")),
  );
  fill(summary, element("section", head, element("div.tiles.spaced", planTiles(plan))));
  fill(kinds, element("h2", "Cost by kind"), costTable(plan));
  workers.draw();
}

function draw() {
  const { plan, line, solve: last } = store.view;
  const running = isSolving();
  const shown = last && (running || last.scenario.id === line.inView) ? last : null;
  start.textContent = running ? "Stop" : plan ? "Solve again" : "Solve";
  start.formNoValidate = running;
  if (document.activeElement !== time) time.value = solveSettings().time;
  fromPlan.hidden = !plan;
  if (findingChanged(line.finding, line.frozen, running))
    fill(outcome, line.finding && !running ? ending(line.finding) : []);
  // The broken plan that a fruitless solve began from is no result.
  result.hidden = running || !plan || (plan.broken > 0 && Boolean(line.finding));
  progress.hidden = !running && !shown?.cost;
  if (!result.hidden) drawPlan(plan);
  if (!progress.hidden) drawProgress(shown);
}

/** @type {Step} */
export const solving = { title: "Solve", node, draw };
