import assert from "node:assert/strict";
import { test } from "node:test";
import { Unsaved } from "../../main/resources/dev/reline/internal/page/page/set/unsaved.js";

function holding(...fields) {
  const unsaved = new Unsaved();
  fields.forEach((field) => unsaved.add({ field, row: 0, text: "1" }, field));
  return unsaved;
}

const faults = (unsaved) => unsaved.all.map(({ field, fault }) => `${field}: ${fault}`);

test("an entry stays with its own fault, and the others go", () => {
  const unsaved = holding("wage", "opening");
  unsaved.settle(unsaved.all, [{ place: "opening@0", cause: "negative" }]);
  assert.deepEqual(faults(unsaved), ["opening: negative"]);
});

test("a fault with no place keeps all that were sent", () => {
  const unsaved = holding("wage", "opening");
  unsaved.settle(unsaved.all, [{ place: "", cause: "no answer" }]);
  assert.deepEqual(faults(unsaved), ["wage: no answer", "opening: no answer"]);
});

test("an entry typed while the last was under way waits for its own answer", () => {
  const unsaved = holding("wage");
  const sent = unsaved.all;
  unsaved.add({ field: "wage", row: 0, text: "2" }, "wage");
  unsaved.settle(sent, []);
  assert.equal(unsaved.at("wage", 0).text, "2");
});
