// The plan as the report's scripts see it. A "line" is a period, or today's line.
"use strict";
const Plan = (() => {
  const { tasks, kinds, today, periods } = Reline.data("plan");
  Object.assign(today, { name: "Today", moves: [], faults: [] });

  const timeOf = (task, line) => {
    const { times } = tasks[task];
    return times[Math.min(line.number, times.length) - 1];
  };

  const titleOf = (task) => (tasks[task].name ? `${tasks[task].id}: ${tasks[task].name}` : `Task ${tasks[task].id}`);

  /** Returns a map from each task that the line places to its station's number. */
  const placesOf = (line) => new Map(line.stations.flatMap(({ number, tasks }) => tasks.map((task) => [task, number])));

  /** Returns the stations and the tasks that the line's broken rules name. */
  const faultsOf = (line) => ({
    stations: new Set(line.faults.map((fault) => fault.station)),
    tasks: new Set(line.faults.flatMap((fault) => fault.tasks)),
  });

  /** Compares two lines: where each task stands in both, and which stations either has. */
  function compare(before, after) {
    const [was, now] = [placesOf(before), placesOf(after)];
    const numbers = new Set([...before.stations, ...after.stations].map((station) => station.number));
    return {
      before,
      after,
      was,
      now,
      numbers: [...numbers].sort((a, b) => a - b),
      moved: (task) => was.has(task) && now.has(task) && was.get(task) !== now.get(task),
    };
  }

  return { tasks, kinds, today, periods, timeOf, titleOf, faultsOf, compare };
})();
