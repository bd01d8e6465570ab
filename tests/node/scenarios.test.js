// Each script in tests/scenarios runs in an empty folder, and passes by exiting with 0.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { JSLINT, ROOT, sandbox } from "./sandbox.js";

const FOLDER = path.join(ROOT, "tests/scenarios"), PACKAGES = path.join(ROOT, "node_modules");
const scripts = fs.readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith(".sh") && !file.startsWith("windows"));

/** ESLint 9 runs some rules of the recommended preset differently, and so keeps them. */
const NEEDS_ESLINT_10 = ["bridge/nothing-left-for-eslint.sh"];

function runScript(t, name, packages) {
  const { status, stdout, stderr } = sandbox(t).run("env", `JSLINT=${JSLINT}`, `PEERS=${packages}`, `PLUGINS=${packages}`, "bash", path.join(FOLDER, name));
  assert.equal(status, 0, stdout + stderr);
}

/** The project's packages, with ESLint 9 as `eslint`. */
function withEslint9(t) {
  const { dir } = sandbox(t);
  for (const name of fs.readdirSync(PACKAGES)) fs.symlinkSync(path.join(PACKAGES, name === "eslint" ? "eslint9" : name), path.join(dir, name));
  return dir;
}

for (const name of scripts) test(name, (t) => runScript(t, name, PACKAGES));

for (const name of scripts.filter((it) => it.startsWith("bridge") && !NEEDS_ESLINT_10.includes(it))) {
  test(`${name}, with ESLint 9`, (t) => runScript(t, name, withEslint9(t)));
}
