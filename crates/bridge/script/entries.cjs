// The objects of a flat config as they are written, for `jslint init --from-eslint`. It needs no ESLint.
const { createRequire } = require("node:module");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { ruleIn, splitName } = require("./identity.cjs");
const { plain } = require("./listing.cjs");
const { resolved } = require("./project.cjs");

/** @import { Linter } from "eslint" */
/** @import { Identities } from "./identity.cjs" */
/** @import { Plugins, RuleModule } from "./protocol.js" */

/**
 * ESLint reads a config in TypeScript through the project's `jiti`.
 * @param {string} file
 * @returns {Promise<unknown>}
 */
async function load(file) {
  const from = createRequire(file), eslint = resolved(from, "eslint");
  const jiti = /\.[cm]?ts$/.test(file) && ((eslint && resolved(createRequire(eslint), "jiti")) || resolved(from, "jiti"));
  const loaded = await (jiti ? require(jiti).createJiti(file).import(file) : import(pathToFileURL(file).href));
  return loaded?.default ?? loaded;
}

/**
 * @param {string} file
 * @returns {Plugins}
 */
function builtInRules(file) {
  const entry = resolved(createRequire(file), "eslint/use-at-your-own-risk");
  /** @type {Map<string, RuleModule> | undefined} */
  const rules = entry && require(entry).builtinRules;
  return rules ? { "@": { rules: Object.fromEntries(rules) } } : {};
}

/**
 * @param {string} name
 * @param {Plugins} plugins
 * @param {Identities} identities
 */
async function describeRule(name, plugins, identities) {
  const rule = ruleIn(plugins, name);
  // With no plugin to look at, the name is all there is to go by.
  const usualName = plugins[splitName(name)[0]] ? (await identities.of(rule, name)).usualName : name;
  return { name, usualName, isFixable: Boolean(rule?.meta?.fixable) };
}

/**
 * @param {string} file
 * @param {Identities} identities
 */
async function readEntries(file, identities) {
  const entries = /** @type {Linter.Config[]} */ ([await load(file)].flat(9).filter(Boolean));
  const builtIn = builtInRules(file), described = [];
  /** @type {Plugins} */
  const plugins = Object.assign({}, builtIn, ...entries.map((entry) => entry.plugins));
  identities.refresh();
  for (const entry of entries) {
    const rules = [], unused = entry.linterOptions?.reportUnusedDisableDirectives;
    for (const [name, setting] of Object.entries(entry.rules ?? {})) {
      rules.push({ ...(await describeRule(name, { ...plugins, ...entry.plugins }, identities)), setting: plain(setting) });
    }
    described.push({
      folder: path.relative(".", path.resolve(path.dirname(file), entry.basePath ?? ".")).replaceAll(path.sep, "/"),
      files: plain(entry.files),
      ignores: plain(entry.ignores),
      onlyIgnores: Object.keys(entry).every((key) => ["name", "basePath", "ignores"].includes(key)),
      rules,
      globals: entry.languageOptions?.globals,
      sourceType: entry.languageOptions?.sourceType,
      settings: plain(entry.settings),
      reportsUnused: unused === undefined ? null : ![false, 0, "off"].includes(unused),
      isOtherLanguage: Boolean(entry.language && !/\/js$/.test(entry.language)),
    });
  }
  return described;
}

module.exports = { readEntries };
