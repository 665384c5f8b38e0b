// The plan as the report's scripts see it. A "line" is a period, or today's line.
"use strict";
const Plan = (() => {
  const { tasks, kinds, today, periods, models, limits, maxModel, severalWorkers, hasRules, shifts, hasStock, currency, timeUnit, decimals } = Reline.data("plan");
  Object.assign(today, { name: "Today", steps: [], faults: [] });

  /** Stands for the mean over a line's mix, wherever a model's position is asked for. */
  const MIX = -1;

  /** Reads a series, whose last entry repeats, at a position from 1. */
  const at = (series, position) => series[Math.max(1, Math.min(position, series.length)) - 1];
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const shareOf = (model, line) => line.mix[model] / sum(line.mix);

  function timeOf(task, line, model = MIX) {
    const own = tasks[task].models;
    if (!own) return at(tasks[task].times, line.number);
    return model === MIX ? sum(own.map(({ times }, each) => at(times, line.number) * shareOf(each, line))) : at(own[model].times, line.number);
  }

  const loadOf = (station, model) => (model === MIX ? station.load : station.loads[model]);

  /** A hand-made plan may give an open station no worker; it is drawn as having one. */
  const workersOf = (station) => Math.max(1, station?.workers ?? 1);

  const rounded = (value, places) => Number(`${Math.round(Number(`${value.toFixed(9)}e${places}`))}e-${places}`);
  /** Words a time as the rest of the report does: up to three decimals as they are, else two, or four digits if that shows more. */
  function time(value) {
    if (rounded(value, 3) === Number(value.toPrecision(12))) return Reline.number(rounded(value, 3));
    return Reline.number(Math.abs(value) >= 10 ? rounded(value, 2) : +value.toPrecision(4));
  }
  /** Returns the wording of a column of times, which are all rounded to the same decimals. */
  function timesLike(values) {
    const places = values.reduce((most, value) => Math.max(most, time(value).split(".")[1]?.length ?? 0), 0);
    return (value) => Reline.number((places < 9 ? rounded(value, places) : value).toFixed(places));
  }
  const money = (amount) => Reline.number(amount == null ? amount : amount.toFixed(decimals));
  const withUnit = (text, unit) => (unit ? `${text}\u00a0${unit}` : text);
  const timeWithUnit = (value) => withUnit(time(value), timeUnit);
  const heading = (text, unit) => (unit ? `${text} (${unit})` : text);
  const percent = (share) => `${(100 * share).toFixed(1)}%`;
  const count = (number, noun) => `${Reline.number(number)} ${noun}${number === 1 ? "" : "s"}`;

  const titleOf = (task) => (tasks[task].name ? `${tasks[task].id}: ${tasks[task].name}` : `Task ${tasks[task].id}`);

  /** Returns a map from each task that the line places to its station's number. */
  const placesOf = (line) => new Map(line.stations.flatMap(({ number, tasks }) => tasks.map((task) => [task, number])));

  /** Returns the stations and the tasks that the line's broken rules name. */
  const faultsOf = (line) => ({
    stations: new Set(line.faults.map((fault) => fault.station)),
    tasks: new Set(line.faults.flatMap((fault) => fault.tasks)),
  });

  /** Returns the station that was agreed for a task in a period, if that is not the given one; else 0. */
  function agreedElsewhere(task, line, station) {
    const agreed = tasks[task].agreed?.[line.number - 1] ?? 0;
    return agreed === station ? 0 : agreed;
  }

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
      added: (task) => was.size > 0 && !was.has(task) && now.has(task),
    };
  }

  const data = { tasks, kinds, today, periods, models, limits, maxModel, severalWorkers, hasRules, shifts, hasStock, currency, timeUnit };
  const wording = { time, timesLike, timeWithUnit, money, heading, percent, count, titleOf };
  return { ...data, ...wording, MIX, at, sum, shareOf, timeOf, loadOf, workersOf, faultsOf, agreedElsewhere, compare };
})();
