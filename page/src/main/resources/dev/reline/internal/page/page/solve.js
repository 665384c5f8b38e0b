// Step 3: run a solve, watch cost and bound meet, and learn why if there is no plan.
import {
  button,
  element,
  field,
  fill,
  form,
  heading,
  link,
  list,
  make,
  note,
  number,
  section,
  sentence,
  tile,
} from "./dom.js";
import { isSolving, request, settings, solve, solveRequest, stop, store } from "./store.js";
import { costTable, money, planTiles, staffChart, verdictOf } from "./summary.js";

function checkbox(key, label, help) {
  const box = make("input", { id: key, type: "checkbox", checked: settings[key] });
  box.onchange = () => Object.assign(settings, { [key]: box.checked });
  return element("div.field.check", element("label", box, label), element("div.note", help));
}

const seconds = make("input", { id: "seconds", type: "number", min: 0.1, step: "any", required: true });
seconds.oninput = () => Object.assign(settings, { seconds: seconds.valueAsNumber || null });

const start = make("button.primary.large", { id: "solve" });
const fromPlan = checkbox("fromPlan", "Start from this plan", "If it keeps every rule, no dearer one comes back.");
const controls = section(
  "Find the plan of least cost",
  form(
    () => (isSolving() ? stop() : solve()),
    element("div.action", start),
    field("Time limit (s)", seconds, "It ends sooner on proof. Stop keeps the best plan."),
    fromPlan,
    checkbox("noNative", "Without native code", "If solves crash on this computer. Proofs get rarer."),
  ),
);

const outcome = make("div.stack", { id: "outcome" });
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
const staffNode = element("div.chart");
const result = element("div.stack", summary, element("div.columns", kinds, section("Workers by period", staffNode)));
const node = element("div.stack", controls, outcome, result, progress);

function progressOption(width) {
  const { points, running, limit, seconds: now } = store.view.solve ?? { points: [] };
  // A first plan can cost many times the best, and would flatten the rest of the chart.
  const best = points.at(-1)?.cost ?? Infinity;
  const ceiling = best + Math.abs(best) / 2;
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
const staff = staffChart(staffNode, () => [{ name: "Workers", plan: store.view.plan }]);

async function changeAndSolve(route, content) {
  await request("POST", route, content);
  await solve();
}

function ending({ failure, outcome: ended, stopped }, plan) {
  const { frozen, plantRules } = store.view.line;
  const thaw =
    frozen > 0
      ? button("button", "unfreeze", "Unfreeze and solve", () => changeAndSolve("freeze", { periods: 0 }))
      : [];
  if (failure) {
    const kept = plan ? "The best plan so far is kept, and you can solve again." : "You can solve again.";
    return [
      element(
        "section.alert",
        element("h2", "The search ended early"),
        element("p", `${kept} If it happens again, solve without native code.`),
        note(sentence(failure)),
      ),
    ];
  }
  if (ended?.status === "INFEASIBLE") {
    const remedy = (text, i) => [
      button("button.primary", `remedy-${i}`, "Apply and solve", () => changeAndSolve(`remedy?index=${i}`), {
        ariaLabel: `Apply and solve: ${text}`,
      }),
      element("span", sentence(text)),
    ];
    const lead = `${ended.remedies.length > 1 ? "Each of these changes" : "This change"} gives a plan, as verified by solving`;
    const verified =
      ended.remedies.length > 0
        ? element("p", lead, plantRules.length > 0 ? " without the plant's own rules" : "", ". Undo takes it back.")
        : [];
    const reason = element("p.lines", sentence(ended.reason));
    return [
      element(
        "section.alert",
        element("h2", "No plan keeps every rule"),
        reason,
        verified,
        list("ul.remedies", ended.remedies.map(remedy)),
        thaw,
      ),
    ];
  }
  if (ended?.status === "UNKNOWN" || (!ended && !plan)) {
    const advice = stopped
      ? "The search was stopped before its first plan."
      : "None is ruled out either. A longer time limit may find one.";
    return [
      element(
        "section.alert",
        element("h2", "No plan was found"),
        element("p.lines", sentence(ended?.reason || advice)),
        thaw,
      ),
    ];
  }
  return ended?.warnings.length > 0
    ? [section("Worth knowing", list("ul.warnings", ended.warnings.map(sentence)))]
    : [];
}

function drawProgress({ cost, bound, gap, seconds: used, limit, running, scenario }) {
  fill(
    figures,
    tile(
      "live-cost",
      "Best cost",
      cost ? money(cost) : "\u2013",
      scenario ? `of the scenario ${scenario}` : "of a plan that keeps every rule",
    ),
    tile("live-bound", "Lower bound", bound ? money(bound) : "\u2013", "no plan costs less"),
    tile("live-gap", "Gap", gap || "\u2013", "the most that a better plan could save"),
    tile("live-time", "Time", `${used.toFixed(1)} s`, `the limit is ${number(limit)} s`),
  );
  Object.assign(bar, { max: limit, value: used, hidden: !running });
  progressChart.draw();
}

function drawPlan(plan) {
  const adjust = Object.assign(link("adjust", "Adjust the plan"), { className: "button primary" });
  const head = element(
    "div.controls",
    make("h2", { id: "verdict" }, verdictOf(plan)),
    element("div.controls", adjust, link("take-away", "Take it away")),
  );
  fill(summary, element("section", head, element("div.tiles.spaced", planTiles(plan))));
  fill(kinds, element("h2", "Cost by kind"), costTable(plan));
  staff.draw();
}

function draw() {
  const { plan, solve: last } = store.view;
  const running = isSolving();
  const shown = last && (running || !last.scenario) ? last : null;
  start.textContent = running ? "Stop" : plan ? "Solve again" : "Solve";
  start.formNoValidate = running;
  if (document.activeElement !== seconds) seconds.value = solveRequest().seconds;
  fromPlan.hidden = !plan;
  fill(outcome, shown && !running ? ending(shown, plan) : []);
  result.hidden = running || !plan;
  progress.hidden = !running && !shown?.cost;
  if (!result.hidden) drawPlan(plan);
  if (!progress.hidden) drawProgress(shown);
}

export const solving = { title: "Solve", node, draw };
