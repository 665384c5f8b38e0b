// The chosen period: its controls, figures and tables. This script starts the report.
"use strict";
(() => {
  const { element, number } = Reline;
  const { periods, today, tasks } = Plan;
  const byId = (id) => document.getElementById(id);
  const second = (id) => byId(id).selectedIndex === 1;
  const STATION_WIDTH = 44; // least pixels for a station whose tasks can be read
  const SMALL_DIAGRAM = 150; // most tasks that are drawn whole unless the reader asks
  const MOST_FAULTS = 5000;
  const AXIS_WIDTH = 72;
  const NARROW = { narrow: 74, crowded: 28 }; // pixels of a station, below which its caption is cut down

  let comparison;
  let first = 0; // index of the first station in view

  const fitting = (width) => Math.max(4, Math.floor((width - AXIS_WIDTH) / STATION_WIDTH));
  const model = () => byId("model").selectedIndex - 1; // the first choice is Plan.MIX
  const isNew = () => comparison.before.stations.length === 0;
  const viewSize = () => fitting(byId("after").clientWidth);
  const inView = () => comparison.numbers.slice(first, first + viewSize());

  // Paper cannot scroll, so it gets every station.
  function showBalance() {
    const numbers = Reline.printing() ? comparison.numbers : inView();
    const pitch = ((Reline.printing() ? Reline.PRINT_WIDTH : byId("after").clientWidth) - AXIS_WIDTH) / numbers.length;
    Object.entries(NARROW).forEach(([name, most]) => document.querySelector(".pair").classList.toggle(name, pitch < most));
    Balance.show(comparison, numbers, model());
  }
  const overview = Reline.chart(byId("overview"), () => Balance.overview(comparison, first, viewSize(), model()));
  const diagram = Reline.chart(byId("precedence"), (width) => {
    const shown = new Set(inView());
    const all = tasks.map((_, task) => task);
    const chosen = second("precedence-scope") ? all : all.filter((task) => shown.has(comparison.now.get(task)));
    const scope = chosen.length < all.length ? `${number(chosen.length)} of ${number(all.length)} tasks: those of ${viewText()}. ` : "";
    byId("precedence-note").textContent = `${scope}Colour and the number after S give the station. A heavy outline marks a moved task.`;
    return Precedence.option(comparison, chosen, width);
  });

  const slider = Object.assign(element("input"), { type: "range", min: 0, ariaLabel: "First station in view" });
  const viewLabel = element("span.note");
  const viewText = () => `stations ${inView()[0]}\u2013${inView().at(-1)}`;

  const showChangeovers = () => Lists.showChangeovers(second("changeover-scope") ? periods : [comparison.after], second("changeover-scope"));

  function showFigures(period) {
    const tile = (label, figure, note) => element("div.tile", element("div.label", label), element("div.figure", figure), element("div.note", note));
    const inUnit = (figure, unit) => (unit ? [figure, element("span.unit", ` ${unit}`)] : figure);
    const steps = (action) => period.steps.filter((step) => step.action === action);
    const listed = (counts, none) => counts.filter(([count]) => count > 0).map((entry) => entry.join(" ")).join(", ") || none;
    const workers = (...actions) => Plan.sum(actions.flatMap(steps).map((step) => step.count));
    const stationChanges = [[steps("open station").length, "opened"], [steps("close station").length, "closed"]];
    const workerChanges = [[workers("open station", "add worker"), "added"], [workers("close station", "remove worker"), "released"]];
    const allWorkers = Plan.sum(period.stations.map((station) => station.workers));
    byId("period-figures").replaceChildren(
      tile("Cost", inUnit(period.cost, Plan.currency), `${Plan.count(steps("move task").length, "task")} moved`),
      tile("Stations", period.stations.length, listed([...stationChanges, [period.bought, "bought"]], "no change")),
      ...(Plan.severalWorkers ? [tile("Workers", allWorkers, listed(workerChanges, "no change"))] : []),
      tile("Cycle time", inUnit(Plan.time(period.cycle), Plan.timeUnit), period.demand ? `demand ${number(period.demand)}` : period.shift ? "at this pattern" : "as given"),
      ...(period.shift ? [tile("Shift pattern", period.shift, steps("start pattern").length > 0 ? "begins now" : "as before")] : []),
      ...(Plan.hasStock ? [tile("Built", period.built, listed([[period.stock, "in stock"], [period.short, "short"]], "no stock left"))] : []),
      tile("Efficiency", period.efficiency, "of the time at stations"),
      tile("Idle time", inUnit(period.idle, Plan.timeUnit), "in one cycle"),
      tile("Smoothness", inUnit(period.smoothness, Plan.timeUnit), "0 is perfectly even"),
    );
    Reline.groupDigits(byId("period-figures"));
    byId("period-faults").hidden = period.faults.length === 0;
    byId("period-faults").replaceChildren(...period.faults.slice(0, MOST_FAULTS).map((fault) => element("li", fault.message)));
  }

  function showTitle(id, line) {
    const share = (each) => `${Plan.models[each].name} ${Plan.percent(Plan.shareOf(each, line))}`;
    const range = `load window ${Plan.time(line.low)}\u2013${Plan.timeWithUnit(line.high)}${Plan.severalWorkers ? " a worker" : ""}`;
    const limits = `cycle time ${Plan.timeWithUnit(line.cycle)}${model() === Plan.MIX ? `, ${range}` : ""}`;
    const mix = model() === Plan.MIX ? `Mean of ${Plan.models.map((_, each) => share(each)).join(", ")}` : `Model ${Plan.models[model()].name} alone, ${Plan.percent(Plan.shareOf(model(), line))} of the mix`;
    byId(`${id}-title`).replaceChildren(
      line.name,
      " ",
      element("span.note", line !== today ? limits : `against ${periods[0].name}: ${limits}`),
      Plan.models.length > 0 ? element("span.note.mix", mix) : "",
    );
  }

  /** Moves the view over a line that has more stations than fit. */
  function showFrom(station) {
    const last = Math.max(0, comparison.numbers.length - viewSize());
    first = Math.max(0, Math.min(last, station));
    byId("navigator").hidden = last === 0;
    byId("precedence-scope").hidden = last === 0;
    Object.assign(slider, { max: last, value: first });
    viewLabel.textContent = `In view: ${viewText()}`;
    [...(last > 0 ? [overview] : []), diagram].forEach((chart) => chart.draw());
    showBalance();
  }

  function choose(index) {
    const period = periods[index];
    if (!period) return;
    comparison = Plan.compare(index === 0 || second("baseline") ? today : periods[index - 1], period);
    byId("period").selectedIndex = index;
    byId("earlier").disabled = index === 0;
    byId("later").disabled = index === periods.length - 1;
    byId("baseline").hidden = index === 0;
    byId("period-title").replaceChildren(period.name, " ", element("span.note", `${period.name === `Period ${index + 1}` ? "" : `period ${index + 1} `}of ${periods.length}`));
    for (const body of document.querySelectorAll(".by-period tbody")) {
      [...body.rows].forEach((row, i) => row.classList.toggle("chosen", i === index));
    }
    byId("before").parentNode.hidden = isNew();
    showFigures(period);
    showTitle("before", comparison.before);
    showTitle("after", period);
    showChangeovers();
    Lists.showStations(comparison);
    Limits.show(period);
    Sheets.show(index);
    showFrom(first);
  }

  const chosen = () => byId("period").selectedIndex;
  const linked = () => Number(/^#period=(\d+)$/.exec(location.hash)?.[1]) - 1;
  byId("period").onchange = byId("baseline").onchange = byId("model").onchange = () => choose(chosen());
  byId("earlier").onclick = () => choose(chosen() - 1);
  byId("later").onclick = () => choose(chosen() + 1);
  byId("changeover-scope").onchange = showChangeovers;
  byId("precedence-scope").onchange = () => diagram.draw();
  slider.oninput = () => showFrom(slider.valueAsNumber);
  overview.view.getZr().on("click", ({ offsetX }) => showFrom(overview.view.convertFromPixel({ xAxisIndex: 0 }, offsetX) - (viewSize() >> 1)));
  for (const row of document.querySelectorAll(".by-period tbody tr:not(.total)")) {
    row.onclick = () => {
      choose(row.sectionRowIndex);
      document.querySelector(".period").scrollIntoView();
    };
  }
  addEventListener("hashchange", () => choose(linked()));
  addEventListener("resize", () => Reline.printing() || showFrom(first));

  ["beforeprint", "afterprint"].forEach((event) => addEventListener(event, showBalance));

  byId("window").append(viewLabel, slider);
  byId("model").hidden = Plan.models.length === 0;
  byId("precedence-scope").selectedIndex = tasks.length <= SMALL_DIAGRAM ? 1 : 0;
  Horizon.draw(choose);
  // The report opens where there is something to do: at the first broken rule, or the first change.
  const firstWith = (test) => periods.findIndex((period) => test(period).length > 0);
  choose([linked(), firstWith((period) => period.faults), firstWith((period) => period.steps), 0].find((index) => periods[index]));
})();
