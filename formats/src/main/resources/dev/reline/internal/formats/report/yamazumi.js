// The yamazumi of the report and of the page's board: a column for each station, with its tasks
// stacked by their time for each worker.
//
// A board is {cycle, low?, high?, ceiling?, stations}, with levels for one worker. A station is
// {number, workers, load, tasks, opened?, closed?, broken?, equipment?}, and a task is
// {id, name, time, from?, to?, added?, agreed?, pinned?, broken?}. Every time is {value, text}.
"use strict";
const Yamazumi = (() => {
  const { element, number } = Reline;
  const LEAST_HEADROOM = 1.2; // in cycle times
  const SCALE_STEP = 0.2;
  const LEAST_LABELLED = 0.04; // of the board's height
  const LABEL_PITCH = 0.05;
  const MOST_KINDS = 3; // lines of a caption
  const LEVELS = { ceiling: "Model", cycle: "Cycle", high: "Most", low: "Least" };
  const KEY = {
    stays: "Task stays",
    moved: "Task moves (\u2192 to, \u2190 from station)",
    added: "New task (+)",
    departs: "Not as agreed (\u2260 agreed station)",
    pinned: "Pinned",
    window: "Load window",
    cycle: "Cycle time",
    ceiling: "Most for one model",
  };

  const percent = (share) => `${(100 * share).toFixed(2)}%`;
  const classes = (states) => Object.keys(states).map((name) => (states[name] ? `.${name}` : "")).join("");
  /** A hand-made plan may give an open station no worker; it is drawn as having one. */
  const workersOf = (station) => Math.max(1, station.workers);

  /** Returns the time at the top of a board. It grows in steps, so that most edits leave it alone. */
  function topOf({ stations, cycle, ceiling }) {
    const peak = stations.reduce((most, station) => Math.max(most, station.load.value / workersOf(station)), ceiling?.value ?? 0);
    return cycle.value * Math.max(LEAST_HEADROOM, SCALE_STEP * Math.ceil(peak / cycle.value / SCALE_STEP));
  }

  function block(task, station, { top, part, timeOf }) {
    const { id, name, time, from, to, added, agreed, pinned, broken } = task;
    const share = time.value / workersOf(station) / top;
    const facts = [
      `time ${timeOf(time)}`,
      `at station ${station.number}`,
      from && `moved from station ${from}`,
      to && `moves to station ${to}`,
      added && "new",
      agreed && `agreed for station ${agreed}`,
      pinned && "pinned",
      broken && "breaks a rule",
    ];
    const marks = [broken && "\u2716", added && "+", id, from && `\u2190${from}`, to && `\u2192${to}`, agreed && `\u2260${agreed}`];
    const node = part(
      `.block${classes({ moved: from || to, added, departs: agreed, pinned, broken, nil: time.value === 0 })}`,
      element(share < LEAST_LABELLED ? "span.unseen" : "span.name", element("b", marks.filter(Boolean).join(" ")), " ", name),
    );
    node.title = `${name ? `${id} ${name}` : `Task ${id}`}: ${facts.filter(Boolean).join(", ")}`;
    node.dataset.task = id;
    node.style.height = percent(share);
    return node;
  }

  /** Returns a line for each kind of equipment. Each worker has one unit, so the count is left to the title. */
  function kindsOf({ workers, equipment }) {
    const names = equipment.map((units) => (workers > 1 ? units.replace(`${workers} \u00d7 `, "") : units));
    const rest = names.length > MOST_KINDS ? names.splice(MOST_KINDS - 1) : [];
    return [...names, ...(rest.length > 0 ? [`and ${rest.length} more`] : [])].map((name) => element("span", name));
  }

  function column(station, style) {
    const { number: at, workers, load, opened, closed, broken, equipment = [] } = station;
    const caption = style.part(
      ".caption",
      element("b", broken ? "\u2716 " : "", element("span.word", "Station "), at),
      element("span.load", closed ? "closed" : style.timeOf(load)),
      workers === 1 || closed ? [] : element("b.workers", workers, element("span.word", " workers")),
      equipment.length > 0 ? Object.assign(element("span.equipment", kindsOf(station)), { title: equipment.join(", ") }) : [],
      opened ? element("span.opened", "new") : [],
    );
    const pile = element("div.pile", station.tasks.map((task) => block(task, station, style)));
    const node = element(`div.station${classes({ broken, closed })}`, element("div.mark"), pile, caption);
    node.dataset.station = at;
    return node;
  }

  /** Returns the labels of the levels, from the top down, each clear of the one above. */
  function axisLabels(board, top) {
    const isShown = (level) => board[level]?.value > 0 && (level === "cycle" || board[level].value !== board.cycle.value);
    let above = Infinity;
    return Object.keys(LEVELS)
      .filter(isShown)
      .sort((one, other) => board[other].value - board[one].value)
      .map((level) => {
        const node = element("span", `${LEVELS[level]} ${number(board[level].text)}`);
        above = Math.min(board[level].value / top, above - LABEL_PITCH);
        node.style.bottom = percent(above);
        return node;
      });
  }

  /** Makes an empty chart. In an interactive one, tasks and captions are buttons. */
  function create({ interactive = false } = {}) {
    const track = element("div.track");
    const axis = Object.assign(element("div.axis"), { ariaHidden: "true" });
    const node = element("div.board", axis, track);
    const part = (kind, ...children) => (interactive ? Object.assign(element(`button${kind}`, ...children), { tabIndex: -1 }) : element(`div${kind}`, ...children));
    /** By station number: its node, and the data that it was drawn from. */
    let columns = new Map();

    /** Redraws the columns that changed. Each is given to `prepare`, which returns what to call when it goes. */
    function draw(board, { timeUnit = "", top = topOf(board), prepare } = {}) {
      const style = { top, part, timeOf: ({ text }) => number(text) + (timeUnit ? `\u00a0${timeUnit}` : "") };
      const drawn = new Map();
      for (const station of board.stations) {
        const data = JSON.stringify([station, top, timeUnit]);
        const old = columns.get(station.number);
        const fresh = old?.data === data ? null : column(station, style);
        drawn.set(station.number, fresh ? { data, node: fresh, release: prepare?.(fresh) } : old);
      }
      for (const [station, old] of columns) {
        if (drawn.get(station) === old) continue;
        old.release?.();
        old.node.remove();
      }
      let next = track.firstChild;
      for (const each of drawn.values()) {
        if (each.node === next) next = next.nextSibling;
        else track.insertBefore(each.node, next);
      }
      columns = drawn;
      node.classList.toggle("several-workers", board.stations.some(({ workers, maxWorkers }) => workers > 1 || maxWorkers > 1));
      node.style.setProperty("--kinds", Math.min(MOST_KINDS, Math.max(0, ...board.stations.map(({ equipment }) => equipment?.length ?? 0))));
      node.classList.toggle("windowed", Boolean(board.high));
      node.classList.toggle("capped", Boolean(board.ceiling));
      Object.keys(LEVELS).forEach((level) => track.style.setProperty(`--${level}`, percent((board[level]?.value ?? 0) / top)));
      axis.replaceChildren(...axisLabels(board, top));
    }

    /** Returns the numbers of the stations that are scrolled into view. */
    function stationsInView() {
      const pitch = track.scrollWidth / columns.size;
      return [...columns.keys()].slice(Math.floor(track.scrollLeft / pitch), Math.ceil((track.scrollLeft + track.clientWidth) / pitch));
    }

    return { node, track, draw, stationsInView, columnOf: (station) => columns.get(station)?.node };
  }

  /** Returns the legend's entries of these names. */
  const key = (names) => names.map((name) => element("span", element(`span.swatch.${name}`), KEY[name]));

  return { create, topOf, key };
})();
