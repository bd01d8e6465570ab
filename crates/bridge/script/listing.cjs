// Which files ESLint would lint, and the config that it would give each.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { ruleIn } = require("./identity.cjs");
const { hasTypes, readerOf } = require("./parser.cjs");

/** @import { ESLint } from "eslint" */
/** @import { Identities } from "./identity.cjs" */
/** @import { Project } from "./project.cjs" */
/** @import { FileConfig } from "./protocol.js" */

/** The edition that brought each global, for a config with an older `ecmaVersion`. */
const LATER_GLOBALS = {
  2017: ["Atomics", "SharedArrayBuffer"],
  2020: ["BigInt", "BigInt64Array", "BigUint64Array", "globalThis"],
  2021: ["AggregateError", "FinalizationRegistry", "WeakRef"],
  2025: ["Float16Array", "Iterator"],
  2026: ["AsyncDisposableStack", "DisposableStack", "SuppressedError", "Temporal"],
};

/**
 * A value as JSON can hold it. Settings may have functions, and may lead in a circle.
 * @param {unknown} value
 * @param {unknown[]} [around]
 * @returns {unknown}
 */
function plain(value, around = []) {
  if (typeof value === "function" || typeof value === "bigint" || value instanceof RegExp) return { code: String(value) };
  if (value === Infinity) return Number.MAX_SAFE_INTEGER;
  if (typeof value !== "object" || value === null) return value;
  if (around.includes(value) || around.length > 20) return null;
  const inner = (/** @type {unknown} */ part) => plain(part, [...around, value]);
  return Array.isArray(value) ? value.map(inner) : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
}

/**
 * The tsconfigs that `parserOptions.project` names outright.
 * @param {FileConfig} config
 * @returns {string[]}
 */
function projectsOf({ languageOptions: { parserOptions = {} } }) {
  const named = [parserOptions.project].flat().filter((it) => typeof it === "string");
  const files = named.map((it) => path.resolve(String(parserOptions.tsconfigRootDir ?? "."), it));
  return parserOptions.projectService ? [] : files.filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/**
 * Goes by the text alone, and so errs towards letting ESLint look.
 * @param {string} text
 * @param {FileConfig} config
 * @returns {{ commentedRules: string[], hasOddComment: boolean }}
 */
function commentsIn(text, config) {
  const found = { commentedRules: /** @type {string[]} */ ([]), hasOddComment: false };
  for (const [comment, block, line] of text.matchAll(/\/\*\s*((?:eslint|globals?\s|exported\s)[^]*?)\*\/|\/\/\s*(eslint-disable-.*)/g)) {
    const [, word, list] = /^(\S*)([^]*?)(?:\s-{2,}\s[^]*)?$/.exec(block ?? line) ?? [];
    if (word === "eslint") found.commentedRules.push(...Object.keys(config.rules ?? {}).filter((name) => list.includes(name)));
    const names = list.split(",").map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2")).filter(Boolean);
    const isSwitch = /^eslint-(enable|disable(-next-line|-line)?)$/.test(word);
    const isWrong = isSwitch && (names.some((name) => !ruleIn(config.plugins, name)) || (word.endsWith("e-line") && comment.includes("\n")));
    found.hasOddComment ||= isWrong || word === "eslint" || word === "eslint-env" || Boolean(config.linterOptions?.noInlineConfig);
  }
  return found;
}

class Lister {
  /**
   * @param {Project} project
   * @param {Identities} identities
   */
  constructor(project, identities) {
    this.project = project;
    this.identities = identities;
  }

  /** @param {string[]} patterns */
  async list(patterns) {
    const results = await this.project.withoutLinting((eslint) => eslint.lintFiles(patterns));
    return this.#describe(results, (file) => fs.readFileSync(file, "utf8"));
  }

  /**
   * @param {string} file
   * @param {string} text
   */
  async place(file, text) {
    return this.#describe(await this.project.withoutLinting((eslint) => eslint.lintText(text, { filePath: file })), () => text);
  }

  /**
   * @param {ESLint.LintResult[]} results
   * @param {(file: string) => string} textOf
   */
  async #describe(results, textOf) {
    /** @type {Map<FileConfig, number>} */
    const positions = new Map();
    const files = [], configs = [];
    for (const { filePath, messages } of results) {
      const config = (await this.project.plain.isPathIgnored(filePath)) ? undefined : await this.project.configOf(filePath);
      if (config && !positions.has(config)) positions.set(config, configs.push(await this.#describeConfig(config)) - 1);
      const comments = config && !this.project.options.ignoresComments ? commentsIn(textOf(filePath), config) : { commentedRules: [], hasOddComment: false };
      files.push({ path: filePath, config: config && positions.get(config), notice: config ? undefined : messages[0]?.message, ...comments });
    }
    const configFile = await this.project.plain.findConfigFile(results[0]?.filePath);
    return { eslintMajor: parseInt(this.project.version), configFile, configs, files };
  }

  /** @param {FileConfig} config */
  async #describeConfig(config) {
    this.identities.refresh();
    const { parserOptions = {}, ecmaVersion = Infinity, sourceType, globals } = config.languageOptions, reader = readerOf(config);
    const { globalReturn, impliedStrict } = parserOptions.ecmaFeatures ?? {};
    const hasOtherScopes = ecmaVersion < 2015 || globalReturn || impliedStrict;
    const rules = [], sources = [];
    for (const [name, [severity, ...options]] of Object.entries(config.rules ?? {}).filter(([, [severity]]) => severity > 0)) {
      const rule = ruleIn(config.plugins, name), { usualName, doubt } = await this.identities.of(rule, name);
      const aboutScopes = hasOtherScopes && usualName ? "the parser's options change what scopes there are" : null;
      rules.push({ name, severity, options: plain(options), usualName, doubt: doubt ?? aboutScopes, isFixable: Boolean(rule?.meta?.fixable) });
      sources.push(String(rule?.create));
    }
    const later = Object.entries(LATER_GLOBALS).flatMap(([year, names]) => (Number(year) > ecmaVersion ? names : []));
    const described = {
      rules,
      reader,
      sourceType: String((reader === "typescript" && parserOptions.sourceType) || (sourceType ?? "module")),
      globals: { ...Object.fromEntries(later.map((name) => [name, "off"])), ...globals },
      settings: plain(config.settings ?? {}),
      unusedSeverity: config.linterOptions?.reportUnusedDisableDirectives ?? 0,
      ignoresComments: this.project.options.ignoresComments || Boolean(config.linterOptions?.noInlineConfig),
      hasTypes: hasTypes(config),
      projects: projectsOf(config),
    };
    const tools = [this.project.version, process.version, config.languageOptions.parser?.meta, ...Object.values(config.plugins).map((it) => it?.meta)];
    const everything = JSON.stringify([described, sources, plain(tools), plain({ ...parserOptions, parser: null, programs: null }), ecmaVersion]);
    return { ...described, fingerprint: createHash("sha256").update(everything).digest("hex") };
  }
}

module.exports = { Lister, plain };
