// A plan in brief, as several steps show it.
import { element, table, tile } from "./dom.js";
import { store } from "./store.js";
import { count, heading, padded, spaced, withUnit } from "./words.js";

/** @type {Record<Exclude<FindingView["kind"], "PLAN">, string>} */
export const WHY_NO_PLAN = {
  NO_PLAN: "No plan keeps every rule",
  NONE_FOUND: "No plan was found",
  FAILURE: "The search ended early",
};

/** Returns an amount with as many decimals as any cost of these plans has. @type {(text: string, plans?: PlanView[]) => string} */
export function amount(text, plans = [store.view.plan]) {
  return padded(
    text,
    plans.flatMap((plan) => plan?.kinds ?? []).map(({ cost }) => cost.text),
  );
}

/** @param {string} text */
export const money = (text) => withUnit(amount(text), store.view.line.currency);

/** The server's verdict has plain figures; this spaces their thousands. @param {PlanView} plan */
export const verdictOf = (plan) => element(plan.broken > 0 ? "span.over" : "span", spaced(plan.verdict));

/** @param {PlanView} plan */
export function planTiles(plan) {
  const { cost, saving, stations, workers, moves } = plan;
  return [
    tile("total", "Total cost", money(cost.text), `over ${count(plan.periods.length, "period")}`),
    ...(saving?.value > 0
      ? [tile("saving", "Saving", money(saving.text), "against planning each period by itself")]
      : []),
    tile("open-stations", "Stations", stations, workers === stations ? "" : `with ${workers} workers`),
    tile("moves", "Moves", spaced(String(moves)), "of a task to another station"),
  ];
}

/** @param {PlanView} plan */
export function costTable({ kinds, cost }) {
  const total = { key: "total", label: "Total", cost };
  /** @type {TableColumn<KindView>[]} */
  const columns = [
    { heading: "Kind", cell: (kind) => kind.label },
    { heading: heading("Cost", store.view.line.currency), cell: (kind) => amount(kind.cost.text), figures: true },
  ];
  return table(columns, [...kinds.filter((kind) => kind.cost.value !== 0), total], (kind) =>
    kind === total ? ".total" : "",
  );
}

/** Returns a chart of the workers by period, for each {name, plan} that `plans` returns. @type {(node: Part, plans: () => {name: string, plan: PlanView}[]) => {draw(): void}} */
export function workersChart(node, plans) {
  Object.assign(node, { role: "img", ariaLabel: "Chart: workers by period" });
  return Reline.chart(node, (width) => {
    const all = plans();
    const { periods } = all
      .map(({ plan }) => plan)
      .reduce((longest, plan) => (plan.periods.length > longest.periods.length ? plan : longest));
    /** @type {(each: (typeof all)[0], i: number) => object} */
    const bars = ({ name, plan }, i) => ({
      name,
      type: "bar",
      barMaxWidth: 36,
      itemStyle: { decal: Reline.hatch(i === 0 ? null : (i * Math.PI) / 4) },
      data: plan.periods.map(({ workers }) => workers),
    });
    return {
      ...Reline.frame(
        periods.map(({ name }) => name),
        all.map(({ name }) => name),
        width,
      ),
      yAxis: Reline.valueAxis("Workers", { minInterval: 1 }),
      series: all.map(bars),
    };
  });
}
