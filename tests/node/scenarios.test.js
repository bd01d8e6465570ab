// Each script in tests/scenarios runs in an empty folder, and passes by exiting with 0.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { JSLINT, ROOT, sandbox } from "./sandbox.js";

const FOLDER = path.join(ROOT, "tests/scenarios");
Object.assign(process.env, { JSLINT, PEERS: path.join(ROOT, "node_modules") });

for (const name of fs.readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith(".sh") && !file.startsWith("windows"))) {
  test(name, (t) => {
    const { status, stdout, stderr } = sandbox(t).run("bash", path.join(FOLDER, name));
    assert.equal(status, 0, stdout + stderr);
  });
}
