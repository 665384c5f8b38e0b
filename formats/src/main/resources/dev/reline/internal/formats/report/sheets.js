// A sheet for each station and period, to print and hang at the station.
"use strict";
const Sheets = (() => {
  const { element } = Reline;
  const { tasks, periods, today, heading, timeUnit } = Plan;
  const byId = (id) => document.getElementById(id);
  let chosen = 0;

  /** Keeps the plan's order, but a hand-made plan may list a task before its predecessor. */
  function inOrder(listed) {
    const waiting = new Set(listed);
    const ordered = [];
    const take = (task) => {
      if (!waiting.delete(task)) return;
      tasks[task].after.forEach(take);
      ordered.push(task);
    };
    listed.forEach(take);
    return ordered;
  }

  function sheet({ before, after, was, now, added: isAdded }, station) {
    const here = station.number;
    const earlier = before.stations.find(({ number }) => number === here);
    const added = earlier ? station.workers - earlier.workers : 0;
    const isNew = (task) => was.get(task) !== here;
    const change = (task) => {
      if (isNew(task)) return was.has(task) ? `\u2605 New, from station ${was.get(task)}` : isAdded(task) ? "\u2605 New task: set up and teach" : "\u2605 New";
      return added > 0 ? `Teach to ${Plan.count(added, "new worker")}` : "";
    };
    const notes = ({ task }) => (tasks[task].attributes ?? []).map(({ name, text }) => element("div.note", `${name}: ${text}`));
    const notesHeading = Plan.hasRules ? "Notes (planned only where a plant rule says so)" : "Notes (not used in planning)";
    const shownModels = Plan.models.length > 0 ? Plan.models.map((_, model) => model) : [Plan.MIX];
    const worded = Plan.timesLike(shownModels.flatMap((model) => station.tasks.map((task) => Plan.timeOf(task, after, model))));
    const time = (model) => ({
      heading: heading(Plan.models[model]?.name ?? "Time", timeUnit),
      cell: ({ task }) => (model !== Plan.MIX && Plan.timeOf(task, after, model) === 0 ? "\u2013" : worded(Plan.timeOf(task, after, model))),
      figures: true,
    });
    const columns = [
      { heading: "Step", cell: ({ step }) => step },
      { heading: "Task", cell: ({ task }) => Plan.titleOf(task) },
      ...shownModels.map(time),
      ...(station.equipment?.length > 0 ? [{ heading: "Needs", cell: ({ task }) => (tasks[task].needs ?? []).join(", ") }] : []),
      { heading: "Change", cell: ({ task }) => change(task) },
      ...(station.tasks.some((task) => tasks[task].attributes) ? [{ heading: notesHeading, cell: notes }] : []),
    ];
    const rows = inOrder(station.tasks).map((task, i) => ({ task, step: i + 1 }));
    const leaving = (earlier?.tasks ?? []).filter((task) => now.has(task) && now.get(task) !== here);
    const facts = [
      ...(after.shift ? [after.shift] : []),
      `${after.shift ? "cycle" : "Cycle"} time ${Plan.timeWithUnit(after.cycle)}`,
      `${Plan.models.length > 0 ? "mean load" : "load"} ${Plan.timeWithUnit(station.load)}`,
      ...(station.workers > 1 ? [`${station.workers} workers, each with ${Plan.timeWithUnit(station.workers * after.cycle)} for all steps of one unit`] : []),
    ];
    const fitting = after.steps.filter((step) => step.equipment && (step.to === here || step.from === here));
    const equipment = [
      ...(station.equipment?.length > 0 ? [element("p", element("b", "Equipment here: "), station.equipment.join(", "))] : []),
      ...fitting.map((step) => element("p", `\u2605 ${step.text}`)),
    ];
    const faults = after.faults.filter((fault) => fault.station === here);
    // A table's head is printed again on every further page, so the whole sheet is one table.
    const table = Reline.table(columns, rows, ({ task }) => (isAdded(task) ? ".new.added" : isNew(task) ? ".new" : ""));
    const across = (...parts) => element("tr.across", Object.assign(element("td", ...parts), { colSpan: columns.length }));
    table.tHead.prepend(
      across(element("h3", `Station ${here}, ${after.name} `, element("span.note", document.querySelector("h1").textContent)), element("p", `${facts.join("; ")}.`)),
    );
    table.tBodies[0].prepend(...faults.map((fault) => across(element("p.over", `\u2716 ${fault.message}`))));
    table.tBodies[0].append(...equipment.map((line) => across(line)));
    table.tBodies[0].append(
      ...(rows.length === 0 ? [across("No task stands here in this period.")] : []),
      ...(leaving.length > 0 ? [across(element("p", element("b", "No longer done here")))] : []),
      ...leaving.map((task) => across(`${Plan.titleOf(task)}, now at station ${now.get(task)}`)),
    );
    return element("article.sheet", table);
  }

  function sheetsOf(index, stations = periods[index].stations) {
    const comparison = Plan.compare(periods[index - 1] ?? today, periods[index]);
    return stations.map((station) => sheet(comparison, station));
  }

  const shown = () => sheetsOf(chosen, periods[chosen].stations.filter((_, i) => i === byId("sheet-station").selectedIndex));
  const preview = () => byId("sheet").replaceChildren(...shown());

  /** Shows a sheet of the period, and stays at the same station if that is open. */
  function show(index) {
    const picker = byId("sheet-station");
    const kept = picker.value;
    chosen = index;
    picker.replaceChildren(...periods[index].stations.map(({ number }) => new Option(`Station ${number}`, number, false, String(number) === kept)));
    preview();
  }

  // While the page holds these sheets, they are all that it prints.
  const discard = () => byId("printed-sheets")?.remove();
  function printSheets() {
    const scopes = [() => sheetsOf(chosen), shown, () => periods.flatMap((_, index) => sheetsOf(index))];
    discard();
    document.body.append(Object.assign(element("div", scopes[byId("sheet-scope").selectedIndex]()), { id: "printed-sheets" }));
    window.print();
  }

  byId("sheet-station").onchange = preview;
  byId("print-sheets").onclick = printSheets;
  addEventListener("afterprint", discard);

  return { show };
})();
