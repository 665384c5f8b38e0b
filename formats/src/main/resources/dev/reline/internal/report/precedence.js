// The precedence diagram: tasks in columns from left to right, coloured and numbered by station.
"use strict";
const Precedence = (() => {
  // Light tints of a palette that survives colour blindness; the station's number is written too.
  const TINTS = ["#8fc3e8", "#f5cd7a", "#8ed6c1", "#e6b8d2", "#f3ec9a", "#b9bfc8", "#f0ad85", "#c5c0f0"];
  const COLUMN = 78; // pixels
  const ROW = 46;

  /** Returns each task's depth: the arcs on the longest path to it within the chosen tasks. */
  function depths(chosen, predecessors) {
    const followers = new Map(chosen.map((task) => [task, []]));
    const waiting = new Map(chosen.map((task) => [task, predecessors(task).length]));
    chosen.forEach((task) => predecessors(task).forEach((other) => followers.get(other).push(task)));
    const ready = chosen.filter((task) => waiting.get(task) === 0);
    const depth = new Map(ready.map((task) => [task, 0]));
    for (const task of ready) {
      for (const next of followers.get(task)) {
        depth.set(next, Math.max(depth.get(next) ?? 0, depth.get(task) + 1));
        waiting.set(next, waiting.get(next) - 1);
        if (waiting.get(next) === 0) ready.push(next);
      }
    }
    return depth;
  }

  /** Puts each task in the first column after its predecessors that has room, near their rows. */
  function layout(chosen, predecessors) {
    const depth = depths(chosen, predecessors);
    const mostRows = Math.max(8, Math.ceil(Math.sqrt(chosen.length) * 0.7));
    const columns = [];
    const place = new Map();
    for (const task of [...chosen].sort((a, b) => depth.get(a) - depth.get(b))) {
      let x = predecessors(task).reduce((least, other) => Math.max(least, place.get(other).x + 1), 0);
      while (columns[x]?.length >= mostRows) x++;
      (columns[x] ??= []).push(task);
      place.set(task, { x, y: 0 });
    }
    for (const column of columns) {
      for (const task of column) {
        const rows = predecessors(task).map((other) => place.get(other).y);
        place.get(task).y = rows.reduce((sum, y) => sum + y, 0) / Math.max(1, rows.length);
      }
      column.sort((a, b) => place.get(a).y - place.get(b).y);
      column.forEach((task, row) => (place.get(task).y = row - (column.length - 1) / 2));
    }
    return { place, columns: columns.length, rows: columns.reduce((most, column) => Math.max(most, column.length), 1) };
  }

  /** Returns the diagram of the chosen tasks. It scrolls on a screen, and shrinks to fit paper. */
  function option({ after, was, now, moved }, chosen, room) {
    const positions = new Map(chosen.map((task, position) => [task, position]));
    const predecessors = (task) => Plan.tasks[task].after.filter((other) => positions.has(other));
    const { place, columns, rows } = layout(chosen, predecessors);
    const scale = Reline.printing() ? Math.min(1, room / (columns * COLUMN)) : 1;
    const width = Math.max(room, columns * COLUMN * scale);
    const boxWidth = Math.min(84, (width / columns) * 0.66);
    const faults = Plan.faultsOf(after).tasks;
    const clip = (text, most = Math.floor(boxWidth / (6.5 * scale))) => (text.length > most ? `${text.slice(0, most - 1)}\u2026` : text);
    const node = (task) => ({
      value: [place.get(task).x, place.get(task).y],
      label: { formatter: () => `${clip((faults.has(task) ? "\u2716" : "") + Plan.tasks[task].id)}\nS${now.get(task) ?? "?"}` },
      itemStyle: {
        color: TINTS[(now.get(task) - 1) % TINTS.length] ?? "#fff",
        borderColor: faults.has(task) ? "#a3310a" : moved(task) ? "#17222e" : "#8a97a5",
        borderWidth: scale * (faults.has(task) || moved(task) ? 2.5 : 0.5),
      },
    });
    const link = (from, to) => ({
      source: positions.get(from),
      target: positions.get(to),
      lineStyle: {
        // An arc that skips columns bends, so that it does not hide behind the tasks between.
        curveness: place.get(to).x - place.get(from).x > 1 ? 0.6 / (place.get(to).x - place.get(from).x + 1) : 0,
        ...(now.get(from) > now.get(to) && { color: "#a3310a", type: "dashed", width: 2.5, opacity: 1 }),
      },
    });
    const describe = (task) =>
      Reline.tip(Plan.titleOf(task), [
        `Time ${Reline.number(Plan.timeOf(task, after))}`,
        now.has(task) ? `Station ${now.get(task)}${moved(task) ? `, moved from ${was.get(task)}` : ""}` : "At no station",
      ]);
    return {
      size: { width, height: (rows + 0.6) * ROW * scale },
      grid: { left: 0, right: 0, top: 0, bottom: 0 },
      tooltip: { confine: true, formatter: (point) => (point.dataType === "edge" ? "" : describe(chosen[point.dataIndex])) },
      xAxis: { show: false, min: -0.5, max: Math.max(1, columns) - 0.5 },
      yAxis: { show: false, inverse: true, min: -rows / 2 - 0.3, max: rows / 2 + 0.3 },
      series: {
        type: "graph",
        coordinateSystem: "cartesian2d",
        symbol: "rect",
        symbolSize: [boxWidth, 30 * scale],
        edgeSymbol: ["none", "arrow"],
        edgeSymbolSize: 7 * scale,
        label: { show: scale > 0.4, color: "#17222e", fontSize: 10.5 * scale },
        lineStyle: { color: "#6d7b8a", width: scale, opacity: 0.65 },
        emphasis: { focus: chosen.length <= 300 ? "adjacency" : "none" },
        data: chosen.map(node),
        links: chosen.flatMap((task) => predecessors(task).map((other) => link(other, task))),
      },
    };
  }

  return { option };
})();
