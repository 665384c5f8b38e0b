// What every page shares: embedded data, safe elements, and charts that follow the page's width.
"use strict";
const Reline = (() => {
  // Okabe and Ito's palette, which people with any common colour blindness can tell apart.
  const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#5b6470", "#b8a900"];
  const SYMBOLS = ["circle", "rect", "triangle", "diamond", "emptyCircle", "emptyRect", "emptyTriangle", "emptyDiamond"];
  const HATCHES = [null, Math.PI / 4, 0, -Math.PI / 4, Math.PI / 2];
  const PRINT_WIDTH = 690; // pixels; fits A4 and Letter inside the page's margins
  const MUTED = "#566575";
  const charts = [];

  const data = (id) => JSON.parse(document.getElementById(id).textContent);
  const format = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 12, useGrouping: false });
  const LONG_WHOLE_PART = /(?<![\d.])\d{4,}/g;
  const thousands = (digits) => digits.split(/\B(?=(?:\d{3})+$)/);

  /** Returns a number, or the text of one, with narrow spaces between its thousands. */
  function number(value) {
    const text = typeof value === "string" ? value : value == null ? "-" : format.format(value);
    return text.replace(LONG_WHOLE_PART, (digits) => thousands(digits).join("\u202f"));
  }

  /** Makes an element such as "td.number". Strings among the children stay text. */
  function element(tag, ...children) {
    const [name, ...classes] = tag.split(".");
    const node = document.createElement(name);
    node.classList.add(...classes);
    children.flat().forEach((child) => node.append(child));
    return node;
  }

  /** Spaces long figures by thousands. The text stays a plain number, for copying in any locale. */
  function groupDigits(root) {
    for (const node of root.querySelectorAll(".figure, td.number, .amounts, .amounts *")) {
      for (const text of [...node.childNodes].filter((child) => child.nodeType === Node.TEXT_NODE)) {
        const parts = text.data.split(new RegExp(`(${LONG_WHOLE_PART.source})`));
        const spaced = (digits) => thousands(digits).map((group, i) => (i === 0 ? group : element("span.thousands", group)));
        if (parts.length > 1) text.replaceWith(...parts.map((part, i) => (i % 2 ? element("span.grouped", spaced(part)) : part)));
      }
    }
  }

  /** Returns a table. Each column is {heading, cell, figures}; figures are aligned right. */
  function table(columns, rows, style = () => "") {
    const tag = (name, { figures }) => (figures ? `${name}.number` : name);
    const row = (item) => element(`tr${style(item)}`, columns.map((column) => element(tag("td", column), column.cell(item))));
    const head = element("tr", columns.map((column) => element(tag("th", column), column.heading)));
    return element("table", element("thead", head), element("tbody", rows.map(row)));
  }

  const tip = (title, lines) => element("div", element("b", title), lines.map((line) => element("div", line)));

  /** Shortens a label of a drawing to about so many pixels. */
  function clip(text, pixels) {
    const [letters, most] = [[...text.replace(/\s/g, " ")], Math.max(2, Math.floor(pixels / 6.2))];
    return letters.length > most ? `${letters.slice(0, most - 1).join("")}\u2026` : letters.join("");
  }

  /** Returns a centred label for a custom series. */
  const label = (text, x, y, font) => ({
    type: "text",
    z2: 3,
    silent: true,
    style: { text, x, y, align: "center", verticalAlign: "middle", fontFamily: "sans-serif", fill: "#17222e", ...font },
  });

  const hatch = (rotation) =>
    rotation == null ? undefined : { color: "rgba(255,255,255,.5)", dashArrayX: [1, 0], dashArrayY: [2, 5], rotation };

  const valueAxis = (name, more) => ({
    type: "value",
    name,
    nameTextStyle: { color: MUTED, align: "left" },
    axisLabel: { color: MUTED, formatter: (value) => number(value) },
    splitLine: { lineStyle: { color: "#e8ecf1" } },
    ...more,
  });

  const categoryAxis = (labels, more) => ({
    type: "category",
    data: labels,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: "#8a97a5" } },
    axisLabel: { color: MUTED, hideOverlap: true, width: 110, overflow: "truncate" },
    ...more,
  });

  /** The frame of a chart over categories, with room for a legend that wraps. */
  function frame(categories, names, width, wording = number) {
    const legendWidth = names.reduce((sum, name) => sum + 44 + 6.5 * name.length, 0);
    const legendRows = names.length > 1 ? Math.ceil(legendWidth / (width - 30)) : 0;
    return {
      color: COLOURS,
      grid: { left: 6, right: 12, top: 32, bottom: 8 + 24 * legendRows, containLabel: true },
      legend: { show: legendRows > 0, bottom: 0, itemHeight: 11, itemWidth: 20, textStyle: { color: MUTED } },
      tooltip: {
        trigger: "axis",
        confine: true,
        formatter: (points) =>
          tip(points[0].name, points.map((point) => `${point.seriesName}: ${wording(point.value)}`)),
      },
      xAxis: categoryAxis(categories),
    };
  }

  function plainOption({ kind, axis, categories, traces }, width) {
    const bars = kind.endsWith("BARS");
    const whole = traces.every((trace) => trace.values.every((value) => value == null || Number.isInteger(value)));
    const style = (i) =>
      bars
        ? {
            type: "bar",
            stack: kind === "STACKED_BARS" ? "all" : undefined,
            barMaxWidth: 44,
            itemStyle: { decal: hatch(HATCHES[i % HATCHES.length]) },
          }
        : {
            type: "line",
            step: kind === "STEPS" && "middle",
            symbol: SYMBOLS[i % SYMBOLS.length],
            symbolSize: 7,
            lineStyle: { width: i === 0 ? 3 : 2, type: ["solid", "dashed", "dotted"][i % 3] },
            emphasis: { focus: "series" },
          };
    return {
      ...frame(categories, traces.map((trace) => trace.name), width),
      yAxis: valueAxis(axis, { scale: kind === "STEPS", minInterval: whole ? 1 : 0 }),
      series: traces.map((trace, i) => ({ name: trace.name, data: trace.values, ...style(i) })),
    };
  }

  let printing = false;

  /**
   * Makes a chart whose option is a function of the width that it has. The option may ask for
   * another size. Call draw() to show or refresh it.
   */
  function chart(node, option) {
    const view = echarts.init(node, null, { renderer: "svg", width: 1, height: 1 });
    const textStyle = { fontFamily: "sans-serif" };
    const room = () => (printing ? PRINT_WIDTH : node.clientWidth);
    let drawnFor = null;
    function draw() {
      drawnFor = room();
      const { size, ...settings } = option(drawnFor);
      node.style.height = size ? `${size.height}px` : "";
      view.clear();
      view.resize(size ?? { width: drawnFor, height: node.clientHeight });
      view.setOption({ animation: false, textStyle, ...settings });
    }
    const refit = () => drawnFor !== null && node.clientWidth > 0 && drawnFor !== room() && draw();
    charts.push(refit);
    return { view, draw };
  }

  const refitAll = () => charts.forEach((refit) => refit());
  addEventListener("resize", refitAll);
  addEventListener("beforeprint", () => {
    printing = true;
    refitAll();
  });
  addEventListener("afterprint", () => {
    printing = false;
    refitAll();
  });

  groupDigits(document);
  for (const node of document.querySelectorAll(".chart.plain")) {
    const spec = data(`${node.id}-data`);
    chart(node, (width) => plainOption(spec, width)).draw();
  }

  return { MUTED, PRINT_WIDTH, data, number, element, groupDigits, table, tip, clip, label, hatch, valueAxis, categoryAxis, frame, chart, printing: () => printing };
})();
