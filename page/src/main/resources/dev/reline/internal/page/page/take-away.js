// Step 6: the files, and the report as they will show it.
import { button, changeWatch, element, fill, link, make, note, section } from "./dom.js";
import { addressOf } from "./server.js";
import { isSolving, obtain, store } from "./store.js";

const FILES = [
  ["plan.html", "Report (HTML)", "Charts, the changeover list and station sheets. It opens offline."],
  ["plan.xlsx", "Plan (workbook)", "Assignments, changeovers and costs, for Excel."],
  ["plan.json", "Plan (JSON)", "For other programs, and for reline check."],
  ["problem.xlsx", "Problem (workbook)", "Tasks, forecast, costs and rules, with your changes and pins."],
];
const RELEASE_MILLIS = 60_000;
const files = element("section");
const report = element("div");
const changed = changeWatch();

/** @param {string} file */
export async function download(file) {
  const response = await obtain("GET", `download/${file}`);
  const [, name] = response.headers.get("Content-Disposition").match(/filename="(.*)"/);
  const href = URL.createObjectURL(await response.blob());
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MILLIS);
}

/** @param {string[]} kind */
const card = ([file, title, text]) =>
  button(
    "button.card",
    `download-${file.replace(".", "-")}`,
    [element("b", title), element("span.note", text)],
    () => download(file),
    { disabled: isSolving() || (!store.view.plan && file.startsWith("plan")) },
  );

function draw() {
  const { plan, line, version } = store.view;
  if (!changed(isSolving() || version)) return;
  const { name } = line.scenarios.find(({ id }) => id === line.inView);
  fill(
    files,
    element("h2", line.scenarios.length > 1 ? `Download ${name}` : "Download"),
    plan?.broken > 0 ? element("p.over", plan.verdict) : [],
    element("div.cards", FILES.map(card)),
  );
  const wait = isSolving() ? "The report and the files come when the solve has ended." : "There is no plan yet.";
  fill(
    report,
    plan && !isSolving()
      ? make("iframe", { id: "report", title: "The report", src: addressOf("report", { version }) })
      : section("Report", note(wait), link("solve", "Go to Solve")),
  );
}

function leave() {
  changed();
  report.replaceChildren();
}

/** @type {Step} */
export const takeAway = { title: "Take away", node: element("div.stack", files, report), draw, leave };
