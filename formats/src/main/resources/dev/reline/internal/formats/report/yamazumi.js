// Tasks stacked by station, for two lines on one scale, and the overview of a long line.
"use strict";
const Yamazumi = (() => {
  const { element, number, tip, MUTED } = Reline;
  const { MIX, loadOf, workersOf } = Plan;
  const STAYS = "#a9cde8";
  const MOVES = "#f2b544";
  const BROKEN = "#a3310a";
  const INK = "#17222e";
  const WINDOW = "rgba(18,48,77,.08)";

  /** Returns the levels that a station's load is held to. One model alone has no window, but may have a ceiling. */
  function levels(line, station, model) {
    const workers = workersOf(station);
    const cycle = workers * line.cycle;
    const capped = Plan.maxModel !== null && (model === MIX ? Plan.models.length === 0 : line.mix[model] > 0);
    return { cycle, ...(model === MIX && { low: workers * line.low, high: workers * line.high }), ...(capped && { ceiling: cycle * Plan.maxModel }) };
  }

  /** Draws each station's own window, cycle time and ceiling. Behind the bars, they cross no label. */
  function backdrop(line, numbers, stations, model, z) {
    function render({ dataIndex: column }, api) {
      const { low, high, cycle, ceiling } = levels(line, stations.get(numbers[column]), model);
      const width = api.size([1, 0])[0];
      const x = api.coord([column, 0])[0] - width / 2;
      const y = (level) => api.coord([column, level])[1];
      const rule = (level, style) => ({ type: "line", shape: { x1: x, x2: x + width, y1: y(level), y2: y(level) }, style });
      const dashed = { stroke: MUTED, lineDash: [4, 2] };
      const band = () => ({ type: "rect", shape: { x, y: y(high), width, height: y(low) - y(high) }, style: { fill: WINDOW } });
      const children = [
        ...(low === undefined ? [] : [band(), rule(low, dashed), rule(high, dashed)]),
        rule(cycle, { stroke: INK, lineWidth: 1.5 }),
        ...(ceiling === undefined ? [] : [rule(ceiling, { stroke: BROKEN, lineWidth: 1.5, lineDash: [2, 2] })]),
      ];
      return { type: "group", children };
    }
    return { type: "custom", silent: true, progressive: 0, z, data: numbers.map((_, column) => [column, 0]), renderItem: render };
  }

  const peak = (line, model, shown = line.stations) =>
    shown.reduce((most, station) => Math.max(most, loadOf(station, model), ...Object.values(levels(line, station, model))), line.cycle);

  const timeAxis = (max, more) =>
    Reline.valueAxis("", {
      min: 0,
      max: +max.toPrecision(3),
      splitLine: { show: false },
      axisLabel: { color: MUTED, showMaxLabel: false, formatter: (value) => number(value) },
      ...more,
    });

  /** Returns one block for each task of the stations in view; its value is column, bottom and top. */
  function blocks(line, columns, model) {
    return line.stations
      .filter((station) => columns.has(station.number))
      .flatMap((station) => {
        let top = 0;
        return station.tasks.map((task) => {
          const bottom = top;
          top += Plan.timeOf(task, line, model);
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

  /** Puts a mark on the bar of each station that breaks a rule. */
  function warnings(line, numbers, stations, model) {
    const faults = Plan.faultsOf(line).stations;
    const data = numbers.flatMap((station, column) => (faults.has(station) && stations.has(station) ? [[column, loadOf(stations.get(station), model)]] : []));
    return { type: "scatter", silent: true, z: 6, symbol: "triangle", symbolRotate: 180, symbolOffset: [0, -6], itemStyle: { color: BROKEN, opacity: 1 }, data };
  }

  /** Returns the chart of one side of a comparison, for these station numbers and one model or the mix. */
  function option(comparison, line, numbers, width, model) {
    const { before, after, was, now, moved } = comparison;
    const columns = new Map(numbers.map((station, column) => [station, column]));
    const data = blocks(line, columns, model);
    const faults = Plan.faultsOf(line);
    const stations = new Map(line.stations.map((station) => [station.number, station]));
    const arrow = (task) => (!moved(task) ? "" : line === after ? `\u2190${was.get(task)}` : `\u2192${now.get(task)}`);
    const pitch = width / numbers.length;
    const caption = (name) => {
      const station = stations.get(+name);
      if (pitch < 30) return name;
      const crew = pitch < 62 ? `\u00d7${station?.workers}` : Plan.count(station?.workers, "worker");
      const load = station ? `{${faults.stations.has(+name) ? "broken" : "load"}|${Plan.time(loadOf(station, model))}}` : "closed";
      return [`{station|${name}}`, load, ...(station && station.workers !== 1 ? [`{station|${crew}}`] : [])].join("\n");
    };
    const bold = { fontWeight: "bold", fontSize: 11, lineHeight: 14 };
    const rich = { station: { ...bold, color: INK }, load: { fontSize: 10.5, lineHeight: 14, color: MUTED }, broken: { ...bold, color: BROKEN } };
    const rows = pitch < 30 ? 1 : Plan.staffed ? 3 : 2;
    const describe = ({ task, station }) =>
      tip(Plan.titleOf(task), [
        `Time ${Plan.timeWithUnit(Plan.timeOf(task, line, model))}`,
        `Station ${station.number}, load ${Plan.timeWithUnit(loadOf(station, model))}`,
        ...(moved(task) ? [`Moves from station ${was.get(task)} to ${now.get(task)}`] : []),
      ]);
    const top = 1.06 * Math.max(...[before, after].map((side) => peak(side, model, side.stations.filter((station) => columns.has(station.number)))));
    return {
      // Both sides get the same margins, so that their scales line up.
      grid: { left: 16 + 7 * Plan.time(+top.toPrecision(2)).length, right: 6, top: 8, bottom: 28 + 14 * rows },
      tooltip: { confine: true, formatter: (point) => describe(data[point.dataIndex]) },
      xAxis: Reline.categoryAxis(numbers.map(String), {
        name: rows === 1 ? "Station" : Plan.heading("Station and its load", Plan.timeUnit),
        nameLocation: "middle",
        nameGap: 12 + 14 * rows,
        nameTextStyle: { color: MUTED },
        axisLabel: { color: MUTED, fontSize: 10.5, lineHeight: 14, hideOverlap: true, interval: rows === 1 ? "auto" : 0, formatter: caption, rich },
      }),
      yAxis: timeAxis(top),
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
        backdrop(line, numbers, stations, model, 1),
        warnings(line, numbers, stations, model),
      ],
    };
  }

  /** Returns every station's load, with the work that moved in on top and the view framed. */
  function overview(comparison, first, count, model) {
    const { after, numbers, moved } = comparison;
    const stations = new Map(after.stations.map((station) => [station.number, station]));
    const work = (station, test) =>
      (stations.get(station)?.tasks ?? []).filter(test).reduce((sum, task) => sum + Plan.timeOf(task, after, model), 0);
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
    return {
      grid: { left: 4, right: 6, top: 8, bottom: 2, containLabel: true },
      tooltip: {
        trigger: "axis",
        confine: true,
        formatter: ([{ name }]) => tip(`Station ${name}`, [stations.has(+name) ? `Load ${Plan.timeWithUnit(loadOf(stations.get(+name), model))}` : "Closed"]),
      },
      xAxis: Reline.categoryAxis(numbers.map(String)),
      yAxis: timeAxis(1.05 * peak(after, model), { splitNumber: 2 }),
      series: [
        { ...bars(STAYS, (task) => !moved(task)), markArea: frame },
        bars("#e09b14", moved),
        warnings(after, numbers, stations, model),
        backdrop(after, numbers, stations, model, 5),
      ],
    };
  }

  function key(model) {
    const entry = (text, style) => {
      const swatch = element("span.swatch");
      Object.assign(swatch.style, style);
      return element("span", swatch, text);
    };
    const capped = Plan.maxModel !== null && (model !== MIX || Plan.models.length === 0);
    return [
      entry("Task stays", { background: STAYS }),
      entry("Task moves (\u2192 to, \u2190 from station)", { background: MOVES, border: "1px solid #5c3d00" }),
      ...(model === MIX ? [entry("Load window", { background: WINDOW, borderBlock: `1px dashed ${MUTED}` })] : []),
      entry(Plan.staffed ? "Cycle time \u00d7 workers" : "Cycle time", { height: "2px", background: INK }),
      ...(capped ? [entry("Most for one model", { height: 0, borderTop: `2px dotted ${BROKEN}` })] : []),
    ];
  }

  return { option, overview, key };
})();
