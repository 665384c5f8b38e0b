// Figures between the problem file and what people type. They stay text, so that no digit is lost.
const LOCAL_MARK = (1.5).toLocaleString(undefined, { numberingSystem: "latn" }).charAt(1);

export class Figure {
  constructor(text) {
    this.text = text;
  }

  toString() {
    return this.text;
  }
}

/** Parses a problem file, with a Figure for each number. */
export const parseProblem = (text) =>
  JSON.parse(text, (key, value, context) =>
    typeof value === "number" ? new Figure(context?.source ?? String(value)) : value,
  );

export function toJson(value) {
  if (value instanceof Figure) return value.text;
  if (Array.isArray(value)) return `[${value.map(toJson).join(",")}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  const members = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{${members.map(([key, each]) => `${JSON.stringify(key)}:${toJson(each)}`).join(",")}}`;
}

/** Tells whether a value is given by name, as a time by model is. */
export const isByName = (value) => typeof value === "object" && !(value instanceof Figure) && !Array.isArray(value);

export const named = (values, name) => (values && Object.hasOwn(values, name) ? values[name] : undefined);

/** Only 1,250 and 1.250 could mean either; then the computer's own mark decides, as it does in Excel. */
function decimalMark(digits, pasted) {
  const marks = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (marks.length > 1) return marks[0] === last ? undefined : last;
  const either = /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && (pasted || last === ",");
  return either ? LOCAL_MARK : last;
}

/** Reads 1250.5, 1 250,5 or $1,250.50. Blank text is no figure, and anything else throws. */
export function parseFigure(text, pasted = false) {
  const digits = text.replace(/['\u2019\p{Sc}]/gu, "").trim();
  if (digits === "") return undefined;
  const [whole, fraction, ...rest] = digits.split(decimalMark(digits, pasted));
  const sound = /^-?(\d*|[1-9]\d{0,2}([.,\s]\d{2,3})*[.,\s]\d{3})$/.test(whole) && /^\d*$/.test(fraction ?? "");
  if (!sound || rest.length > 0 || !/\d/.test(digits)) throw new Error(`"${text.trim()}" is not a number`);
  const plain = whole
    .replace(/[.,\s]/g, "")
    .replace(/^(-?)0*(?=\d)/, "$1")
    .replace(/^-?$/, "$&0");
  return new Figure(fraction ? `${plain}.${fraction}` : plain);
}

export function parseList(text, pasted = false) {
  const figures = text.split(/;|,\s/).flatMap((part) => parseFigure(part, pasted) ?? []);
  return figures.length > 0 ? figures : undefined;
}

/** Reads one figure, or several with semicolons between. */
export function parseSeries(text, pasted = false) {
  const figures = parseList(text, pasted);
  return figures?.length === 1 ? figures[0] : figures;
}

/** Reads station numbers such as 1; 3-5. */
export function parseStations(text) {
  const stations = text
    .replace(/\s*[-\u2013]\s*/g, "-")
    .split(/[;,\s]+/)
    .filter(Boolean)
    .flatMap((part) => {
      const [, first, last = first] = part.match(/^(\d{1,6})(?:-(\d{1,6}))?$/) ?? [];
      if (first === undefined || +last < +first)
        throw new Error(`"${part}" is not a station's number, nor a range such as 2-4`);
      return Array.from({ length: last - first + 1 }, (_, i) => new Figure(String(+first + i)));
    });
  return stations.length > 0 ? stations : undefined;
}

/** Reads task ids. A comma divides them too, unless it is part of a known id. */
export function parseIds(text, tasks) {
  const parts = (whole, between) =>
    whole
      .split(between)
      .map((part) => part.trim())
      .filter(Boolean);
  const split = (whole, between) => (tasks.some(({ id }) => id === whole) ? [whole] : parts(whole, between));
  return split(text.trim(), ";").flatMap((part) => split(part, ","));
}

export const show = (value) => [value ?? []].flat().join("; ");

/** Returns a computed figure without the noise of binary arithmetic. */
export const rounded = (value) => new Figure(String(+value.toFixed(10)));
