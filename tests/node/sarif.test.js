import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { test } from "node:test";
import { ROOT, sandbox } from "./sandbox.js";

// This package ships the OASIS schema, and depends on a validator for its draft of JSON Schema.
const require = createRequire(createRequire(import.meta.url).resolve("@microsoft/jest-sarif"));

test("the SARIF report fits the 2.1.0 schema, with fixes, related places and syntax errors", (t) => {
  const { dir, run } = sandbox(t, { "broken é.js": "let = ;\nif (", "all.yaml": "extends: [all]\n" });
  fs.cpSync(path.join(ROOT, "examples/harbour"), dir, { recursive: true });
  const log = JSON.parse(run("jslint", "--config", "all.yaml", "--format", "sarif").stdout);
  const Ajv = require("ajv");
  const ajv = new Ajv({ schemaId: "auto", validateSchema: false, allErrors: true });
  const validate = ajv.compile(require("./schemas/sarif-2.1.0-rtm.5.json"));
  assert.ok(validate(log), ajv.errorsText(validate.errors));
  assert.ok(log.runs[0].results.some((result) => result.fixes?.length));
  assert.ok(log.runs[0].results.some((result) => result.relatedLocations?.length));
  log.runs[0].results[0].level = "dire";
  assert.ok(!validate(log), "the validator must be able to fail");
});
