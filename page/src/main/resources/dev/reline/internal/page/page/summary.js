// A plan in brief, as several steps show it.
import { count, element, heading, number, table, tile, withUnit } from "./dom.js";
import { store } from "./store.js";

const decimalsOf = (text) => text.split(".")[1]?.length ?? 0;

/** Returns an amount with as many decimals as any cost of these plans has. */
export function amount(text, plans = [store.view.plan]) {
  const costs = plans.flatMap((plan) => plan?.kinds ?? []).map(({ cost }) => decimalsOf(cost.text));
  const missing = Math.max(0, ...costs) - decimalsOf(text);
  return number(missing > 0 ? `${text}${decimalsOf(text) > 0 ? "" : "."}${"0".repeat(missing)}` : text);
}

export const money = (text) => withUnit(amount(text), store.view.line.currency);

/** The server's verdict has plain figures; this spaces their thousands. */
export const verdictOf = (plan) => element(plan.broken > 0 ? "span.over" : "span", number(plan.verdict));

export function planTiles(plan) {
  const { cost, saving, stations, workers, moves } = plan;
  return [
    tile("total", "Total cost", money(cost.text), `over ${count(plan.periods.length, "period")}`),
    ...(saving?.value > 0
      ? [tile("saving", "Saving", money(saving.text), "against planning each period by itself")]
      : []),
    tile("open-stations", "Stations", stations, workers === stations ? "" : `with ${workers} workers`),
    tile("moves", "Moves", number(moves), "of a task to another station"),
  ];
}

export function costTable({ kinds, cost }) {
  const total = { label: "Total", cost };
  const columns = [
    { heading: "Kind", cell: (kind) => kind.label },
    { heading: heading("Cost", store.view.line.currency), cell: (kind) => amount(kind.cost.text), figures: true },
  ];
  return table(columns, [...kinds.filter((kind) => kind.cost.value !== 0), total], (kind) =>
    kind === total ? ".total" : "",
  );
}

/** Returns a chart of the workers by period, for each {name, plan} that `plans` returns. */
export function staffChart(node, plans) {
  Object.assign(node, { role: "img", ariaLabel: "Chart: workers by period" });
  return Reline.chart(node, (width) => {
    const all = plans();
    const { periods } = all
      .map(({ plan }) => plan)
      .reduce((longest, plan) => (plan.periods.length > longest.periods.length ? plan : longest));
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
