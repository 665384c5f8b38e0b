// The columns of the forecast and of the task list, on the keys of the problem file.
import { heading, number } from "../dom.js";
import { isByName, named, parseFigure, parseIds, parseSeries, parseStations, rounded, show } from "./figures.js";

const plain = (title, key, parse, more) => ({
  title,
  figures: true,
  get: (item) => show(item[key]),
  set(item, text, pasted) {
    item[key] = parse(text, pasted);
  },
  ...more,
});

const words = (title, key, more) => plain(title, key, (text) => text.trim() || undefined, { figures: false, ...more });

const totalDemand = ({ demand }) =>
  isByName(demand) ? Object.values(demand).reduce((sum, units) => sum + Number(units ?? 0), 0) : Number(demand);

/** Keeps a period's demand by model as its mix, before another figure takes its place. */
function keepMix(period) {
  if (isByName(period.demand)) period.mix = period.demand;
}

function modelColumn(model, inUnits) {
  const keyOf = (period) => (period.mix || period.cycleTime ? "mix" : "demand");
  return {
    title: heading(model, inUnits ? "units" : "share"),
    figures: true,
    get: (period) => show(named(period[keyOf(period)], model)),
    set(period, text, pasted) {
      period[keyOf(period)] = { ...period[keyOf(period)], [model]: parseFigure(text, pasted) };
    },
  };
}

/** A period has a cycle time, or a demand and an available time. Entering one form ends the other. */
export function periodColumns({ models = [], periods }, timeUnit) {
  const demand = plain("Demand (units)", "demand", parseFigure, {
    get: (period) => (isByName(period.demand) ? "" : show(period.demand)),
    derived: (period) => (isByName(period.demand) ? number(String(rounded(totalDemand(period)))) : ""),
    set(period, text, pasted) {
      const units = parseFigure(text, pasted);
      keepMix(period);
      Object.assign(period, { demand: units }, units && { cycleTime: undefined });
    },
  });
  const available = plain(heading("Available time", timeUnit), "availableTime", parseFigure, {
    set(period, text, pasted) {
      period.availableTime = parseFigure(text, pasted);
      if (period.availableTime) period.cycleTime = undefined;
    },
  });
  const cycle = plain(heading("Cycle time", timeUnit), "cycleTime", parseFigure, {
    derived(period) {
      const time = period.availableTime / totalDemand(period);
      return Number.isFinite(time) ? number(+time.toPrecision(4)) : "";
    },
    set(period, text, pasted) {
      period.cycleTime = parseFigure(text, pasted);
      if (!period.cycleTime) return;
      keepMix(period);
      Object.assign(period, { demand: undefined, availableTime: undefined });
    },
  });
  const inUnits = periods.every((period) => !period.mix);
  const byModel = models.map((model) => modelColumn(model, inUnits));
  return [
    words("Period", "name", { derived: (period, row) => `Period ${row + 1}` }),
    ...byModel,
    demand,
    available,
    cycle,
    plain("Most moves", "maxMoves", parseFigure),
  ];
}

function timeColumn(model, models, timeUnit) {
  return {
    title: heading(`Time of ${model}`, timeUnit),
    figures: true,
    get: ({ time }) => show(isByName(time) ? named(time, model) : time),
    set(task, text, pasted) {
      const times = isByName(task.time) ? task.time : Object.fromEntries(models.map((each) => [each, task.time]));
      task.time = { ...times, [model]: parseSeries(text, pasted) };
    },
  };
}

const useColumn = (limit) => ({
  title: `Uses of ${limit}`,
  figures: true,
  get: (task) => show(named(task.uses, limit)),
  set(task, text, pasted) {
    task.uses = { ...task.uses, [limit]: parseFigure(text, pasted) };
  },
});

export const taskColumns = ({ models = [], limits = {}, tasks }, timeUnit, currency) => [
  { title: "Task", get: (task) => task.id },
  words("Name", "name", { wide: true }),
  ...(models.length > 0
    ? models.map((model) => timeColumn(model, models, timeUnit))
    : [plain(heading("Time", timeUnit), "time", parseSeries)]),
  plain("Predecessors", "after", (text) => parseIds(text, tasks), { figures: false }),
  plain("Station today", "station", parseFigure),
  plain(heading("Move cost", currency), "moveCost", parseSeries),
  plain("Allowed stations", "allowedStations", parseStations),
  ...Object.keys(limits).map(useColumn),
];
