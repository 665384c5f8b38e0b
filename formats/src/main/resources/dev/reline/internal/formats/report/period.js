// The chosen period: its controls, figures and tables. This script starts the report.
"use strict";
(() => {
  const { element, number } = Reline;
  const { periods, today, tasks } = Plan;
  const byId = (id) => document.getElementById(id);
  const second = (id) => byId(id).selectedIndex === 1;
  const STATION_WIDTH = 44; // least pixels for a station whose tasks can be read
  const SMALL_DIAGRAM = 150; // most tasks that are drawn whole unless the reader asks
  const MOST_ROWS = 5000;

  let comparison;
  let first = 0; // index of the first station in view

  const fitting = (width) => Math.max(4, Math.floor((width - 40) / STATION_WIDTH));
  const isNew = () => comparison.before.stations.length === 0;
  const viewSize = () => fitting(byId("after").clientWidth);
  const inView = () => comparison.numbers.slice(first, first + viewSize());

  // Paper cannot scroll, so it gets every station.
  const side = (id) =>
    Reline.chart(byId(id), (width) => Yamazumi.option(comparison, comparison[id], Reline.printing() ? comparison.numbers : inView(), width));
  const sides = [side("before"), side("after")];
  const overview = Reline.chart(byId("overview"), () => Yamazumi.overview(comparison, first, viewSize()));
  const diagram = Reline.chart(byId("precedence"), (width) => {
    const shown = new Set(inView());
    const all = tasks.map((_, task) => task);
    const chosen = second("precedence-scope") ? all : all.filter((task) => shown.has(comparison.now.get(task)));
    const scope = chosen.length < all.length ? `${chosen.length} of ${all.length} tasks: those of ${viewText()}. ` : "";
    byId("precedence-note").textContent = `${scope}Colour and the number after S give the station. A heavy outline marks a moved task.`;
    return Precedence.option(comparison, chosen, width);
  });

  const slider = Object.assign(element("input"), { type: "range", min: 0, ariaLabel: "First station in view" });
  const viewLabel = element("span.note");
  const viewText = () => `stations ${inView()[0]}\u2013${inView().at(-1)}`;

  function table(header, figures, rows) {
    const cells = (tag, values) => values.map((value, column) => element(figures.includes(column) ? `${tag}.number` : tag, value));
    const body = rows.slice(0, MOST_ROWS).map(({ values, broken }) => element(broken ? "tr.bad" : "tr", cells("td", values)));
    const more = rows.length > MOST_ROWS ? [element("p.note", `And ${rows.length - MOST_ROWS} more rows; the workbook has them all.`)] : [];
    return [element("table", element("thead", element("tr", cells("th", header))), element("tbody", body)), ...more];
  }

  /** In the order of the work: open stations, move tasks, close stations. */
  const steps = (period) => [
    ...period.opened.map((station) => [element("b", `Open station ${station}`), "", "", ""]),
    ...period.moves.map((move) => [Plan.titleOf(move.task), move.from, move.to, move.cost]),
    ...period.closed.map((station) => [element("b", `Close station ${station}`), "", "", ""]),
  ];

  function showChangeovers() {
    const all = second("changeover-scope");
    const lead = (text) => (all ? [text] : []);
    const rows = (all ? periods : [comparison.after]).flatMap((period) => steps(period).map((step) => ({ values: [...lead(period.name), ...step] })));
    const list = table([...lead("Period"), "Task to move", "From", "To", "Cost"], all ? [2, 3, 4] : [1, 2, 3], rows);
    byId("changeovers").replaceChildren(...(rows.length > 0 ? list : [element("p.note", "Nothing changes: the line stays as it is.")]));
    Reline.groupDigits(byId("changeovers"));
    byId("changeover-count").textContent = rows.length > 1 ? `${rows.length} steps` : "";
  }

  function showStations() {
    const { after, moved } = comparison;
    const broken = Plan.faultsOf(after).stations;
    const label = (task) => Object.assign(element(moved(task) ? "span.task.moved" : "span.task", tasks[task].id), { title: tasks[task].name });
    const rows = after.stations.map((station) => ({
      broken: broken.has(station.number),
      values: [station.number, number(station.load), `${((100 * station.load) / after.cycle).toFixed(1)}%`, station.tasks.flatMap((task) => [label(task), " "])],
    }));
    byId("stations").replaceChildren(...table(["Station", "Load", "Of cycle", "Tasks"], [1, 2], rows));
  }

  function showFigures(period) {
    const tile = (label, figure, note) => element("div.tile", element("div.label", label), element("div.figure", figure), element("div.note", note));
    const changes = ["opened", "closed"].filter((key) => period[key].length > 0).map((key) => `${period[key].length} ${key}`);
    byId("period-figures").replaceChildren(
      tile("Cost", period.cost, `${period.moves.length} ${period.moves.length === 1 ? "task" : "tasks"} moved`),
      tile("Stations", period.stations.length, [...changes, ...(period.bought ? [`${period.bought} bought`] : [])].join(", ") || "no change"),
      tile("Cycle time", period.cycleText, period.demand ? `demand ${number(period.demand)}` : "as given"),
      tile("Efficiency", period.efficiency, "of station time"),
      tile("Idle time", period.idle, "in one cycle"),
      tile("Smoothness", period.smoothness, "0 is perfectly even"),
    );
    Reline.groupDigits(byId("period-figures"));
    byId("period-faults").hidden = period.faults.length === 0;
    byId("period-faults").replaceChildren(...period.faults.slice(0, MOST_ROWS).map((fault) => element("li", fault.message)));
  }

  function showTitle(id, line) {
    const limits = `cycle time ${line.cycleText}, load window ${line.windowText}`;
    const note = line !== today ? limits : `against ${periods[0].name}: ${limits}`;
    byId(`${id}-title`).replaceChildren(line.name, " ", element("span.note", note));
  }

  /** Moves the view over a line that has more stations than fit. */
  function showFrom(station) {
    const last = Math.max(0, comparison.numbers.length - viewSize());
    first = Math.max(0, Math.min(last, station));
    byId("navigator").hidden = last === 0;
    byId("precedence-scope").hidden = last === 0;
    Object.assign(slider, { max: last, value: first });
    viewLabel.textContent = `In view: ${viewText()}`;
    [...(last > 0 ? [overview] : []), ...sides.slice(isNew() ? 1 : 0), diagram].forEach((chart) => chart.draw());
  }

  function choose(index) {
    const period = periods[index];
    if (!period) return;
    comparison = Plan.compare(index === 0 || second("baseline") ? today : periods[index - 1], period);
    byId("period").selectedIndex = index;
    byId("earlier").disabled = index === 0;
    byId("later").disabled = index === periods.length - 1;
    byId("baseline").hidden = index === 0;
    byId("period-title").replaceChildren(period.name, " ", element("span.note", `period ${index + 1} of ${periods.length}`));
    for (const body of document.querySelectorAll(".by-period tbody")) {
      [...body.rows].forEach((row, i) => row.classList.toggle("chosen", i === index));
    }
    byId("before").parentNode.hidden = isNew();
    showFigures(period);
    showTitle("before", comparison.before);
    showTitle("after", period);
    showChangeovers();
    showStations();
    showFrom(first);
  }

  const chosen = () => byId("period").selectedIndex;
  const linked = () => Number(/^#period=(\d+)$/.exec(location.hash)?.[1]) - 1;
  byId("period").onchange = byId("baseline").onchange = () => choose(chosen());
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

  byId("window").append(viewLabel, slider);
  byId("yamazumi-key").append(...Yamazumi.key());
  byId("precedence-scope").selectedIndex = tasks.length <= SMALL_DIAGRAM ? 1 : 0;
  Horizon.draw(choose);
  // The report opens where there is something to do: at the first broken rule, or the first change.
  const firstWith = (test) => periods.findIndex((period) => test(period).length > 0);
  choose([linked(), firstWith((period) => period.faults), firstWith(steps), 0].find((index) => periods[index]));
})();
