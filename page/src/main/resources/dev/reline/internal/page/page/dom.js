// Parts that all steps share. Elements come from the report's script, where strings stay text.
export const { element, number, table } = Reline;

export const byId = (id) => document.getElementById(id);

/** Makes an element with these properties. */
export const make = (tag, properties, ...children) => Object.assign(element(tag, ...children), properties);

export const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const heading = (text, unit) => (unit ? `${text} (${unit})` : text);
export const withUnit = (text, unit) => number(text) + (unit ? `\u00a0${unit}` : "");

/** Says something to a screen reader. */
export function announce(text) {
  byId("announcement").textContent = text;
}

/** Shows what went wrong, until it is dismissed or the next action begins. */
export function complain(text) {
  const dismiss = make("button", { onclick: () => byId("trouble").replaceChildren() }, "Dismiss");
  byId("trouble").replaceChildren(element("span", sentence(text)), dismiss);
}

/** Wraps a handler so that its failure is shown. */
export const guarded =
  (action) =>
  async (...given) => {
    byId("trouble").replaceChildren();
    try {
      await action(...given);
    } catch (failure) {
      complain(failure.message);
    }
  };

export const button = (tag, id, text, action, more) =>
  make(tag, { id, type: "button", onclick: guarded(action), ...more }, text);

export const link = (step, text) => make("a.button", { id: `to-${step}`, href: `#${step}` }, text);

export const section = (title, ...children) => element("section", element("h2", title), ...children);

export const note = (...children) => element("p.note", ...children);

export const list = (tag, items) =>
  items.length > 0
    ? [
        element(
          tag,
          items.map((item) => element("li", item)),
        ),
      ]
    : [];

export const tile = (id, label, figure, remark = "") =>
  element("div.tile", element("div.label", label), make("div.figure", { id }, figure), element("div.note", remark));

/** Returns a control under its label, with a line of help. */
export function field(label, control, help) {
  control.setAttribute("aria-describedby", `${control.id}-help`);
  return element(
    "div.field",
    make("label", { htmlFor: control.id }, label),
    control,
    make("div.note", { id: `${control.id}-help` }, help),
  );
}

/** Returns a drop-down list of [value, text] pairs. */
export function select(id, options, chosen, choose) {
  const node = make(
    "select",
    { id },
    options.map(([value, text]) => make("option", { value }, text)),
  );
  return Object.assign(node, { value: chosen, onchange: choose && guarded(() => choose(node.value)) });
}

export function form(action, ...children) {
  const node = element("form.fields", ...children);
  node.addEventListener("submit", (event) => {
    event.preventDefault();
    guarded(action)();
  });
  return node;
}

/** Replaces a node's content. The focus stays with the control of the same id. */
export function fill(node, ...children) {
  const focused = node.contains(document.activeElement) ? document.activeElement.id : null;
  node.replaceChildren(...children.flat());
  if (focused === null) return;
  const again = byId(focused);
  (again && !again.disabled ? again : byId("step")).focus({ preventScroll: true });
}

/** Returns a box that scrolls, also by keyboard. */
export const scrolling = (label, ...children) =>
  make("div.scroll", { tabIndex: 0, role: "group", ariaLabel: label }, ...children);
