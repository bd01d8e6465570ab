// Shows, rule by rule, which findings on the corpora differ between two builds.
import path from "node:path";
import { JSLINT, run, sample, writeJson } from "./workspace.mjs";

/** @typedef {{ name: string, dir: string, sources: string[] }} Corpus */

/**
 * @param {string} binary
 * @returns {string[]}
 */
function rulesOf(binary) {
  return run(binary, ["rules"]).stdout.trim().split("\n").slice(1).map((row) => row.split(" ")[0]);
}

/**
 * Each finding as one line of text, by its rule.
 * @param {string} binary
 * @param {Corpus} corpus
 * @param {string} config
 * @returns {[string, string][]}
 */
function findingsOf(binary, { name, dir, sources }, config) {
  const { status, stdout, stderr } = run(binary, ["--config", config, "--format", "compact", ...sources], { cwd: dir });
  if (status !== 0 && status !== 1) throw new Error(`${binary} failed on ${name}: ${stderr}`);
  return [...stdout.matchAll(/^(.*) \[([^[\]]+)\]$/gm)].map(([, finding, rule]) => [rule, `${name}/${finding}`]);
}

/**
 * Both builds run every rule that they share, so a new rule is no change.
 * @param {string} earlier
 * @param {Corpus[]} corpora
 * @param {{ show: number, rules?: string[] }} options
 */
export function compareBuilds(earlier, corpora, { show, rules: chosen }) {
  const known = new Set(rulesOf(earlier)), rules = chosen ?? rulesOf(JSLINT).filter((rule) => known.has(rule));
  const [before, after] = [earlier, JSLINT].map(() => new Map(rules.map((rule) => [rule, new Set()])));
  for (const corpus of corpora) {
    const config = path.join(corpus.dir, ".yardstick.changes.yaml");
    writeJson(config, { rules: Object.fromEntries(rules.map((rule) => [rule, "error"])) });
    for (const [rule, finding] of findingsOf(earlier, corpus, config)) before.get(rule)?.add(finding);
    for (const [rule, finding] of findingsOf(JSLINT, corpus, config)) after.get(rule)?.add(finding);
  }
  const rows = rules.map((rule) => {
    const only = (/** @type {typeof before} */ side, /** @type {typeof before} */ other) =>
      [...side.get(rule) ?? []].filter((finding) => !other.get(rule)?.has(finding));
    const gained = only(after, before), lost = only(before, after);
    sample(`${rule}: gained`, gained, show);
    sample(`${rule}: lost`, lost, show);
    return { rule, before: before.get(rule)?.size ?? 0, gained: gained.length, lost: lost.length };
  });
  console.table(rows.filter((row) => row.gained || row.lost));
  const sum = (/** @type {"before" | "gained" | "lost"} */ key) => rows.reduce((total, row) => total + row[key], 0);
  return { rules: rules.length, before: sum("before"), gained: sum("gained"), lost: sum("lost") };
}
