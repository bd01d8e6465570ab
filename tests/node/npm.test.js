import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { JSLINT, ROOT, sandbox } from "./sandbox.js";

test("the npm packages install with no script, and lint", (t) => {
  const { dir, run } = sandbox(t, { "package.json": "{}" });
  fs.cpSync(path.join(ROOT, "examples/harbour"), dir, { recursive: true });
  const packed = run(process.execPath, path.join(ROOT, "npm/pack.js"), JSLINT, dir);
  assert.equal(packed.status, 0, packed.stderr);
  const installed = run("npm", "install", "--offline", "--ignore-scripts", "--no-audit", ...packed.stdout.trim().split("\n"));
  assert.equal(installed.status, 0, installed.stderr);

  const lint = () => run(path.join(dir, "node_modules/.bin/jslint"), "--format", "compact");
  assert.equal(lint().status, 1);
  assert.match(lint().stdout, /switch-exhaustiveness-check/);

  fs.rmSync(path.join(dir, `node_modules/@jslint-rs/${process.platform}-${process.arch}`), { recursive: true });
  assert.equal(lint().status, 2);
  assert.match(lint().stderr, /is not installed/);
});
