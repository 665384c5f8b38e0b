// How the demand is met: units above, people below, and the shift pattern as the colour of both.
"use strict";
const Pace = (() => {
  const { periods, shifts, hasStock } = Plan;
  const { number, MUTED } = Reline;
  const INK = "#17222e";
  // Colour, and the angle of the hatching.
  const PATTERNS = [["#a9cde8", null], ["#f5cd7a", Math.PI / 4], ["#c5c0f0", 0], ["#8ed6c1", -Math.PI / 4], ["#e6b8d2", Math.PI / 2], ["#b9bfc8", Math.PI / 6]];
  const PEOPLE_HEIGHT = 62; // pixels
  const inUnits = periods.every((period) => period.built !== null);
  const people = (period) => Plan.sum(period.stations.map((station) => station.workers));
  const PEOPLE = shifts.length > 0 ? "People a shift" : "People";

  function describe(period) {
    const units = inUnits ? [`Demand: ${number(period.demand)}`, `Built: ${number(period.built)}`] : [];
    const stock = hasStock ? [`In stock at its end: ${number(period.stock)}`, `Short: ${number(period.short)}`] : [];
    return Reline.tip(period.name, [...(period.shift ? [period.shift] : []), `${PEOPLE}: ${people(period)}`, ...units, ...stock]);
  }

  /** Returns a series of bars for each pattern that is worked. */
  function byPattern(value, axis, label) {
    const worked = shifts.length > 0 ? shifts.filter((name) => periods.some((period) => period.shift === name)) : [""];
    return worked.map((name, i) => {
      const [color, angle] = PATTERNS[i % PATTERNS.length];
      return {
        name: inUnits ? `Built${name ? `: ${name}` : ""}` : name,
        type: "bar",
        stack: `axis ${axis}`,
        xAxisIndex: axis,
        yAxisIndex: axis,
        barMaxWidth: 56,
        itemStyle: { color, decal: Reline.hatch(angle) },
        label,
        data: periods.map((period) => (shifts.length === 0 || period.shift === name ? value(period) : "-")),
      };
    });
  }

  function unitSeries(label, roomy) {
    const line = (name, color, more) => ({ name, type: "line", symbolSize: 7, itemStyle: { color }, z: 7, ...more });
    const short = {
      name: "Short",
      z: 6,
      type: "bar",
      stack: "axis 1",
      xAxisIndex: 1,
      yAxisIndex: 1,
      itemStyle: { color: "#d55e00", decal: Reline.hatch(-Math.PI / 4) },
      label: { ...label, position: "top", distance: 12, color: "#a3310a", fontWeight: "bold", backgroundColor: "#fff", padding: 1, formatter: ({ value }) => number(value) + (roomy ? " short" : "") },
      data: periods.map((period) => period.short || "-"),
    };
    const above = { xAxisIndex: 1, yAxisIndex: 1 };
    return [
      ...byPattern((period) => period.built, 1, { ...label, position: "inside" }),
      ...(periods.some((period) => period.short) ? [short] : []),
      line("Demand", "#12304d", { ...above, symbol: "circle", data: periods.map((period) => period.demand) }),
      ...(hasStock ? [line("Stock at the end", "#00795a", { ...above, symbol: "diamond", symbolSize: 10, lineStyle: { type: "dashed" }, data: periods.map((period) => period.stock) })] : []),
    ];
  }

  function option(names, width) {
    const pitch = (width - 80) / periods.length;
    const label = { show: pitch > 38, color: INK, fontSize: 11, formatter: ({ value }) => number(value) };
    const series = [...(inUnits ? unitSeries(label, pitch > 70) : []), ...byPattern(people, 0, { ...label, show: pitch > 16, position: "inside" })];
    const legend = [...new Set(series.map(({ name }) => name))];
    const frame = Reline.frame(names, legend, width);
    const captioned = shifts.length > 0 && pitch > 44;
    const bottom = frame.grid.bottom + (captioned ? 40 : 24);
    const peak = Math.max(...periods.map((period) => Math.max(period.demand ?? 0, period.built ?? 0, period.stock)));
    const sides = { left: 18 + 7 * number(Math.round(1.2 * peak)).length, right: 12 };
    const caption = (name, index) => [name, ...(captioned ? [periods[index].shift] : [])].map((text) => Reline.clip(text, captioned ? pitch : 110)).join("\n");
    const axisLabel = { color: MUTED, hideOverlap: true, interval: captioned ? 0 : "auto", fontSize: 11, lineHeight: 14, formatter: caption };
    return {
      legend: { ...frame.legend, data: legend, selectedMode: false },
      tooltip: { ...frame.tooltip, formatter: ([{ dataIndex }]) => describe(periods[dataIndex]) },
      grid: [{ ...sides, bottom, ...(inUnits ? { height: PEOPLE_HEIGHT } : { top: 32 }) }, ...(inUnits ? [{ ...sides, top: 32, bottom: bottom + PEOPLE_HEIGHT + 36 }] : [])],
      xAxis: [Reline.categoryAxis(names, { axisLabel }), ...(inUnits ? [Reline.categoryAxis(names, { gridIndex: 1, axisLabel: { show: false } })] : [])],
      yAxis: [Reline.valueAxis(PEOPLE, { minInterval: 1, splitNumber: 2, nameGap: 9 }), ...(inUnits ? [Reline.valueAxis("Units", { gridIndex: 1 })] : [])],
      series,
    };
  }

  return { option };
})();
