// A chart for each limit: what every station of the chosen period uses, against what it may.
"use strict";
const Limits = (() => {
  const { element, number } = Reline;
  let period;

  function option({ most }, limit, width) {
    const { stations } = period;
    const allowed = (station) => Plan.at(most, station.number);
    const isOver = (station) => station.uses[limit] > allowed(station);
    const renderLimit = ({ dataIndex }, api) => {
      const [x, y] = api.coord([dataIndex, api.value(1)]);
      const half = api.size([1, 0])[0] / 2;
      return { type: "line", shape: { x1: x - half, x2: x + half, y1: y, y2: y }, style: { stroke: "#17222e", lineWidth: 1.5 } };
    };
    const describe = (station) => Reline.tip(`Station ${station.number}`, [`${number(station.uses[limit])} of ${number(allowed(station))}`]);
    return {
      grid: { left: 4, right: 6, top: 10, bottom: 2, containLabel: true },
      tooltip: { trigger: "axis", confine: true, formatter: ([{ dataIndex }]) => describe(stations[dataIndex]) },
      xAxis: Reline.categoryAxis(stations.map((station) => `${isOver(station) ? "\u2716" : ""}${station.number}`)),
      yAxis: Reline.valueAxis("", { splitNumber: 3 }),
      series: [
        {
          type: "bar",
          barMaxWidth: 40,
          progressive: 0,
          label: { show: width / stations.length > 36, position: "insideBottom", color: "#17222e", formatter: ({ value }) => (value ? number(value) : "") },
          data: stations.map((station) => ({ value: station.uses[limit], itemStyle: { color: isOver(station) ? "#f0ad85" : "#a9cde8" } })),
        },
        { type: "custom", progressive: 0, z: 1, data: stations.map((station, column) => [column, allowed(station)]), renderItem: renderLimit },
      ],
    };
  }

  const charts = Plan.limits.map((each, limit) => {
    const node = Object.assign(element("div.chart"), { role: "img", ariaLabel: `Use of ${each.name} by station` });
    const heading = element("h3", each.name, " ", element("span.note", "by station; the line is the limit"));
    document.getElementById("limits").append(element("div.whole", heading, node));
    return Reline.chart(node, (width) => option(each, limit, width));
  });

  function show(chosen) {
    period = chosen;
    charts.forEach((chart) => chart.draw());
  }

  return { show };
})();
