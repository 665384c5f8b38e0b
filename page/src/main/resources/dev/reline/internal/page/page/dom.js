// Parts that all steps share. Elements come from the report's script, where strings stay text.
import { sentence } from "./words.js";

export const { element, table } = Reline;

/** @type {(id: string) => Part} */
export const byId = (id) => document.getElementById(id);

/** @type {(tag: string, properties: object, ...children: Child[]) => Part} */
export const make = (tag, properties, ...children) => Object.assign(element(tag, ...children), properties);

/** Says something to a screen reader. @param {string} text */
export function announce(text) {
  byId("announcement").textContent = text;
}

const dismiss = () => ["trouble", "notice"].forEach((id) => byId(id).replaceChildren());

/** It stays until it is dismissed or the next action begins. @type {(id: string, text: string) => void} */
function say(id, text) {
  dismiss();
  byId(id).replaceChildren(element("span", text), make("button", { onclick: dismiss }, "Dismiss"));
}

/** @type {(failure: Error | string) => void} */
export const complain = (failure) => say("trouble", sentence(failure instanceof Error ? failure.message : failure));

/** @type {(notes: string[]) => void} */
export const inform = (notes) => say("notice", notes.map(sentence).join("\n"));

/**
 * Wraps a handler so that its failure is shown.
 * @template {unknown[]} Given
 * @param {(...given: Given) => unknown} action
 * @returns {(...given: Given) => Promise<void>}
 */
export const guarded =
  (action) =>
  async (...given) => {
    dismiss();
    try {
      await action(...given);
    } catch (failure) {
      complain(failure);
    }
  };

/** @type {(tag: string, id: string, text: Child, action: () => unknown, more?: object) => Part} */
export const button = (tag, id, text, action, more) =>
  make(tag, { id, type: "button", onclick: guarded(() => action()), ...more }, text);

/** @type {(step: string, text: string, tag?: string) => Part} */
export const link = (step, text, tag = "a.button") => make(tag, { id: `to-${step}`, href: `#${step}` }, text);

/** @type {(title: string, ...children: Child[]) => Part} */
export const section = (title, ...children) => element("section", element("h2", title), ...children);

/** @type {(...children: Child[]) => Part} */
export const note = (...children) => element("p.note", ...children);

/** @type {(tag: string, items: Child[]) => Part[]} Nothing, if there are no items. */
export const list = (tag, items) =>
  items.length > 0 ? [element(tag, ...items.map((item) => element("li", item)))] : [];

/** @type {(id: string, label: string, figure: string, remark?: string) => Part} */
export const tile = (id, label, figure, remark = "") =>
  element("div.tile", element("div.label", label), make("div.figure", { id }, figure), element("div.note", remark));

/** @type {(label: string, control: Part, help: string) => Part} A control under its label, with a line of help. */
export function field(label, control, help) {
  control.setAttribute("aria-describedby", `${control.id}-help`);
  return element(
    "div.field",
    make("label", { htmlFor: control.id }, label),
    control,
    make("div.note", { id: `${control.id}-help` }, help),
  );
}

/**
 * Returns a drop-down list of [value, text] pairs.
 * @type {(id: string, options: (string | number)[][], chosen: string | number, choose?: (value: string) => unknown) => Part}
 */
export function select(id, options, chosen, choose) {
  const node = make("select", { id }, ...options.map(([value, text]) => make("option", { value }, String(text))));
  return Object.assign(node, { value: chosen, onchange: choose && guarded(() => choose(node.value)) });
}

/** @type {(action: () => unknown, ...children: Child[]) => Part} */
export function form(action, ...children) {
  const node = element("form.fields", ...children);
  node.addEventListener("submit", (event) => {
    event.preventDefault();
    guarded(action)();
  });
  return node;
}

/** @type {(node: Part, ...children: Child[]) => void} The focus stays with the control of the same id. */
export function fill(node, ...children) {
  const focused = node.contains(document.activeElement) ? document.activeElement.id : null;
  node.replaceChildren(...children.flat());
  if (focused === null) return;
  const again = byId(focused);
  (again && !again.disabled ? again : byId("step")).focus({ preventScroll: true });
}

/** @type {(label: string, ...children: Child[]) => Part} A box that scrolls, also by keyboard. */
export const scrolling = (label, ...children) =>
  make("div.scroll", { tabIndex: 0, role: "group", ariaLabel: label }, ...children);

/** Returns a test of whether some data differ from what it was last given. */
export function changeWatch() {
  let last = "";
  return (/** @type {unknown[]} */ ...data) => last !== (last = JSON.stringify(data));
}
