// Reading options. The server takes them as the command line spells them.
import { button, element, field, form, make, note } from "../dom.js";
import { parseList } from "../set/figures.js";

/** Options whose value only the user knows, with their label and help. */
const TYPED = [
  [
    "--cycle-time",
    "Cycle time",
    "In the unit of the task times. Or drop a demand file above; or give any figure now, and paste your forecast in the next step.",
  ],
  ["--available-time", "Available time", "The working time of a period that has a demand, as in 160h."],
  ["--mix", "Mix of models", "As in Base=3,Lux=1, where the file has none."],
  ["--sheet", "Sheet of the tasks", "Its name or number."],
  ["--encoding", "Encoding", "Of a text table whose letters look wrong, as in windows-1250."],
];

/** In these the command line divides a list by commas, where people may mean a decimal comma. */
const FIGURES = ["--cycle-time", "--available-time"];

const asTyped = (option, value) => (FIGURES.includes(option) ? value.replaceAll(",", "; ") : value);

function asOption(option, typed) {
  if (!FIGURES.includes(option)) return typed.trim();
  const [, figures, unit = ""] = typed.trim().match(/^(.*?)(ms|s|min|h)?$/s);
  return (parseList(figures) ?? []).join(",") + unit;
}

/** Returns [option, value] pairs; each was written as one word with "=", or as two. */
function pairs(words) {
  const found = [];
  for (let i = 0; i < words.length; i++) {
    const joined = words[i].match(/^(--[a-z-]+)=(.*)$/s);
    found.push(joined ? joined.slice(1) : [words[i], words[++i]]);
  }
  return found;
}

const subject = ([option, value]) =>
  ["--column", "--limit"].includes(option) ? `${option} ${value.split("=")[0]}` : option;

/** Returns the options with more, which replace those on the same subject. An empty value removes one. */
export function withOptions(words, more) {
  const merged = new Map([...pairs(words), ...pairs(more)].map((pair) => [subject(pair), pair]));
  return [...merged.values()].filter(([, value]) => value !== "").map((pair) => pair.join("="));
}

/** Returns the options to be typed that the faults name. Choices come first, since they may settle more. */
export const wantedOptions = ({ offers, faults }) =>
  TYPED.filter(([option]) => offers.length === 0 && faults.some(({ text }) => text.includes(option)));

/** Returns the form. Where a fault names some of its options, it is open and asks for just those. */
export function optionsForm(reading, choose) {
  const chosen = pairs(reading.arguments);
  const valueOf = (wanted) => chosen.findLast(([option]) => option === wanted)?.[1] ?? "";
  const named = wantedOptions(reading);
  const asked = named.length > 0 ? TYPED.filter((each) => named.includes(each) || valueOf(each[0])) : TYPED;
  const inputs = asked.map(([option]) =>
    make("input", { id: `option${option}`, value: asTyped(option, valueOf(option)) }),
  );
  const typed = () => asked.flatMap(([option], i) => [option, asOption(option, inputs[i].value)]);
  const fields = form(
    () => choose(withOptions(reading.arguments, typed())),
    asked.map(([, label, help], i) => field(label, inputs[i], help)),
    element("div.action", make(named.length > 0 ? "button.primary" : "button", { id: "read-again" }, "Read again")),
  );
  const reset = button("button.small", "reset-choices", "Forget them", () => choose([]));
  return [
    ...(chosen.length > 0 ? [note("Your choices: ", element("code", chosen.flat().join(" ")), " ", reset)] : []),
    make("details", { open: named.length > 0 }, element("summary", "Add what the file does not say"), fields),
  ];
}
