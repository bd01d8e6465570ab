import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { ROOT, sandbox } from "./sandbox.js";

const FLOATING = "declare function save(): Promise<void>;\nsave();\nexport const name = (given?: string) => given || 'none';\n";
const PRESETS = {
  recommendedTypeChecked: "no-floating-promises",
  recommendedTypeCheckedOnly: "no-floating-promises",
  strictTypeChecked: "no-floating-promises",
  strictTypeCheckedOnly: "no-floating-promises",
  stylisticTypeChecked: "prefer-nullish-coalescing",
  stylisticTypeCheckedOnly: "prefer-nullish-coalescing",
  all: "no-floating-promises",
};

for (const [preset, reported] of Object.entries(PRESETS)) {
  test(`ESLint's printed config for ${preset} carries over`, (t) => {
    const config = `import ts from ${JSON.stringify(import.meta.resolve("typescript-eslint"))};\nexport default ts.configs.${preset};\n`;
    const { run, write, read } = sandbox(t, { "eslint.config.mjs": config, "a.ts": FLOATING });
    const printed = run(process.execPath, path.join(ROOT, "node_modules/eslint/bin/eslint.js"), "--print-config", "a.ts");
    write("printed.json", printed.stdout);
    const migration = run("jslint", "init", "--from-eslint", "printed.json");
    assert.equal(migration.status, 0, printed.stderr + migration.stderr);

    const written = read("jslint.yaml");
    for (const [rule, [level, options]] of Object.entries(JSON.parse(printed.stdout).rules)) {
      if (level === 0 || migration.stdout.includes(`  ${rule}\n`)) continue;
      const name = rule.replace("@typescript-eslint/", "");
      const page = run("jslint", "explain", name).stdout;
      const presets = written.replace("strict-type-checked", "$& recommended-type-checked");
      const isInPreset = presets.includes(/presets from: `(.*)`/.exec(page)?.[1] ?? "no preset");
      assert.ok(written.includes(` ${name}:`) ? !written.includes(` ${name}: off`) : isInPreset, `${rule} is neither carried nor listed`);

      const given = written + (written.includes("strict-type-checked") ? /gives it `(.*)`/.exec(page)?.[1] : "");
      for (const key of typeof options === "object" ? Object.keys(options) : []) {
        assert.match(given, new RegExp(`\\b${key}"?:`), `${rule}: ${key}`);
      }
    }
    const lint = run("jslint", "--format", "compact", "a.ts");
    assert.equal(lint.status, 1, lint.stderr);
    assert.match(lint.stdout, new RegExp(reported));
  });
}
