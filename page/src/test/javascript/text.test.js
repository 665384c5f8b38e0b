import assert from "node:assert/strict";
import { test } from "node:test";
import { nextMatch } from "../../main/resources/dev/reline/internal/page/page/adjust/find.js";
import { padded, spaced } from "../../main/resources/dev/reline/internal/page/page/words.js";

test("thousands are spaced, and decimals after either mark are not", () => {
  assert.equal(spaced("3200; 1234567.12345; 0,12345").replaceAll("\u202f", "_"), "3_200; 1_234_567.12345; 0,12345");
});

test("an amount gains zeros to line up with others, and loses no digit", () => {
  assert.deepEqual(
    ["12", "12.5", "12.345"].map((text) => padded(text, ["0.25"])),
    ["12.00", "12.50", "12.345"],
  );
});

test("find steps through all matches, the very id first, and then begins again", () => {
  const tasks = ["A1 Fit screw", "A Seat base", "B Glue", "C Pack"].map((text) => ({
    id: text.split(" ")[0],
    name: text,
  }));
  const steps = [undefined, "A", "A1", "C"].map((chosen) => nextMatch(tasks, " a ", chosen));
  assert.deepEqual(
    steps.map(({ id, place, of }) => `${id} ${place}/${of}`),
    ["A 1/3", "A1 2/3", "C 3/3", "A 1/3"],
  );
  assert.equal(nextMatch(tasks, "weld"), null);
});
