// typescript-eslint's presets, carried over by `jslint init --from-eslint`.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT, sandbox } from "./sandbox.js";

const FLOATING = "declare function save(): Promise<void>;\nsave();\nexport const name = (given?: string) => given || 'none';\n";

const PRESETS = {
  recommendedTypeChecked: "no-floating-promises",
  strictTypeChecked: "no-floating-promises",
  strictTypeCheckedOnly: "no-floating-promises",
  stylisticTypeChecked: "prefer-nullish-coalescing",
  all: "no-floating-promises",
};

function project(t, config) {
  const box = sandbox(t, { "eslint.config.mjs": `import ts from "typescript-eslint";\nexport default ${config};\n`, "a.ts": FLOATING });
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(box.dir, "node_modules"));
  return box;
}

for (const [preset, reported] of Object.entries(PRESETS)) {
  test(`the preset ${preset} carries over with no difference`, (t) => {
    const { run } = project(t, `ts.configs.${preset}`);
    const { stdout, stderr } = run("jslint", "init", "--from-eslint", "eslint.config.mjs");
    assert.match(stdout, /for each of 2 files\.\nESLint can be removed\.\n$/, stdout + stderr);
    assert.match(run("jslint", "--format", "compact", "a.ts").stdout, new RegExp(reported));
  });
}

test("a printed config carries over each rule that is on", (t) => {
  const { run, write } = project(t, "ts.configs.strictTypeChecked");
  const printed = run(process.execPath, path.join(ROOT, "node_modules/eslint/bin/eslint.js"), "--print-config", "a.ts").stdout;
  write("printed.json", printed);
  assert.equal(run("jslint", "init", "--from-eslint", "printed.json").status, 0);
  const on = Object.entries(JSON.parse(printed).rules).filter(([, [level]]) => level > 0).map(([name]) => name.replace("@typescript-eslint/", ""));
  assert.deepEqual(Object.keys(JSON.parse(run("jslint", "--print-config", "a.ts").stdout).rules).sort(), on.sort());
});

test("what the new config cannot say is named, with its files", (t) => {
  const { run, write } = project(t, `[{ files: [(file) => file.endsWith("b.js")], rules: { eqeqeq: 2 } }, { rules: { curly: 1 } }]`);
  write("b.js", "");
  write("c.js", "");
  write(".gitignore", "c.js\n");
  const { stdout } = run("jslint", "init", "--from-eslint", "eslint.config.mjs");
  assert.match(stdout, /eqeqeq is error in ESLint, and off in jslint: b\.js\n/);
  assert.match(stdout, /Only ESLint lints it.*: c\.js\n/);
  assert.doesNotMatch(stdout, /\nESLint can be removed/);
});

test("a CommonJS file keeps its own globals where the config lists Node's without them", (t) => {
  const globals = "Object.fromEntries(Object.keys(node).filter((name) => !/^(__.*|exports|module|require)$/.test(name)).map((name) => [name, false]))";
  const { run, write } = project(t, "[]");
  write("eslint.config.mjs", `import all from "globals";\nconst { node } = all;\nexport default [{ languageOptions: { globals: ${globals} }, rules: { "no-undef": 2 } }];`);
  write("a.cjs", "module.exports = process.env;\n");
  write("b.js", "module.exports = process.env;\n");
  run("jslint", "init", "--from-eslint", "eslint.config.mjs");
  assert.deepEqual(run("jslint", "--format", "compact").stdout.match(/^\S+?(?=:)/gm), ["b.js"]);
});
