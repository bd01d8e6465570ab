// Checks that time and memory grow no faster than the work: each shape at a usual size and at ten times that.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { measure, median } from "./speed.mjs";
import { JSLINT } from "./workspace.mjs";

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
  "packages in a monorepo": [50, (n) => ({
    ...many(n, (i) => [`p${i}/tsconfig.json`, `{ "compilerOptions": { "strict": true } }`]),
    ...many(n * 5, (i) => [`p${i % n}/f${i}.ts`, `import { weigh0 as first } from "../p0/f0";\nfirst("");\n${module(i)}`]),
  })],
};

function cost(files, flags, runs) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "growth-"));
  try {
    for (const [name, text] of Object.entries({ "jslint.yaml": "extends: [all]\n", ...files })) {
      fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      fs.writeFileSync(path.join(dir, name), text);
    }
    const rounds = times(runs, () => (flags.length ? measure([JSLINT, ...flags], dir, /^(diff|---)/) : measure([JSLINT, "--format", "json"], dir)));
    return ["seconds", "megabytes"].map((key) => median(rounds.map((round) => round[key])));
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

export function checkGrowth({ runs }) {
  const rows = Object.entries(SHAPES).map(([shape, [size, files, ...flags]]) => {
    const [usual, large] = [size, size * 10].map((n) => cost(files(n), flags, runs));
    const [time, memory] = [0, 1].map((at) => +(large[at] / usual[at]).toFixed(1));
    return { shape, size, seconds: +usual[0].toFixed(3), megabytes: Math.round(usual[1]), time, memory };
  });
  console.table(rows);
  return { time: Math.max(...rows.map((row) => row.time)), memory: Math.max(...rows.map((row) => row.memory)) };
}
