// Tasks stacked by station, for two lines on one scale, and the overview of a long line.
"use strict";
const Yamazumi = (() => {
  const { element, number, tip } = Reline;
  const STAYS = "#a9cde8";
  const MOVES = "#f2b544";
  const BROKEN = "#a3310a";
  const INK = "#17222e";
  const WINDOW = "rgba(18,48,77,.08)";

  const limits = (line) => ({
    markArea: { silent: true, itemStyle: { color: WINDOW }, data: [[{ yAxis: line.low }, { yAxis: line.high }]] },
    markLine: {
      silent: true,
      symbol: "none",
      precision: 12,
      label: { show: false },
      lineStyle: { color: "#566575", type: "dashed" },
      data: [{ yAxis: line.low }, { yAxis: line.high }, { yAxis: line.cycle, lineStyle: { color: INK, type: "solid", width: 1.5 } }],
    },
  });

  const peak = (line) => line.stations.reduce((most, station) => Math.max(most, station.load), line.cycle);

  const timeAxis = (max, more) =>
    Reline.valueAxis("", { min: 0, max: +max.toPrecision(3), splitLine: { show: false }, axisLabel: { color: Reline.MUTED, showMaxLabel: false }, ...more });

  /** Returns one block for each task of the stations in view; its value is column, bottom and top. */
  function blocks(line, columns) {
    return line.stations
      .filter((station) => columns.has(station.number))
      .flatMap((station) => {
        let top = 0;
        return station.tasks.map((task) => {
          const bottom = top;
          top += Plan.timeOf(task, line);
          return { task, station, value: [columns.get(station.number), bottom, top] };
        });
      });
  }

  /** Breaks text at spaces into at most so many lines; the last takes all that is left. */
  function wrap(text, letters, most) {
    const lines = [];
    for (const word of most > 0 ? text.split(/\s+/).filter(Boolean) : []) {
      const fits = lines.length > 0 && lines.at(-1).length + word.length < letters;
      lines.push(fits || lines.length === most ? `${lines.pop()} ${word}` : word);
    }
    return lines;
  }

  /** Draws one task. A moved one has an arrow and an outline, a faulty one a cross. */
  function renderBlock(api, { task, value }, arrow, broken) {
    const [x, top] = api.coord([value[0], value[2]]);
    const height = api.coord([value[0], value[1]])[1] - top;
    const width = Math.min(96, api.size([1, 0])[0] * 0.84);
    const shape = { x: x - width / 2, y: top, width, height };
    const style = {
      fill: arrow ? MOVES : STAYS,
      stroke: broken ? BROKEN : width < 6 ? "none" : arrow ? "#5c3d00" : "#fff",
      lineWidth: broken ? 2.5 : Math.min(1, height / 4),
    };
    const children = [{ type: "rect", shape, style, z2: arrow || broken ? 2 : 1 }];
    if (height >= 11 && width >= 18) {
      const { id, name } = Plan.tasks[task];
      const mark = (broken ? "\u2716" : "") + id;
      const both = `${mark} ${arrow}`.trim();
      const lead = Reline.clip(both, width) === both && (name || height < 25) ? [both] : [mark, arrow];
      const room = Math.max(1, Math.floor(height / 12.5));
      const head = lead.filter(Boolean).slice(0, room);
      const lines = [...head, ...(width >= 48 ? wrap(name, Math.floor(width / 5.4), room - head.length) : [])];
      lines.forEach((line, i) => {
        const y = top + height / 2 + 12 * (i - (lines.length - 1) / 2);
        const font = i === 0 ? { fontSize: 10.5, fontWeight: "bold" } : { fontSize: 10 };
        children.push(Reline.label(Reline.clip(line, i === 0 ? width : width * 1.15), x, y, font));
      });
    }
    return { type: "group", children };
  }

  /** Returns the chart of one side of a comparison, for these station numbers. */
  function option(comparison, line, numbers, width) {
    const { before, after, was, now, moved } = comparison;
    const columns = new Map(numbers.map((station, column) => [station, column]));
    const data = blocks(line, columns);
    const faults = Plan.faultsOf(line);
    const stations = new Map(line.stations.map((station) => [station.number, station]));
    const arrow = (task) => (!moved(task) ? "" : line === after ? `\u2190${was.get(task)}` : `\u2192${now.get(task)}`);
    const roomy = width / numbers.length >= 30;
    const caption = (station) => {
      if (faults.stations.has(station)) return `\u2716${roomy ? number(stations.get(station)?.load) : ""}`;
      if (!roomy) return "";
      return stations.has(station) ? number(+stations.get(station).load.toPrecision(5)) : "closed";
    };
    const describe = ({ task, station }) =>
      tip(Plan.titleOf(task), [
        `Time ${number(Plan.timeOf(task, line))}`,
        `Station ${station.number}, load ${number(station.load)}`,
        ...(moved(task) ? [`Moves from station ${was.get(task)} to ${now.get(task)}`] : []),
      ]);
    return {
      grid: { left: 4, right: 6, top: 6, bottom: 22, containLabel: true },
      tooltip: { confine: true, formatter: (point) => describe(data[point.dataIndex]) },
      xAxis: Reline.categoryAxis(numbers.map(String), { name: "Station", nameLocation: "middle", nameGap: 24 }),
      yAxis: timeAxis(1.08 * Math.max(peak(before), peak(after))),
      series: [
        {
          type: "custom",
          progressive: 0,
          encode: { x: 0, y: [1, 2] },
          data: data.map((block) => block.value),
          renderItem: ({ dataIndex }, api) => {
            const block = data[dataIndex];
            return renderBlock(api, block, arrow(block.task), faults.tasks.has(block.task));
          },
        },
        {
          type: "scatter",
          silent: true,
          z: 6,
          symbolSize: 0.1,
          itemStyle: { opacity: 1 },
          label: { position: "top", distance: 1, fontSize: 10.5, color: INK, backgroundColor: "#fff", padding: [1, 2], borderRadius: 2 },
          data: numbers.map((station) => ({
            value: stations.get(station)?.load ?? 0,
            label: { show: caption(station) !== "", formatter: () => caption(station), ...(faults.stations.has(station) && { color: BROKEN, fontWeight: "bold" }) },
          })),
        },
        { type: "line", data: [], ...limits(line) },
      ],
    };
  }

  /** Returns every station's load, with the work that moved in on top and the view framed. */
  function overview(comparison, first, count) {
    const { after, numbers, moved } = comparison;
    const stations = new Map(after.stations.map((station) => [station.number, station]));
    const faults = Plan.faultsOf(after).stations;
    const work = (station, test) =>
      (stations.get(station)?.tasks ?? []).filter(test).reduce((sum, task) => sum + Plan.timeOf(task, after), 0);
    const bars = (color, test) => ({
      type: "bar",
      stack: "load",
      barCategoryGap: numbers.length > 120 ? 0 : "15%",
      progressive: 0,
      itemStyle: { color },
      data: numbers.map((station) => work(station, test)),
    });
    const view = [[{ xAxis: first }, { xAxis: Math.min(numbers.length, first + count) - 1 }]];
    const frame = { silent: true, z: 9, itemStyle: { color: "rgba(18,48,77,.12)", borderColor: INK, borderWidth: 2 }, data: view };
    const broken = numbers.flatMap((station, column) => (faults.has(station) ? [[column, stations.get(station)?.load ?? 0]] : []));
    return {
      grid: { left: 4, right: 6, top: 8, bottom: 2, containLabel: true },
      tooltip: {
        trigger: "axis",
        confine: true,
        formatter: ([{ name }]) => tip(`Station ${name}`, [stations.has(+name) ? `Load ${number(stations.get(+name).load)}` : "Closed"]),
      },
      xAxis: Reline.categoryAxis(numbers.map(String)),
      yAxis: timeAxis(1.05 * peak(after), { splitNumber: 2 }),
      series: [
        { ...bars(STAYS, (task) => !moved(task)), markArea: frame },
        bars("#e09b14", moved),
        { type: "scatter", symbol: "triangle", symbolRotate: 180, itemStyle: { color: BROKEN, opacity: 1 }, data: broken },
        { type: "line", data: [], markLine: limits(after).markLine },
      ],
    };
  }

  function key() {
    const entry = (text, style) => {
      const swatch = element("span.swatch");
      Object.assign(swatch.style, style);
      return element("span", swatch, text);
    };
    return [
      entry("Task stays", { background: STAYS }),
      entry("Task moves (\u2192 to, \u2190 from station)", { background: MOVES, border: "1px solid #5c3d00" }),
      entry("Load window", { background: WINDOW, borderBlock: "1px dashed #566575" }),
      entry("Cycle time", { height: "2px", background: INK }),
    ];
  }

  return { option, overview, key };
})();
