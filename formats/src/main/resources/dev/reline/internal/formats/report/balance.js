// Two lines of the report as yamazumi charts on one scale, and the overview of a long line.
"use strict";
const Balance = (() => {
  const { MIX, loadOf, workersOf, tasks } = Plan;
  const amount = (value) => ({ value, text: Plan.time(value) });
  const byNumber = (line) => new Map(line.stations.map((station) => [station.number, station]));
  const isCapped = (line, model) => Plan.maxModel !== null && model !== MIX && line.mix[model] > 0;

  /** Returns one side of a comparison as a board, for these station numbers and one model or the mix. */
  function board({ before, after, was, now, moved, added }, line, numbers, model) {
    const [stations, earlier] = [byNumber(line), byNumber(before)];
    const faults = Plan.faultsOf(line);
    const block = (task) => ({
      id: tasks[task].id,
      name: tasks[task].name,
      time: amount(Plan.timeOf(task, line, model)),
      from: line === after && moved(task) && was.get(task),
      to: line !== after && moved(task) && now.get(task),
      added: added(task),
      agreed: line === after && Plan.agreedElsewhere(task, line, now.get(task)),
      broken: faults.tasks.has(task),
    });
    function column(number) {
      const station = stations.get(number);
      if (!station) return { number, workers: 1, load: amount(0), tasks: [], closed: true };
      return {
        number,
        workers: station.workers,
        load: amount(loadOf(station, model)),
        tasks: station.tasks.map(block),
        equipment: station.equipment,
        opened: earlier.size > 0 && !earlier.has(number),
        broken: faults.stations.has(number),
      };
    }
    return {
      cycle: amount(line.cycle),
      ...(model === MIX && { low: amount(line.low), high: amount(line.high) }),
      ...(isCapped(line, model) && { ceiling: amount(line.cycle * Plan.maxModel) }),
      stations: numbers.map(column),
    };
  }

  const sides = ["before", "after"].map((id) => ({ id, chart: Yamazumi.create() }));
  sides.forEach(({ id, chart }) => document.getElementById(id).append(chart.node));

  /** Draws both lines and their legend. */
  function show(comparison, numbers, model) {
    const boards = sides.map(({ id }) => board(comparison, comparison[id], numbers, model));
    const top = Math.max(...boards.map(Yamazumi.topOf));
    sides.forEach(({ chart }, side) => chart.draw(boards[side], { timeUnit: Plan.timeUnit, top }));
    const has = (state) => boards[1].stations.some((station) => station.tasks.some((task) => task[state]));
    const entries = ["stays", "moved", has("added") && "added", has("agreed") && "departs", model === MIX && "window", "cycle", boards[1].ceiling && "ceiling"];
    const scale = Plan.severalWorkers ? [Reline.element("span", "Bars are for each worker")] : [];
    document.getElementById("yamazumi-key").replaceChildren(...Yamazumi.key(entries.filter(Boolean)), ...scale);
  }

  /** Returns every station's load for each worker, with the work that came in on top and the view framed. */
  function overview({ after, numbers, moved, added }, first, count, model) {
    const stations = byNumber(after);
    const faults = Plan.faultsOf(after).stations;
    const work = (station, test) => Plan.sum((station?.tasks ?? []).filter(test).map((task) => Plan.timeOf(task, after, model))) / workersOf(station);
    const bars = (color, test) => ({
      type: "bar",
      stack: "load",
      barCategoryGap: numbers.length > 120 ? 0 : "15%",
      progressive: 0,
      data: numbers.map((number) => ({ value: work(stations.get(number), test), itemStyle: { color: faults.has(number) ? "#a3310a" : color } })),
    });
    const view = [[{ xAxis: first }, { xAxis: Math.min(numbers.length, first + count) - 1 }]];
    const markArea = { silent: true, z: 9, itemStyle: { color: "rgba(18,48,77,.12)", borderColor: "#17222e", borderWidth: 2 }, data: view };
    const markLine = { silent: true, symbol: "none", label: { show: false }, lineStyle: { color: "#17222e", type: "solid" }, data: [{ yAxis: after.cycle }] };
    const describe = (station) => (station ? `Load ${Plan.timeWithUnit(loadOf(station, model))}` : "Closed");
    return {
      grid: { left: 4, right: 6, top: 8, bottom: 2, containLabel: true },
      tooltip: { trigger: "axis", confine: true, formatter: ([{ name }]) => Reline.tip(`Station ${name}`, [describe(stations.get(+name))]) },
      xAxis: Reline.categoryAxis(numbers.map(String)),
      yAxis: Reline.valueAxis("", {
        min: 0,
        max: ({ max }) => +(1.05 * Math.max(max, after.cycle)).toPrecision(3),
        splitNumber: 2,
        splitLine: { show: false },
        axisLabel: { color: Reline.MUTED, showMaxLabel: false },
      }),
      series: [{ ...bars("#a9cde8", (task) => !moved(task) && !added(task)), markArea, markLine }, bars("#e09b14", moved), bars("#4fb894", added)],
    };
  }

  return { show, overview };
})();
