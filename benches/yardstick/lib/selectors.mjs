// Holds a selector for each node type against ESLint: both must find the same spans.
import fs from "node:fs";
import path from "node:path";
import { peerConfig } from "./families.mjs";
import { cached, jslint, sample, withPlugins, writeJson } from "./workspace.mjs";

/** @typedef {{ name: string, dir: string, files: string[], sources: string[] }} Corpus */
/** @typedef {{ message: string, line: number, column: number, endLine?: number, endColumn?: number }} Message */

/** @returns {{ selector: string, message: string }[]} */
function restrictions() {
  const types = Object.keys(withPlugins("@typescript-eslint/types").AST_NODE_TYPES);
  return types.map((type) => ({ selector: type, message: type }));
}

/**
 * @param {string} file
 * @param {Message} found
 */
const placeOf = (file, { message, line, column, endLine, endColumn }) => `${message} ${file}:${line}:${column}-${endLine}:${endColumn}`;

/**
 * @param {Corpus} corpus
 * @returns {string[]}
 */
function referencePlaces({ name, dir, files }) {
  return cached(`selectors-${name}`, () => {
    const linter = new (withPlugins("eslint").Linter)({ cwd: dir }), rules = { "no-restricted-syntax": restrictions() };
    return files.flatMap((file) => {
      const filename = path.join(dir, file), config = peerConfig("eslint", file, { rules, sourceType: "module" });
      const messages = linter.verify(fs.readFileSync(filename, "utf8"), config, { filename, allowInlineConfig: false });
      return messages.map((/** @type {Message} */ found) => placeOf(file, found));
    });
  });
}

/**
 * @param {Corpus} corpus
 * @returns {string[]}
 */
function ourPlaces({ dir, files }) {
  const config = path.join(dir, ".yardstick.selectors.yaml");
  writeJson(config, { sourceType: "module", rules: { "no-restricted-syntax": ["error", ...restrictions()] } });
  /** @type {{ filePath: string, messages: Message[] }[]} */
  const report = JSON.parse(jslint(["--config", config, "--no-inline-config", "--format", "json", ...files], dir));
  return report.flatMap(({ filePath, messages }) => messages.map((found) => placeOf(path.relative(dir, filePath), found)));
}

/**
 * @param {Corpus[]} corpora
 * @param {{ show: number }} options
 */
export function compareSelectors(corpora, { show }) {
  const rows = corpora.map((corpus) => {
    const theirs = new Set(referencePlaces(corpus)), ours = new Set(ourPlaces(corpus));
    const missed = [...theirs].filter((place) => !ours.has(place)), extra = [...ours].filter((place) => !theirs.has(place));
    sample(`${corpus.name}: only ESLint`, missed, show);
    sample(`${corpus.name}: only jslint`, extra, show);
    const types = new Set([...theirs].map((place) => place.split(" ")[0])).size;
    return { corpus: corpus.name, types, places: theirs.size, missed: missed.length, extra: extra.length };
  });
  console.table(rows);
  const sum = (/** @type {"places" | "missed" | "extra"} */ key) => rows.reduce((total, row) => total + row[key], 0);
  return { places: sum("places"), missed: sum("missed"), extra: sum("extra") };
}
