// Takes the `@returns` tags out of a copy of each corpus, and has `--fix` write them back under `useTypes`.
import fs from "node:fs";
import path from "node:path";
import { compilerErrors } from "./errors.mjs";
import { countByFileAndCode } from "./fixes.mjs";
import { HOME, jslint, percent, sample } from "./workspace.mjs";

const CONFIG = "useTypes: true\nrules: { jsdoc/require-returns: error }\n";

/** A tag that starts a line, with the lines up to the next tag or the end of its comment. */
const TAG = /^[ \t]*\* @returns?\b(?:(?!\*\/).)*\n(?:[ \t]*\*(?!\/| @)(?:(?!\*\/).)*\n)*/gm;

/** In a `@callback` or an `@overload`, the tag is the only place of the type. */
const withoutResults = (text) => text.replace(/\/\*\*[^]*?\*\//g, (comment) => (/@(callback|overload|typedef)/.test(comment) ? comment : comment.replace(TAG, "")));

export function checkWrittenResults(corpora, { show }) {
  const rows = corpora.map((corpus) => {
    const copy = path.join(HOME, "fixed", corpus.name);
    fs.rmSync(copy, { recursive: true, force: true });
    fs.cpSync(corpus.dir, copy, { recursive: true, verbatimSymlinks: true });
    fs.writeFileSync(path.join(copy, ".yardstick.yaml"), CONFIG);
    for (const file of corpus.files.map((name) => path.join(copy, name))) fs.writeFileSync(file, withoutResults(fs.readFileSync(file, "utf8")));
    const count = (...flags) => JSON.parse(jslint(["--config", ".yardstick.yaml", ...flags, "--format", "json", ...corpus.sources], copy)).flatMap((file) => file.messages).length;
    const before = countByFileAndCode(compilerErrors(copy)), lacking = count(), left = count("--fix");
    const harmed = Object.entries(countByFileAndCode(compilerErrors(copy))).filter(([key, errors]) => errors > (before[key] ?? 0)).map(([key]) => key);
    sample(`${corpus.name}: new tsc errors (the fixed copy is in ${copy})`, harmed, show);
    return { corpus: corpus.name, lacking, written: percent(lacking - left, lacking), newErrors: harmed.length };
  });
  console.table(rows);
  return { written: Math.min(...rows.map((row) => row.written)), newErrors: rows.reduce((total, row) => total + row.newErrors, 0) };
}
