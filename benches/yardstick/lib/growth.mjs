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
  "packages in a monorepo": [50, (n) => ({
    ...many(n, (i) => [`p${i}/tsconfig.json`, `{ "compilerOptions": { "strict": true } }`]),
    ...many(n * 5, (i) => [`p${i % n}/f${i}.ts`, `import { weigh0 as first } from "../p0/f0";\nfirst("");\n${module(i)}`]),
  })],
};

function cost(files, flags, runs) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "growth-"));
  try {
    for (const [name, text] of Object.entries({ ...files, "jslint.yaml": "extends: [all]\n" })) {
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
