// The charts over all periods: cost by kind, and demand against stations open.
"use strict";
const Horizon = (() => {
  const { periods, kinds, today } = Plan;
  const names = periods.map(({ name, number }) => (name === `Period ${number}` ? String(number) : name));
  const INK = "#17222e";
  // Colour, and the angle of the hatching.
  const KIND_STYLES = {
    opening: ["#009e73", Math.PI / 2],
    closing: ["#cc79a7", -Math.PI / 4],
    purchase: ["#5b6470", 0],
    recoverable: ["#56b4e9", 0],
    wages: ["#0072b2", null],
    moves: ["#e69f00", Math.PI / 4],
    parallel: ["#b8a900", -Math.PI / 3],
    shifts: ["#6a3d9a", -Math.PI / 4],
    holding: ["#44aa99", 0],
    shortage: ["#a3310a", Math.PI / 2],
    equipment: ["#8c6d31", Math.PI / 6],
    deviation: ["#aa4499", -Math.PI / 6],
    rules: ["#d55e00", Math.PI / 3],
  };

  function costOption(width) {
    const bars = kinds.map(({ name, key, costs }) => ({
      name,
      type: "bar",
      stack: "cost",
      barMaxWidth: 40,
      data: costs,
      itemStyle: { color: KIND_STYLES[key][0], decal: Reline.hatch(KIND_STYLES[key][1]) },
    }));
    const net = {
      name: "Cost",
      type: "scatter",
      symbol: "diamond",
      symbolSize: periods.length > 40 ? 4 : 10,
      itemStyle: { color: INK, borderColor: "#fff", opacity: 1 },
      data: periods.map((period) => Number(period.cost)),
    };
    const series = [...bars, net];
    const frame = Reline.frame(names, series.map(({ name }) => name), width, Plan.money);
    return { ...frame, yAxis: Reline.valueAxis(Plan.heading("Cost", Plan.currency)), series };
  }

  function demandOption(width) {
    // Cycle times alone give no units, but the rate of output still follows from them.
    const inUnits = periods.every((period) => period.demand !== undefined);
    const label = inUnits ? "Demand" : "Demand (first period = 100)";
    const demand = periods.map((period) => (inUnits ? period.demand : Math.round((1000 * periods[0].cycle) / period.cycle) / 10));
    const lead = (value) => (today.stations.length > 0 ? [value] : []);
    const counts = periods.map((period) => period.stations.length);
    const extra = (line) => Plan.sum(line.stations.map((station) => Plan.workersOf(station) - 1)) || null;
    const extraWorkers = {
      name: "Extra workers",
      type: "bar",
      stack: "staff",
      itemStyle: { color: "#e3d98a", decal: Reline.hatch(KIND_STYLES.parallel[1]) },
      data: [...lead(today), ...periods].map(extra),
    };
    const staff = extraWorkers.data.some(Boolean) ? [extraWorkers] : [];
    return {
      ...Reline.frame([...lead("Today"), ...names], ["Stations open", ...staff.map(({ name }) => name), label], width),
      yAxis: [
        Reline.valueAxis(staff.length > 0 ? "Stations and workers" : "Stations", { minInterval: 1 }),
        Reline.valueAxis(inUnits ? "Units" : "Demand", { splitLine: { show: false }, nameTextStyle: { color: Reline.MUTED, align: "right" } }),
      ],
      series: [
        {
          name: "Stations open",
          type: "bar",
          stack: "staff",
          barMaxWidth: 40,
          itemStyle: { color: "#a9cde8" },
          label: { show: width / periods.length > 36, position: "insideBottom", color: INK },
          data: [...lead({ value: today.stations.length, itemStyle: { color: "#d3d9e0" } }), ...counts],
        },
        ...staff,
        {
          name: label,
          type: "line",
          yAxisIndex: 1,
          symbol: "circle",
          symbolSize: 7,
          itemStyle: { color: "#12304d" },
          data: [...lead(null), ...demand],
        },
      ],
    };
  }

  /** Draws the charts that the report has. A click on a period's bar calls choose with its index. */
  function draw(choose) {
    const options = { "cost-chart": costOption, "demand-chart": demandOption, "pace-chart": (width) => Pace.option(names, width) };
    for (const [id, option] of Object.entries(options).filter(([each]) => document.getElementById(each))) {
      const chart = Reline.chart(document.getElementById(id), option);
      const lead = option === demandOption ? Math.min(1, today.stations.length) : 0;
      chart.view.on("click", (point) => choose(point.dataIndex - lead));
      chart.draw();
    }
  }

  return { draw };
})();
