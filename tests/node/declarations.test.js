// The real compiler judges what `jslint declarations` writes.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { JSLINT, ROOT, sandbox } from "./sandbox.js";

const OPTIONS = { strict: true, noEmit: true, types: [], module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"] };

/** The fenced blocks that have a file name, as [name, text]. */
const filesOf = (markdown) => [...markdown.matchAll(/^```\w+ (\S+)\n([^]*?)^```/gm)].map(([, name, text]) => [name, text]);

function writeAll(dir, files) {
  for (const [name, text] of files) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), text);
  }
}

const errorsIn = (roots) => ts.getPreEmitDiagnostics(ts.createProgram(roots, { ...OPTIONS, skipDefaultLibCheck: true }))
  .map((error) => `${error.file?.fileName}: TS${error.code} ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`);

test("the documented package goes from JSDoc to a consumer", (t) => {
  const { dir, run } = sandbox(t, { "package.json": '{ "type": "module" }' });
  writeAll(path.join(dir, "tides"), filesOf(fs.readFileSync(path.join(ROOT, "docs/declarations.md"), "utf8")).filter(([name]) => !name.startsWith("types/")));
  const packed = run("npm", "pack", "--silent", "./tides");
  assert.equal(packed.status, 0, packed.stderr);
  assert.equal(run("npm", "install", "--offline", "--ignore-scripts", "--no-audit", packed.stdout.trim().split("\n").at(-1)).status, 0);
  const [, shown] = filesOf(fs.readFileSync(path.join(ROOT, "docs/declarations.md"), "utf8")).find(([name]) => name.startsWith("types/"));
  assert.ok(fs.readFileSync(path.join(dir, "node_modules/tides/types/src/index.d.ts"), "utf8").includes(shown));

  const consumer = path.join(dir, "use.ts");
  const source = 'import { Table, type Tide } from "tides";\nconst next: Tide | undefined = new Table("Wick").next(new Date());\nnext?.metres.toFixed();\n';
  fs.writeFileSync(consumer, source);
  assert.deepEqual(errorsIn([consumer]), []);

  const service = ts.createLanguageService({
    ...ts.sys, useCaseSensitiveFileNames: () => true, getScriptFileNames: () => [consumer], getScriptVersion: () => "1", getCompilationSettings: () => OPTIONS,
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(fs.readFileSync(name, "utf8")), getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const [declared] = service.getDefinitionAtPosition(consumer, source.indexOf("next(new"));
  const { fileName, pos } = service.getSourceMapper().tryGetSourcePosition({ fileName: declared.fileName, pos: declared.textSpan.start });
  assert.equal(path.relative(dir, fileName), "node_modules/tides/src/index.js");
  assert.ok(fs.readFileSync(fileName, "utf8").startsWith("next(after)", pos));

  fs.writeFileSync(consumer, source.replace('"Wick"', "7"));
  assert.match(errorsIn([consumer]).join(), /TS2345/);
});

test("the compiler finds no error in the declarations of the test pages", (t) => {
  const { dir, run } = sandbox(t);
  const pages = fs.readdirSync(path.join(ROOT, "tests/declarations")).map((name) => fs.readFileSync(path.join(ROOT, "tests/declarations", name), "utf8"));
  const roots = pages.flatMap((page) => page.split("\n## ").slice(1)).map((section, position) => {
    writeAll(path.join(dir, `${position}`), filesOf(section).filter(([name]) => !name.startsWith("types/")));
    assert.equal(run("env", "-C", `${position}`, JSLINT, "declarations", "--out-dir", "types").status, 0);
    return path.join(dir, `${position}/types/a.d.ts`);
  });
  assert.deepEqual(errorsIn(roots), []);
});
