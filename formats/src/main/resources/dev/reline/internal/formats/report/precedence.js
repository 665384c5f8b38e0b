// The precedence diagram: tasks in columns from left to right, coloured and numbered by station.
"use strict";
const Precedence = (() => {
  // Light tints of a palette that survives colour blindness; the station's number is written too.
  const TINTS = ["#8fc3e8", "#f5cd7a", "#8ed6c1", "#e6b8d2", "#f3ec9a", "#b9bfc8", "#f0ad85", "#c5c0f0"];
  const COLUMN = 84; // pixels
  const ROW = 50;
  const INK = "#17222e";
  const BROKEN = "#a3310a";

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
      column.forEach((task, row) => (place.get(task).y = row - ((column.length - 1) >> 1)));
    }
    return { place, columns: columns.length, rows: columns.reduce((most, column) => Math.max(most, column.length), 1) };
  }

  /** Returns an arrow from side to side. One that skips columns runs in a lane between two rows. */
  function arrow(from, to, { pitch, boxWidth, scale, centre }) {
    const [[x0, y0], [x1, y1]] = [centre(from), centre(to)];
    const [start, end, gap, head] = [x0 + boxWidth / 2, x1 - boxWidth / 2, pitch - boxWidth, 5 * scale];
    const bend = (xa, ya, xb, yb) => `C${(xa + xb) / 2} ${ya} ${(xa + xb) / 2} ${yb} ${xb} ${yb}`;
    const lane = y0 + scale * ((y1 < y0 ? -ROW : ROW) / 2 + 3 * (((to.x + to.y + 1000) % 5) - 2));
    const way =
      to.x - from.x === 1
        ? bend(start, y0, end - head, y1)
        : `${bend(start, y0, start + gap, lane)}H${end - gap}${bend(end - gap, lane, end - head, y1)}`;
    return `M${start} ${y0}${way}H${end}M${end - head} ${y1 - head * 0.6}L${end} ${y1}L${end - head} ${y1 + head * 0.6}`;
  }

  /** Returns the diagram of the chosen tasks. It scrolls on a screen, and shrinks to fit paper. */
  function option({ after, was, now, moved }, chosen, room) {
    const drawn = new Set(chosen);
    const predecessors = (task) => Plan.tasks[task].after.filter((other) => drawn.has(other));
    const { place, columns, rows } = layout(chosen, predecessors);
    const scale = Reline.printing() ? Math.min(1, room / (columns * COLUMN)) : 1;
    const width = Math.max(room, columns * COLUMN * scale);
    const pitch = width / Math.max(1, columns);
    const [boxWidth, boxHeight] = [Math.min(96, pitch * 0.62), 30 * scale];
    const centre = ({ x, y }) => [(x + 0.5) * pitch, (y + ((rows - 1) >> 1) + 0.75) * ROW * scale];
    const faults = Plan.faultsOf(after).tasks;
    const arcs = chosen.flatMap((task) => predecessors(task).map((other) => [other, task]));

    function renderArc([from, to]) {
      const pathData = arrow(place.get(from), place.get(to), { pitch, boxWidth, scale, centre });
      const broken = now.get(from) > now.get(to) && { stroke: BROKEN, lineWidth: 2.5 * scale, lineDash: [5, 3] };
      const style = { fill: "none", stroke: "#8693a1", lineWidth: scale, ...broken };
      return { type: "path", shape: { pathData }, style, emphasis: { style: { stroke: INK, lineWidth: 2.5 } } };
    }

    function renderTask(task) {
      const [x, y] = centre(place.get(task));
      const name = Reline.clip((faults.has(task) ? "\u2716" : "") + Plan.tasks[task].id, boxWidth / scale);
      const box = {
        type: "rect",
        shape: { x: x - boxWidth / 2, y: y - boxHeight / 2, width: boxWidth, height: boxHeight, r: 5 * scale },
        style: {
          fill: TINTS[(now.get(task) - 1) % TINTS.length] ?? "#fff",
          stroke: faults.has(task) ? BROKEN : moved(task) ? INK : "#8693a1",
          lineWidth: scale * (faults.has(task) || moved(task) ? 2.2 : 0.5),
        },
      };
      const text = (words, down, fontWeight) => Reline.label(words, x, y + down * scale, { fontSize: 10.5 * scale, fontWeight });
      const labels = scale < 0.4 ? [] : [text(name, -6, "bold"), text(`S${now.get(task) ?? "?"}`, 7, "normal")];
      return { type: "group", children: [box, ...labels] };
    }

    const describeArc = ([from, to]) => Reline.tip(Plan.titleOf(from), [`comes before ${Plan.titleOf(to)}`]);
    const describeTask = (task) =>
      Reline.tip(Plan.titleOf(task), [
        `Time ${Plan.timeWithUnit(Plan.timeOf(task, after))}`,
        now.has(task) ? `Station ${now.get(task)}${moved(task) ? `, moved from ${was.get(task)}` : ""}` : "At no station",
      ]);
    const series = (items, render, describe, z) => ({
      type: "custom",
      coordinateSystem: "none",
      progressive: 0,
      z,
      data: items.map((_, index) => index),
      renderItem: ({ dataIndex }) => render(items[dataIndex]),
      tooltip: { formatter: ({ dataIndex }) => describe(items[dataIndex]) },
    });
    return {
      size: { width, height: (rows + 0.5) * ROW * scale },
      tooltip: { confine: true },
      series: [series(arcs, renderArc, describeArc, 2), series(chosen, renderTask, describeTask, 3)],
    };
  }

  return { option };
})();
