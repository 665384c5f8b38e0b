import assert from "node:assert/strict";
import { test } from "node:test";
import { Turns } from "../../main/resources/dev/reline/internal/page/page/turns.js";

/** A server at version 1, which notes the actions that it does. */
function setUp() {
  const turns = new Turns();
  const server = { version: 1, done: [] };
  const take = (key, seen, manner = {}) =>
    turns.take(key, seen, manner, async (version) => {
      const stale = version !== server.version;
      if (!stale) server.version += Math.sign(server.done.push(key));
      return { stale, view: { version: server.version } };
    });
  return { server, take, turns };
}

test("entries typed faster than their answers come are all saved, in order", async () => {
  const { server, take } = setUp();
  await Promise.all([take("wage", 1), take("opening", 1), take("solve", 1)]);
  assert.deepEqual(server.done, ["wage", "opening", "solve"]);
});

test("the same action twice is done once, unless it is one that repeats", async () => {
  const { server, take } = setUp();
  await Promise.all([take("remove", 1), take("remove", 1)]);
  const undo = { repeats: true, renumbers: true };
  await Promise.all([take("undo", 2, undo), take("undo", 2, undo)]);
  assert.deepEqual(server.done, ["remove", "undo", "undo"]);
});

test("what was made before stations were renumbered is stale", async () => {
  const { server, take } = setUp();
  const [, move] = await Promise.all([take("remove", 1, { renumbers: true }), take("move", 1)]);
  assert.equal(move.stale, true);
  assert.deepEqual(server.done, ["remove"]);
});

test("another tab's change is never taken for this tab's own", async () => {
  const { server, take } = setUp();
  server.version = 2;
  await Promise.all([take("move", 1), take("undo", 1, { repeats: true })]);
  assert.deepEqual(server.done, []);
});

test("a request that fails holds up no later one, and can be tried again", async () => {
  const { server, take, turns } = setUp();
  await assert.rejects(turns.take("wage", 1, {}, () => Promise.reject(new Error("down"))));
  await take("wage", 1);
  assert.deepEqual(server.done, ["wage"]);
});
