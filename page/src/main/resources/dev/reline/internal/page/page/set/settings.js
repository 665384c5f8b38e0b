// The single settings of a problem. Each is {id, label, help, get(problem), set(problem, text)}.
import { heading } from "../dom.js";
import { Figure, named, parseFigure, parseIds, parseSeries, rounded, show } from "./figures.js";

const member = (group, key, label, help, parse = parseSeries, more = {}) => ({
  id: key,
  label,
  help,
  get: (problem) => show(problem[group]?.[key]),
  set(problem, text) {
    problem[group] = { ...problem[group], [key]: parse(text) };
  },
  ...more,
});

function costs(currency) {
  const cost = (key, label, help) => member("costs", key, heading(label, currency), help, parseSeries, { blank: "0" });
  const moves = {
    id: "moveCost",
    label: heading("Moving a task", currency),
    help: "Teaching and refitting. A figure here sets it for every task.",
    blank: "as in the task list",
    get: ({ tasks }) =>
      tasks.every((task) => show(task.moveCost) === show(tasks[0].moveCost)) ? show(tasks[0].moveCost) || "0" : "",
    set: ({ tasks }, text) => tasks.forEach((task) => Object.assign(task, { moveCost: parseSeries(text) })),
  };
  return [
    cost("wage", "Wage", "For each worker, in every period."),
    moves,
    cost("opening", "Opening", "For each station opened or worker added."),
    cost("closingRefund", "Closing refund", "Received for each one closed."),
    cost("purchase", "Purchase", "For each workplace beyond those owned."),
    cost("recoverable", "Recoverable", "Paid on opening, returned on closing."),
  ];
}

/** The file states the window around a target; people think of its two ends. */
function windowOf({ load }) {
  const { target = 1, maxExcess = 0, maxSlack = 1 } = load ?? {};
  return { low: target - maxSlack, target: Number(target), high: Number(target) + Number(maxExcess) };
}

const percent = (share) => String(rounded(100 * share));
const shareOf = (text) => (text.trim() ? parseFigure(text.replace("%", "")) / 100 : undefined);

function setWindow(problem, { low, target, high }) {
  const within = Math.min(high, Math.max(low, target));
  problem.load = {
    ...problem.load,
    target: rounded(within),
    maxExcess: rounded(high - within),
    maxSlack: rounded(within - low),
  };
}

function loadWindow({ models }) {
  const end = (key, label, help, blank) => ({
    id: `${key}-load`,
    label: `${label} (%)`,
    help,
    get: (problem) => percent(windowOf(problem)[key]),
    set(problem, text) {
      const ends = { ...windowOf(problem), [key]: shareOf(text) ?? blank };
      if (rounded(ends.high - ends.low) < 0 || ends.low < 0 || ends.high > 1)
        throw new Error("the load window lies within 0 and 100 %, the least load first");
      setWindow(problem, ends);
    },
  });
  const oneModel = {
    id: "maxModel",
    label: "Any one model (%)",
    help: "Its greatest load. It may exceed 100 %, as lighter ones follow.",
    blank: "no limit",
    get: ({ load }) => (load?.maxModel ? percent(load.maxModel) : ""),
    set(problem, text) {
      setWindow(problem, windowOf(problem));
      problem.load.maxModel = text.trim() ? rounded(shareOf(text)) : undefined;
    },
  };
  return [
    end("low", "Least load", "Of the cycle time. No open station has less.", 0),
    end("high", "Greatest load", "Of the cycle time. What is left is the reserve.", 1),
    ...(models ? [oneModel] : []),
  ];
}

const workers = (currency) => [
  member(
    "stations",
    "maxWorkers",
    "Most workers",
    "At one station. They take turns, so a task may outlast the cycle.",
    parseSeries,
    { blank: "1" },
  ),
  member("costs", "parallel", heading("Extra worker", currency), "Besides the wage, in every period.", parseSeries, {
    blank: "0",
  }),
  member("stations", "workers", "Workers today", "By station, as in 1; 2; 1.", parseSeries, { blank: "1" }),
  member("stations", "max", "Highest station", "How many stations the floor has room for.", parseFigure, {
    blank: "no limit",
  }),
  member("stations", "standby", "Standby stations", "Owned today, but not open.", parseFigure, { blank: "0" }),
  member("stations", "closing", "Stations close", "Work passes a closed station in mid-line.", String, {
    get: ({ stations }) => stations?.closing ?? "end",
    options: [
      ["end", "only at the end"],
      ["anywhere", "anywhere"],
    ],
  }),
];

const linesOf = (text) => text.split("\n").filter((line) => line.trim());

const groups = (key, label, help) => ({
  id: key,
  label,
  help,
  lines: true,
  get: (problem) => (problem[key] ?? []).map(show).join("\n"),
  set(problem, text) {
    problem[key] = linesOf(text).map((line) => parseIds(line, problem.tasks));
  },
});

const limits = {
  id: "limits",
  label: "Limits of a station",
  help: "One a line, as in strain = 25. Each gets a column in the task list.",
  lines: true,
  get: (problem) =>
    Object.entries(problem.limits ?? {})
      .map(([name, most]) => `${name} = ${show(most)}`)
      .join("\n"),
  set(problem, text) {
    const entries = linesOf(text).map((line) => {
      const [, name, most] = line.match(/^\s*(\S.*?)\s*=\s*(\S.*)$/) ?? [];
      if (!name) throw new Error(`"${line}" is not a limit such as strain = 25`);
      return [name, parseSeries(most)];
    });
    problem.limits = Object.fromEntries(entries);
    for (const task of problem.tasks.filter(({ uses }) => uses)) {
      task.uses = Object.fromEntries(entries.map(([name]) => [name, named(task.uses, name)]));
    }
  },
};

const RULES = [
  groups("together", "Tasks together", "They share a station. One group a line, as in A; B."),
  groups("apart", "Tasks apart", "No two of them share a station. One group a line."),
  limits,
];

/** The newest format allows every setting; the server saves in the oldest that holds them. */
export const NEWEST_FORMAT = new Figure("2");

export const settingGroups = (problem, currency) => [
  {
    title: "Costs",
    help: "A list such as 900; 700 prices the first station, the second and so on; its last figure repeats.",
    settings: costs(currency),
  },
  { title: "Workers and stations", help: "A list gives workers by station.", settings: workers(currency) },
  { title: "Load window", help: "How full a station may be, for each of its workers.", settings: loadWindow(problem) },
  {
    title: "Rules",
    help: "Allowed stations are in the task list, and the most moves in the forecast.",
    settings: RULES,
  },
];
