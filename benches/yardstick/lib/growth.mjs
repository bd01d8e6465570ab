// Checks that time and memory grow no faster than the work: each shape at a usual size and at ten times that.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { measure, median } from "./speed.mjs";
import { JSLINT, run } from "./workspace.mjs";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const lines = (count, make) => times(count, make).join("\n") + "\n";
const many = (count, make) => Object.fromEntries(times(count, make));

const module = (i) => `
export interface Item${i} { kind: "a" | "b"; size?: number }
export const items${i} = new Map<string, Item${i}>();
export function weigh${i}(key: string) {
  const item = items${i}.get(key);
  if (!item) return 0;
  switch (item.kind) { case "a": return item.size ?? 1; case "b": return 2; }
}
`;

/** Each shape has its usual size, the files for a size, and any flags. */
const SHAPES = {
  "files in a project": [1000, (n) => many(n, (i) => [`d${i % 50}/f${i}.ts`, module(i)])],
  "lines in one function": [2000, (n) => ({
    "a.ts": `declare function next(n: number): string | undefined;\nexport function f(last?: string) {\n${lines(n, (i) =>
      `  const v${i} = next(${i}); if (v${i}) { last = v${i}; } if (last) next(last.length);`)}}\n`,
  })],
  "members of a union in a switch": [300, (n) => ({
    "a.ts": `type Shape =\n${lines(n, (i) => `  | { kind: "k${i}"; v${i}: number }`)}export function f(s: Shape) {\n  switch (s.kind) {\n${lines(n, (i) =>
      `    case "k${i}": return s.v${i};`)}  }\n}\n`,
  })],
  "re-exports in a barrel": [500, (n) => ({
    ...many(n, (i) => [`f${i}.ts`, module(i)]),
    "index.ts": lines(n, (i) => `export * from "./f${i}";`),
    "use.ts": lines(n, (i) => `import { weigh${i} } from "./index";\nweigh${i}("").toFixed();`),
  })],
  "imports in a chain": [500, (n) => many(n, (i) => [`f${i}.ts`,
    i ? `import { v as before } from "./f${i - 1}";\nexport const v = before;\nv.size.toFixed();\n` : "export const v = { size: 1 };\n"])],
  "imports in a cycle": [1000, (n) => many(n, (i) => [`f${i}.ts`, `import { v as next } from "./f${(i + 1) % n}";\nexport const v = (): unknown => next;\n`])],
  "findings and fixes in one file": [2000, (n) => ({
    "a.js": `/** @typedef {{ a: number } | { b: number }} U */\n${lines(n, (i) => `/** @param {String} s @param {U} u */\nexport const f${i} = (s, u) => [s?.length, u.a];`)}`,
  }), "--fix-unsafe", "--diff"],
  "props of a generic JSX component": [300, (n) => ({
    "a.tsx": `declare global { namespace JSX { interface Element { key: string } } }
interface Props<T> {\n  item: T;\n${lines(n, (i) => `  on${i}?: (item: T, at: ${i}) => void;`)}}
declare function List<T>(props: Omit<Props<T>, "on0"> & { id?: string }): JSX.Element;
export const list = <List item={{ size: 1 }}\n${lines(n - 1, (i) => `  on${i + 1}={(item) => item.size.toFixed()}`)}/>;\n`,
  })],
  "steps in a pipe": [100, (n) => ({
    "a.ts": `interface Stream<T> { pipe<U>(step: (source: Stream<T>) => Stream<U>): Stream<U>; last: T }
declare function map<T, U>(change: (value: T) => U): (source: Stream<T>) => Stream<U>;
declare const source: Stream<{ v0: number }>;
export const last = source\n${lines(n, (i) => `  .pipe(map((value) => ({ v${i + 1}: value.v${i} + 1 })))`)}  .last;\n`,
  })],
  "fields in a schema": [300, (n) => ({
    "a.ts": `interface Schema<T> { output: T; optional(): Schema<T | undefined>; parse(input: unknown): T }
type Optional<S> = { [K in keyof S]: S[K] extends Schema<infer T> ? (undefined extends T ? K : never) : never }[keyof S];
type Output<S> = { [K in keyof S]: S[K] extends Schema<infer T> ? T : never };
declare function text(): Schema<string>;
declare function object<S>(shape: S): Schema<Omit<Output<S>, Optional<S>> & Partial<Pick<Output<S>, Optional<S>>>>;
const row = object({\n${lines(n, (i) => `  f${i}: text()${i % 2 ? ".optional()" : ""},`)}}).parse(null);
${lines(n, (i) => `export const l${i} = row.f${i}?.length;`)}`,
  })],
  "custom rules": [20, (n) => ({
    ...many(500, (i) => [`f${i}.ts`, module(i)]),
    "jslint.yaml": `extends: [all]\ncustomRules:\n${lines(n, (i) =>
      `  rule-${i}: { pattern: "$MAP.get($KEY)", where: { MAP: { type: "Map<number, ${i}>" } }, message: "Not this map." }`)}rules:\n${lines(n, (i) => `  custom/rule-${i}: error`)}`,
  })],
  "custom rules that search a long function": [1000, (n) => ({
    "a.js": `export function f(open) {\n${lines(n, (i) => `  const h${i} = open(${i}); h${i}.close();`)}}\n`,
    "jslint.yaml": `customRules:
  unclosed: { pattern: "const $H = open($_);", notInside: "function $_($$$) { $$$BODY }", where: { BODY: { has: $H.close() } }, message: "Close it." }
  unguarded: { pattern: "open($_)", notInside: "function $_($$$) { $$$BODY }", where: { BODY: { has: guard() } }, message: "Guard it." }
rules: { custom/unclosed: error, custom/unguarded: error }\n`,
  })],
  "calls that fill a table": [2000, (n) => ({
    "a.js": `export const table = new Map();\nconst rows = [];\n${lines(n, (i) => `table.set("k${i}", ${i}); rows.push({ id: ${i} });`)}export default rows;\n`,
  })],
  "documented functions": [1000, (n) => ({
    "a.js": lines(n, (i) => `/** @param {?number} limit @param {Missing} other @param {{ ready: Promise<1> }} job */
export function f${i}(limit, other, job) { const spare = /** @type {1} */ limit; return job.ready ? limit || ${i} : other["a"]; }\nf${i}(1);`),
  })],
  "members of a class": [500, (n) => ({
    "a.ts": `export class Client {\n${lines(n, (i) =>
      `  private p${i} = ${i};\n  get g${i}() { return this.p${i}!; }\n  /** @deprecated */\n  async m${i}(): Promise<Client> { this.m${i}(); return this; }`)}}\n`,
  })],
  "declarations in a namespace": [500, (n) => ({
    "a.ts": `export namespace Api {\n${lines(n, (i) =>
      `  export enum E${i} { A }\n  export type T${i}<V = 1> = Api.E${i} | V;\n  export const c${i} = 0 as T${i}<1>;`)}}\n`,
  })],
  "names in a component": [500, (n) => ({
    "a.vue": `<template>\n${lines(n, (i) => `<p :title="used${i}" />`)}</template>\n<script setup>\n${lines(n, (i) =>
      `import { spare${i} } from "./b.js";\nconst used${i} = ${i};`)}</script>\n`,
  })],
  "packages in a chain": [30, (n) => ({
    ...many(n, (i) => [`p${i}/tsconfig.json`, `{ "compilerOptions": { "strict": true } }`]),
    ...many(n * 10, (i) => [`p${i % n}/f${Math.floor(i / n)}.ts`, `${i % n ? `import "../p${i % n - 1}/f${Math.floor(i / n)}";` : ""}${module(i)}`]),
  })],
  "packages in a monorepo": [50, (n) => ({
    ...many(n, (i) => [`p${i}/tsconfig.json`, `{ "compilerOptions": { "strict": true } }`]),
    ...many(n * 5, (i) => [`p${i % n}/f${i}.ts`, `import { weigh0 as first } from "../p0/f0";\nfirst("");\n${module(i)}`]),
  })],
};

/** A rule that takes less at the large size is lost in the noise. */
const MIN_MILLISECONDS = 20;

/** The least milliseconds that `--timing` gives each rule. */
function ruleTimes(dir, runs) {
  const least = new Map();
  for (const { stderr } of times(runs, () => run(JSLINT, ["--timing", "--threads", "1", "--format", "json"], { cwd: dir }))) {
    for (const [, rule, time] of stderr.split("\nRule")[1].matchAll(/^ +(\S+) +([\d.]+) ms$/gm)) {
      least.set(rule, Math.min(Number(time), least.get(rule) ?? Infinity));
    }
  }
  return least;
}

function steepestRule(usual, large) {
  const ratios = [...large].filter(([, time]) => time >= MIN_MILLISECONDS).map(([rule, time]) => [rule, time / Math.max(usual.get(rule) ?? 0, 0.1)]);
  const [rule, ratio] = ratios.toSorted((a, b) => b[1] - a[1])[0] ?? ["", 0];
  return { steepest: rule, ruleTime: +ratio.toFixed(1) };
}

function cost(files, flags, runs) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "growth-"));
  try {
    for (const [name, text] of Object.entries({ "jslint.yaml": "extends: [all]\n", ...files })) {
      fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      fs.writeFileSync(path.join(dir, name), text);
    }
    const rounds = times(runs, () => (flags.length ? measure([JSLINT, ...flags], dir, /^(diff|---)/) : measure([JSLINT, "--format", "json"], dir)));
    const [seconds, megabytes] = ["seconds", "megabytes"].map((key) => median(rounds.map((round) => round[key])));
    return { seconds, megabytes, rules: ruleTimes(dir, runs) };
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

export function checkGrowth(names, { runs }) {
  const isWanted = ([shape]) => !names.length || names.some((name) => shape.includes(name));
  const rows = Object.entries(SHAPES).filter(isWanted).map(([shape, [size, files, ...flags]]) => {
    const [usual, large] = [size, size * 10].map((n) => cost(files(n), flags, runs));
    const [time, memory] = ["seconds", "megabytes"].map((key) => +(large[key] / usual[key]).toFixed(1));
    return { shape, size, seconds: +usual.seconds.toFixed(3), megabytes: Math.round(usual.megabytes), time, memory, ...steepestRule(usual.rules, large.rules) };
  });
  console.table(rows);
  return Object.fromEntries(["time", "memory", "ruleTime"].map((key) => [key, Math.max(...rows.map((row) => row[key]))]));
}
