// The changeover list and the table of stations.
"use strict";
const Lists = (() => {
  const { element, number } = Reline;
  const { tasks, count, heading, timeUnit } = Plan;
  const MOST_ROWS = 5000;
  const SHORTEST_RUN = 3; // stations in a row that are folded into one step
  const people = (workers) => (workers === 1 ? "a worker" : `${workers} workers`);
  const each = (workers) => (workers > 1 ? ` (${workers} workers each)` : "");
  const FOLDED = {
    "open station": (stations, workers) => `Open ${stations}${each(workers)}`,
    "add worker": (stations, workers) => `Add ${people(workers)} at each of ${stations}`,
    "remove worker": (stations, workers) => `Release ${people(workers)} from each of ${stations}`,
    "close station": (stations, workers) => `Close ${stations}${each(workers)}`,
  };

  function fill(id, columns, rows, style) {
    const node = document.getElementById(id);
    const more = rows.length - MOST_ROWS;
    node.replaceChildren(Reline.table(columns, rows.slice(0, MOST_ROWS), style));
    if (more > 0) node.append(element("p.note", `And ${count(more, "more row")}; the workbook has them all.`));
    Reline.groupDigits(node);
  }

  /** Returns a period's steps, with like steps at neighbouring stations as one from `first` to `last`. */
  function fold(period) {
    const runs = [];
    for (const step of period.steps) {
      const next = { ...step, period, first: step.to || step.from };
      const last = runs.at(-1)?.at(-1);
      const follows = step.action in FOLDED && last?.action === step.action && last.count === step.count && last.first + 1 === next.first;
      if (follows) runs.at(-1).push(next);
      else runs.push([next]);
    }
    return runs.flatMap((run) => (run.length < SHORTEST_RUN ? run : [{ ...run[0], last: run.at(-1).first }]));
  }

  function describe({ action, task, text, count: workers, first, last, equipment }) {
    if (last) return element("b", FOLDED[action](`stations ${first} to ${last}`, workers));
    if (task === undefined) return element(equipment ? "span" : "b", text);
    const named = tasks[task].name ? Plan.titleOf(task) : `task ${tasks[task].id}`;
    const learners = workers > 1 ? element("span.note", ` (${workers} workers learn it)`) : "";
    if (action === "move task") return ["Move ", named, learners];
    if (action === "set up task") return [element("span.task.added", `Set up and teach ${named} at station ${first}`), learners];
    return ["Teach ", named, element("span.note", ` to the ${workers === 1 ? "new worker" : `${workers} new workers`}`)];
  }

  function showChangeovers(periods, named) {
    const rows = periods.flatMap(fold);
    const own = (key) => (step) => (!(step.action in FOLDED) && step[key]) || "";
    const columns = [
      ...(named ? [{ heading: "Period", cell: (step) => step.period.name }] : []),
      { heading: "Step", cell: describe },
      { heading: "From", cell: own("from"), figures: true },
      { heading: "To", cell: own("to"), figures: true },
      { heading: heading("Cost", Plan.currency), cell: own("cost"), figures: true },
    ];
    if (rows.length > 0) fill("changeovers", columns, rows);
    else document.getElementById("changeovers").replaceChildren(element("p.note", "Nothing changes: the line stays as it is."));
    document.getElementById("changeover-count").textContent = rows.length > 1 ? count(rows.length, "step") : "";
  }

  function showStations({ after, moved, added }) {
    const broken = Plan.faultsOf(after).stations;
    const label = (task) => Object.assign(element(moved(task) ? "span.task.moved" : added(task) ? "span.task.added" : "span.task", tasks[task].id), { title: tasks[task].name });
    const figures = (text, cell) => ({ heading: text, cell, figures: true });
    const time = Plan.timesLike(after.stations.flatMap((station) => [station.load, ...(station.loads ?? [])]));
    const use = (most, limit) => (station) => {
      const [used, allowed] = [station.uses[limit], Plan.at(most, station.number)];
      return element(used > allowed ? "span.over" : "span", `${number(used)} of ${number(allowed)}`);
    };
    const columns = [
      { heading: "Station", cell: (station) => station.number },
      ...(Plan.severalWorkers ? [figures("Workers", (station) => station.workers)] : []),
      figures(heading("Load", timeUnit), (station) => time(station.load)),
      figures("Of cycle", (station) => Plan.percent(station.load / (after.cycle * Plan.workersOf(station)))),
      ...Plan.models.map(({ name }, model) => figures(heading(name, timeUnit), (station) => time(station.loads[model]))),
      ...Plan.limits.map(({ name, most }, limit) => figures(name, use(most, limit))),
      ...(after.stations.some((station) => station.equipment) ? [{ heading: "Equipment", cell: (station) => station.equipment.join(", ") }] : []),
      { heading: "Tasks", cell: (station) => station.tasks.flatMap((task) => [label(task), " "]) },
    ];
    fill("stations", columns, after.stations, (station) => (broken.has(station.number) ? ".bad" : ""));
  }

  return { showChangeovers, showStations };
})();
