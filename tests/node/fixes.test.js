import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { JSLINT, ROOT, sandbox } from "./sandbox.js";

// Each program is called with values that its annotations rule out: a safe fix must hold even then.
const PROGRAMS = {
  "casts that carry meaning in their parentheses": `
    /** @param {{ a?: { b: string } }} o @param {number} n @param {() => new () => object} make */
    function f(o, n, make) {
      const joined = [/** @type {number} */ (n)
        .toFixed(1), typeof/** @type {number} */(n), 2 * /** @type {number} */ (n + 1)];
      joined.push(new (/** @type {new () => object} */ (make()))().constructor.name);
      try { joined.push(/** @type {{ b: string } | undefined} */ (o?.a).b); } catch (error) { joined.push(error.name); }
      return joined;
    }
    console.log(f({ a: { b: 'b' } }, 1, () => Map), f(null, 2, () => Set));`,
  "casts beside line ends with no semicolons": `
    /** @param {string[]} list @param {string} text */
    function f(list, text) {
      let last = text
      ;/** @type {string[]} */ (list).push(last)
      last = /** @type {string} */ (text)
      ;[last] = list
      return /** @type {string} */ (
        last
      )
    }
    console.log(f(['first'], 'second'), f([], 0))`,
  "a method that is called through a cast": `
    class Counter { count = 0; add() { return ++this.count; } }
    /** @param {Counter} counter */
    const f = (counter) => /** @type {Counter} */ (counter).add() + /** @type {number} */ (counter.count);
    console.log(f(new Counter()), f({ count: '1', add() { return this.count; } }));`,
  "JSDoc beside code that only the unsafe fixes may touch": `
    /**
     * @param {String} nmae
     * @param {{ size: Number }} box
     * @param {function(string): void} log
     * @param {Map<string, number>} counts
     */
    function f(name, box, log, counts) {
      log(String([box?.size, name || 'none', box && box.size, counts.has(name) ? counts.get(name) : 0]));
    }
    f('', null, console.log, new Map([['', undefined]]));
    f('a', 0, console.log, new Map());`,
};

for (const [title, program] of Object.entries(PROGRAMS)) {
  test(`--fix keeps behaviour: ${title}`, (t) => {
    const { run, read } = sandbox(t, { "jslint.yaml": "extends: [all]\n", "a.mjs": program });
    const before = run(process.execPath, "a.mjs");
    assert.equal(before.status, 0, before.stderr);
    run("jslint", "--fix");
    assert.notEqual(read("a.mjs"), program, "nothing was fixed");
    assert.equal(run(process.execPath, "a.mjs").stdout, before.stdout, read("a.mjs"));
  });
}

test("the programs in tests/fixes behave the same after their fixes", async () => {
  process.env.JSLINT = JSLINT;
  const { checkBehaviour } = await import("../../benches/yardstick/lib/behaviour.mjs");
  assert.equal(checkBehaviour([path.join(ROOT, "tests/fixes")], ts).failed, 0);
});
