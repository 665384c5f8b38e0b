// Text as the page shows it. Figures come from the server as text, and are only spaced and padded here.

/** @type {(text: string) => string} Spaces the thousands of figures that have either decimal mark. */
export const spaced = (text) =>
  text.replace(/(?<![\d.,])\d{4,}/g, (digits) => digits.split(/\B(?=(?:\d{3})+$)/).join("\u202f"));

/** @type {(amount: number, noun: string) => string} */
export const count = (amount, noun) => `${spaced(String(amount))} ${noun}${amount === 1 ? "" : "s"}`;

/** @type {(text: string) => string} */
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @type {(text: string, unit: string) => string} */
export const heading = (text, unit) => (unit ? `${text} (${unit})` : text);

/** @type {(text: string, unit: string) => string} */
export const withUnit = (text, unit) => spaced(text) + (unit ? `\u00a0${unit}` : "");

/** @type {(text: string) => number} */
const decimalsOf = (text) => text.split(".")[1]?.length ?? 0;

/** @type {(text: string, others: string[]) => string} Gives an exact amount as many decimals as any other has. */
export function padded(text, others) {
  const missing = Math.max(0, ...others.map(decimalsOf)) - decimalsOf(text);
  return spaced(missing > 0 ? `${text}${decimalsOf(text) > 0 ? "" : "."}${"0".repeat(missing)}` : text);
}
