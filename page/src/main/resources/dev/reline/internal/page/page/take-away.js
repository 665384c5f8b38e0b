// Step 6: the files, and the report as they will show it.
import { button, element, fill, link, make, note, section } from "./dom.js";
import { addressOf, send } from "./server.js";
import { isSolving, store } from "./store.js";

const FILES = [
  ["plan.html", "Report (HTML)", "Charts, the changeover list and station sheets. It opens offline."],
  ["plan.xlsx", "Plan (workbook)", "Assignments, changeovers and costs, for Excel."],
  ["plan.json", "Plan (JSON)", "For other programs, and for reline check."],
  ["problem.xlsx", "Problem (workbook)", "Tasks, forecast, costs and rules, with your changes and pins."],
];
const RELEASE_MILLIS = 60_000;
const files = element("section");
const report = element("div");
let shown = "";

async function download(file) {
  const response = await send("GET", `download/${file}`);
  const [, name] = response.headers.get("Content-Disposition").match(/filename="(.*)"/);
  const href = URL.createObjectURL(await response.blob());
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MILLIS);
}

function draw() {
  const { plan, line } = store.view;
  const card = ([file, title, text]) =>
    button(
      "button.card",
      `download-${file.replace(".", "-")}`,
      [element("b", title), element("span.note", text)],
      () => download(file),
      { disabled: !plan && file.startsWith("plan") },
    );
  const state = isSolving() ? "solving" : JSON.stringify([plan, line]);
  if (state === shown) return;
  shown = state;
  fill(
    files,
    element("h2", "Download"),
    plan?.broken > 0 ? element("p.over", plan.verdict) : [],
    element("div.cards", FILES.map(card)),
  );
  if (plan && !isSolving())
    fill(report, make("iframe", { id: "report", title: "The report", src: addressOf("report") }));
  else
    fill(
      report,
      section(
        "Report",
        note(isSolving() ? "It appears when the solve has ended." : "There is no plan yet."),
        link("solve", "Go to Solve"),
      ),
    );
}

function leave() {
  shown = "";
  report.replaceChildren();
}

export const takeAway = { title: "Take away", node: element("div.stack", files, report), draw, leave };
