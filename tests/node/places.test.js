// A property test: each fixable pattern, in many places, with and without semicolons and comments. The oracles are
// Node and the compiler. The seed is fixed, so a failure repeats.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import vm from "node:vm";
import ts from "typescript";
import { sandbox } from "./sandbox.js";

const PRELUDE = {
  ts: `declare const log: (...values: unknown[]) => any;
const text: string = "ab", count: number = 2, list: number[] = [1];
const box = { size: 1, get() { return this.size; } };
const lid = ((): typeof box | undefined => box)(), noLid = ((): typeof box | undefined => undefined)();
const ages = new Map<string, number>([[text, 3]]), lists = new Map<string, number[]>([[text, list]]);
const pet = ((): { id: number } | { id: number; legs: number } => ({ id: 1, legs: 4 }))();
const make = (): (new () => object) => Map;
function nothing(): void { log(5); }
function same<Value = number>(value: Value): Value { return value; }`,
  js: `const text = String("ab"), count = Number(2), list = [1];
const box = { size: 1, get() { return this.size; } };
/** @returns {typeof box | undefined} */ function find(/** @type {boolean} */ is) { return is ? box : undefined; }
/** @returns {void} */ function nothing() { log(5); }
const lid = find(true), noLid = find(false), ages = new Map([[text, 3]]);`,
};

const SHARED = [
  "text?.length", "box?.get()", "box.get?.()", "list?.[0]", "lid && lid.size", "noLid && noLid.get()", "count && lid && lid.size",
  "lid && (lid.get())", "!noLid || !noLid.size", "ages.has(text) ? ages.get(text) : count || 1", "lid.size", "lid.get()",
  "ages.get(text).toFixed()", "noLid || box", "count && noLid || box", "noLid ? noLid : (log(1), box)", "(noLid || {}).size",
  'box["size"]', 'box["get"]()', 'lid?.["size"]', 'text.indexOf("b") !== -1', 'text.indexOf("c") < 0', "/b/.test(text)", "`${text}`",
  "Number.isNaN(count) === true", "Number.isNaN(count) !== true",
  "text.match(/b/)?.index", 'text[0] === "a"', 'text.slice(-1) !== "b"', 'text.indexOf("a") === 0', "/^a/.test(text)", "void nothing()",
  "`a${1}${text}`", "[text].filter((one) => one)[0]", "(() => nothing())()", "(() => { return nothing(); })()",
  "(() => { const size = box.size; return size; })()", "new (class { #held = count; get() { return this.#held; } })().get()",
  'typeof text == "string"', "!!count", "Boolean(text) ? 1 : 2", "count > 1 ? true : false", "text ? false : true", "1 < count", "-1 >= count + 1",
  "Math.pow(-count, 2)", "Math.pow(count, count + 1)", 'parseInt("11", 2)', 'text + "!" + count', "new Array(1, count)", "Array()", "/=a  b/.source", "/=a  b/.test(text)",
  "function () { return 1; }.bind(box)()", "[1].map(function (one) { return one + 1; })", "({ text: text, ['size']: 1, get: function () { return 2; } })",
  "(() => { return { count }; })()", "((one = 1) => (one = one + 2))()", "((one = 0) => (one = one || 3))()", "+text",
  "(() => { if (count) { return 1; } else { return 2; } })()", "(() => { if (!count) log(1); else { if (text) log(2); } return; })()",
  "(() => { var one = 1; var two = one + 1; return two; })()", "(() => { let b = 2, a = 1, c = undefined; return [a, b, c]; })()",
  "(() => { rows: for (;;) { break rows; } spare: return 1; })()",
];
const PATTERNS = {
  ts: [
    ...SHARED, "text!", "box!.get()", "box.get!()", "text as string", "<string>text", "<number>count", "<string>{ count }.toString()",
    "<void>function (): void { log(0); }()", "<number>[count].length", "<number>`${count}`.length", "<number>(count).valueOf()",
    "lid?.size as number | undefined", "(noLid?.size as number | undefined)?.toFixed()", "make() as new () => object",
    "<string>class Own { static label: string = text; }.label", "pet.legs", "lists.get(text)!.length", "(-count as number)! as number",
    "(lid as typeof box).size", "same<number>(count)", "same<string | string>(text)", "list.reduce((all, one) => [...all, one], [] as number[])",
    "lid!!.size", '"a" as "a"', "[] as Array<number | string>", "{} as { [key: string]: number }", "((one: number = 1) => one)()",
    "(() => { const seen: Set<number> = new Set(); return seen.size; })()", "same<{ (): void }>(nothing)",
  ],
  js: [
    ...SHARED, "/** @type {string} */ (text)", "/** @type {number} */ (box.get())", "/** @type {string} */ ({ count }.toString())",
    "/** @type {number} */ ([count].length)", "/** @type {number | undefined} */ (lid?.size)", "/** @type {typeof box} */ (box).get()",
    "/** @type {void} */ (function () { log(0); }())", "/** @type {number} */ (\n  count\n)",
  ],
};

// `#` is the pattern as it stands, and `(#)` the pattern as one operand.
const PLACES = [
  "#", "log(#)", "log((#).constructor.name)", "log(typeof(#))", "log(-(#) ** 2)", "log(2 ** (#))", "log(1 + (#) * 2)", "log(1 - -(#))", "log((#) ?? 0)",
  "log(0 || (#))", "log((#) ? 1 : 2)", "log(count ? # : 0)", "log((() => #)())", "log((function () { return# })())", "log((function () { return(#) })())",
  "log([#, ...[#]])", "log({ value: # })", "log(`${#}`)", "log(new (#)())", "log((#)())", "log((#)instanceof Object)", "log(String((#))in box)", "const value = #",
  "if (#) log(1)", "if (count) #", "if (!count) log(1); else #", "for (let once = #, go = 1; go; go--) log(once)", "switch (#) { default: # }",
  "label: #", "(#), log(2)", "class Holder { field = #\n ['next'] = 1 }\nlog(new Holder())", "do #\nwhile (0)", "throw #", "export default #",
];
const BEFORE = ["log(7)", "let earlier = log", "function hoisted() {}", "if (count) log(8)"];
const AFTER = ["log(9)", "[1].forEach(log)", "(log)(6)", "`a`.length", "+count"];
const COMMENTS = ["", "", "/* kept note */", "// kept note\n"];

// Some places make pointless code of a pattern, as in `!a ?? 0` or `a, b`. The compiler sees it or not by the spelling.
const POINTLESS_CODE = [2869, 2695];

function seeded(state) {
  return (items) => items[((state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 8) % items.length];
}

function programs() {
  const pick = seeded(7), all = {};
  for (const [extension, patterns] of Object.entries(PATTERNS)) {
    for (const [pattern, place] of patterns.flatMap((one) => PLACES.map((other) => [one, other]))) {
      const end = pick([";", ""]), spaced = /^\w/.test(pattern) ? place.replace("return#", "return #") : place;
      const body = [pick(BEFORE), spaced.replaceAll("#", () => pattern), pick(AFTER)].map((line) => `${line}${end} ${pick(COMMENTS)}`).join("\n");
      all[`p${Object.keys(all).length}.${extension}`] = `${PRELUDE[extension]}\n${body}\nexport {};\n`;
    }
  }
  return all;
}

const parses = (name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest).parseDiagnostics.length === 0;

function behaviour(name, text) {
  const { outputText } = ts.transpileModule(text, { fileName: name, compilerOptions: { module: "commonjs", target: "es2022" } });
  const seen = [], exports = {}, show = (value) => (typeof value === "function" ? "function" : JSON.stringify(value));
  try {
    vm.runInThisContext(`(log, exports) => {${outputText}\n}`)((...values) => void seen.push(values.map(show)), exports);
  } catch (error) {
    seen.push(error instanceof Error ? error.name : show(error));
  }
  return [seen, show(exports.default)];
}

function errorCounts(dir, names) {
  const options = { strict: true, allowJs: true, checkJs: true, noEmit: true, target: ts.ScriptTarget.ES2022, lib: ["lib.es2022.d.ts"], types: [] };
  const program = ts.createProgram([...names, "log.d.ts"].map((name) => path.join(dir, name)), options);
  const errorsIn = (name) => program.getSemanticDiagnostics(program.getSourceFile(path.join(dir, name))).filter(({ code }) => !POINTLESS_CODE.includes(code));
  return new Map(names.map((name) => [name, errorsIn(name).length]));
}

test("fixes keep behaviour, comments and types in every place", (t) => {
  const files = Object.fromEntries(Object.entries(programs()).filter(([name, text]) => parses(name, text)));
  const { dir, run, read } = sandbox(t, { ...files, "jslint.yaml": "extends: [all]\nignores: [log.d.ts]\n", "log.d.ts": "declare function log(...values: unknown[]): any;" });
  const lint = (...flags) => (run("jslint", "--format", "json", "--output-file", "report.json", ...flags), JSON.parse(read("report.json")));
  const faults = [], names = Object.keys(files), errorsBefore = errorCounts(dir, names);

  const crashing = new Set();
  for (const { filePath, messages } of lint()) {
    const name = path.basename(filePath);
    if (messages.some(({ ruleId }) => ruleId === "no-unsafe-nullish-access")) crashing.add(name);
    for (const { fix: { range, text } } of messages.flatMap((message) => message.suggestions ?? [])) {
      const suggested = files[name].slice(0, range[0]) + text + files[name].slice(range[1]);
      if (!parses(name, suggested)) faults.push(["a suggestion does not parse", name, suggested]);
    }
  }
  for (const { filePath, messages } of lint("--fix-unsafe")) {
    const name = path.basename(filePath);
    if (messages.some(({ message }) => /left out|never settle/.test(message))) faults.push(["the fixer had to refuse a fix", name, read(name)]);
  }

  const changed = names.filter((name) => read(name) !== files[name]), errorsAfter = errorCounts(dir, changed);
  for (const name of changed) {
    const [before, after] = [files[name], read(name)];
    const [was, is] = [before, after].map((text) => JSON.stringify(behaviour(name, text)));
    // To stop a crash is what an added `?.` is for.
    const isMended = was.includes("TypeError") && crashing.has(name);
    // The compiler's own output does not parse for `<T>class {}` at the start of a statement.
    if (was.includes("SyntaxError")) continue;
    if (was !== is && !isMended) faults.push([`it gives ${is} for ${was}`, name, after]);
    if (before.split("kept note").length !== after.split("kept note").length) faults.push(["a comment is lost", name, after]);
    if (errorsBefore.get(name) === 0 && errorsAfter.get(name) > 0) faults.push(["the compiler has a new error", name, after]);
  }
  const body = (name, text) => text.slice(PRELUDE[path.extname(name).slice(1)].length - 20, -11).replace(/^.*\n/, "");
  const shown = faults.map(([fault, name, after]) => `${fault}: ${JSON.stringify([body(name, files[name]), body(name, after)])}`);
  assert.equal(faults.length, 0, shown.join("\n"));
  assert.ok(changed.length > names.length / 2, `only ${changed.length} of ${names.length} programs were fixed`);
});
