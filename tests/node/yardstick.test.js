import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { JSLINT, ROOT, sandbox } from "./sandbox.js";

test("the yardstick loads, and runs the command that needs no packages", (t) => {
  const { status, stdout, stderr } = sandbox(t).run("env", `JSLINT=${JSLINT}`, path.join(ROOT, "benches/yardstick/yardstick"), "cases");
  assert.equal(status, 0, stdout + stderr);
  assert.match(stdout, /passed [1-9]/);
});
