// Vue and Svelte files: findings against typescript-eslint under the framework's parser, and fixes against its compiler.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { ABOUT_UNRESOLVED, SEE_CASTS, compareSides, findingsIn, isCompared, present, typedRules } from "./findings.mjs";
import { PEERS, cached, filesUnder, jslint, jslintConfig, run, sample } from "./workspace.mjs";

const componentsOf = (corpus) => corpus.sources.flatMap((folder) => filesUnder(corpus.dir, folder)).filter((file) => /\.(vue|svelte)$/.test(file)).sort();

function referenceFindings(corpus, files, stock) {
  return cached(`component-findings-${corpus.name}${stock ? "-stock" : ""}`, () => {
    const config = path.join(corpus.dir, ".yardstick.eslint.cjs");
    fs.writeFileSync(config, `
const peer = require("node:module").createRequire(${JSON.stringify(path.join(PEERS, "package.json"))});
const tseslint = peer("typescript-eslint"), ts = peer("typescript");
${SEE_CASTS}
const scriptParser = ${stock} ? tseslint.parser : require(${JSON.stringify(fileURLToPath(new URL("component-parser.cjs", import.meta.url)))})(ts, parser, __dirname);
module.exports = (async () => [{
  files: ["**/*.{vue,svelte}"],
  languageOptions: {
    parser: await import("${files[0].endsWith(".vue") ? "vue" : "svelte"}-eslint-parser").then((module) => module.default ?? module),
    parserOptions: { parser: scriptParser, project: "./tsconfig.json", tsconfigRootDir: __dirname, extraFileExtensions: [".vue", ".svelte"] },
  },
  plugins: { ts: tseslint.plugin },
  rules: ${JSON.stringify(Object.fromEntries(typedRules().map((rule) => [`ts/${rule}`, "error"])))},
}])();`);
    const eslint = path.join(PEERS, "node_modules/eslint/bin/eslint.js");
    const result = run("node", ["--max-old-space-size=12000", eslint, "-c", config, "--no-inline-config", "-f", "json", ...files], { cwd: corpus.dir });
    if (result.status > 1) throw new Error(result.stderr);
    return findingsIn(result.stdout, corpus.dir);
  });
}

/** Each line of a script as "file:line", with the extension that its language would have. jslint lints no markup. */
function scriptLines(corpus, files) {
  const lines = new Map();
  for (const file of files) {
    const text = fs.readFileSync(path.join(corpus.dir, file), "utf8");
    for (const { 0: script, index } of text.matchAll(/^<script[^]*?<\/script>/gm)) {
      const first = text.slice(0, index).split("\n").length, extension = /lang=.tsx?\b/.test(script) ? "ts" : "js";
      script.split("\n").forEach((_, offset) => lines.set(`${file}:${first + offset}`, extension));
    }
  }
  return lines;
}

/** The files that the framework's compiler refuses. */
function refused(corpus, files) {
  const load = createRequire(path.join(corpus.dir, "package.json"));
  const compile = (filename, text) => {
    if (filename.endsWith(".svelte")) return load("svelte/compiler").compile(text, { filename });
    const { parse, compileScript, registerTS } = load("vue/compiler-sfc");
    registerTS(() => load("typescript"));
    const { descriptor, errors } = parse(text, { filename });
    if (errors.length) throw errors[0];
    return (descriptor.script || descriptor.scriptSetup) && compileScript(descriptor, { id: filename, inlineTemplate: true });
  };
  return files.filter((file) => {
    try {
      compile(path.join(corpus.dir, file), fs.readFileSync(path.join(corpus.dir, file), "utf8"));
      return false;
    } catch {
      return true;
    }
  });
}

/** Fixes with every rule, and puts the files back. */
function checkFixes(corpus, files, show) {
  const read = (file) => fs.readFileSync(path.join(corpus.dir, file));
  const originals = new Map(files.map((file) => [file, read(file)])), before = new Set(refused(corpus, files));
  try {
    fs.writeFileSync(path.join(corpus.dir, ".yardstick.yaml"), "extends: [all]\n");
    jslint(["--config", ".yardstick.yaml", "--fix-unsafe", ...files], corpus.dir);
    const fixed = files.filter((file) => !read(file).equals(originals.get(file)));
    const broken = refused(corpus, fixed).filter((file) => !before.has(file));
    sample(`${corpus.name}: refused after fixing`, broken, show);
    return { corpus: corpus.name, files: files.length, refusedBefore: before.size, fixed: fixed.length, broken: broken.length };
  } finally {
    originals.forEach((bytes, file) => read(file).equals(bytes) || fs.writeFileSync(path.join(corpus.dir, file), bytes));
  }
}

export function compareComponents(corpora, { show, stock, rules = typedRules() }) {
  const sides = corpora.map((corpus) => {
    const files = componentsOf(corpus), lines = scriptLines(corpus, files);
    const reference = referenceFindings(corpus, files, stock);
    const unread = new Set(reference.filter(([rule]) => rule === "parse-error").map(([, place]) => place.split(":")[0]));
    sample(`${corpus.name}: the reference cannot read`, [...unread], show);
    const report = jslint(["--config", jslintConfig(corpus.dir, present(rules)), "--no-inline-config", "--format", "json", ...files], corpus.dir);
    const counts = ([rule, place]) => lines.has(place) && isCompared(rule, `.${lines.get(place)}:`) && !unread.has(place.split(":")[0]);
    const theirs = reference.filter(([, , message]) => !ABOUT_UNRESOLVED.test(message)).filter(counts);
    return { name: corpus.name, ours: findingsIn(report, corpus.dir).filter(counts), theirs };
  });
  const { precision, recall } = compareSides(sides, rules, show);
  const fixes = corpora.map((corpus) => checkFixes(corpus, componentsOf(corpus), show));
  console.table(fixes);
  return { precision, recall, failed: fixes.reduce((sum, row) => sum + row.broken, 0) };
}
