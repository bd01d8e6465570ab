// The project's own ESLint, set up as its command would set it up.
const { createRequire } = require("node:module");
const path = require("node:path");

/** @import { ESLint, Linter } from "eslint" */
/** @import { FileConfig, Options } from "./protocol.js" */

/**
 * A `require` for each place that the project's packages may be installed from.
 * @param {Options} options
 * @returns {NodeJS.Require[]}
 */
function requiresOf({ cwd, configFile }) {
  return [path.join(cwd, "_"), ...(configFile ? [configFile] : [])].map((from) => createRequire(from));
}

/**
 * @param {NodeJS.Require} from
 * @param {string} name
 * @returns {string | undefined}
 */
function resolved(from, name) {
  try {
    return from.resolve(name);
  } catch {
    return undefined;
  }
}

/**
 * The files outside packages that have been loaded. Node lists ES modules only to a debugger, so this asks its own.
 * @returns {string[]}
 */
function loadedSources() {
  const session = new (require("node:inspector").Session)();
  const files = Object.keys(require.cache);
  session.connect();
  session.on("Debugger.scriptParsed", ({ params: { url } }) => {
    if (url.startsWith("file:")) files.push(require("node:url").fileURLToPath(url));
  });
  session.post("Debugger.enable");
  session.disconnect();
  return [...new Set(files)].filter((file) => !file.includes("node_modules") && !file.startsWith(__dirname));
}

class Project {
  /** @type {{ ESLint: typeof ESLint, Linter: typeof Linter } | undefined} */
  #loaded;
  /** @type {ESLint | undefined} */
  #plain;

  /** @param {Options} options */
  constructor(options) {
    this.options = options;
  }

  /** @returns {{ ESLint: typeof ESLint, Linter: typeof Linter }} */
  get #package() {
    if (this.#loaded) return this.#loaded;
    const entry = requiresOf(this.options).map((from) => resolved(from, "eslint")).find(Boolean);
    if (!entry) throw new Error(`the package eslint is not installed in ${this.options.cwd}. Install the project's packages.`);
    // Lets Node keep what it has compiled, as ESLint's own command does.
    /** @type {{ builtinModules: readonly string[], enableCompileCache?: () => void }} */
    const modules = require("node:module");
    modules.enableCompileCache?.();
    /** @type {{ ESLint: typeof ESLint, Linter: typeof Linter }} */
    const loaded = require(entry), { version } = loaded.ESLint;
    if (!/^(9|\d\d+)\./.test(version)) throw new Error(`jslint needs ESLint 9 or later, and this is ${version}.`);
    return (this.#loaded = loaded);
  }

  /** @returns {string} */
  get version() {
    return this.#package.ESLint.version;
  }

  /**
   * @param {Linter.Config[]} added Entries after the config's own.
   * @param {ESLint.Options} [more]
   * @returns {ESLint}
   */
  create(added, more) {
    const { cwd, configFile, rules, extensions, unusedSeverity, ...flags } = this.options;
    const ofFlags = [
      { rules, ...(unusedSeverity === null ? {} : { linterOptions: { reportUnusedDisableDirectives: unusedSeverity } }) },
      ...(extensions.length ? [{ files: extensions.map((extension) => `**/*.${extension.replace(/^\./, "")}`) }] : []),
    ];
    return new this.#package.ESLint({
      cwd,
      overrideConfigFile: configFile ?? undefined,
      overrideConfig: [...ofFlags, ...added],
      ignore: !flags.ignoresNothing,
      ignorePatterns: flags.ignorePatterns.length ? flags.ignorePatterns : null,
      allowInlineConfig: !flags.ignoresComments,
      warnIgnored: flags.warnsOfIgnored,
      errorOnUnmatchedPattern: !flags.allowsUnmatched,
      stats: flags.isTimed,
      ...more,
    });
  }

  /** @returns {ESLint} One with nothing added. */
  get plain() {
    return (this.#plain ??= this.create([], { ruleFilter: ({ ruleId }) => !this.skipped.has(ruleId) }));
  }

  /**
   * No call lists files without linting them, and a second instance would work out every config again. So the linter is
   * stilled meanwhile. If a version lints by another way, listing only takes longer.
   * @template T
   * @param {(eslint: ESLint) => Promise<T>} ask
   * @returns {Promise<T>}
   */
  async withoutLinting(ask) {
    const { prototype } = this.#package.Linter, { verifyAndFix } = prototype;
    prototype.verifyAndFix = (/** @type {string} */ output) => ({ fixed: false, messages: [], output });
    try {
      return await ask(this.plain);
    } finally {
      prototype.verifyAndFix = verifyAndFix;
    }
  }

/**
   * The rules that are not to run on the file at hand. Turning them off would make ESLint call their comments unused.
   * @type {Set<string>}
   */
  skipped = new Set();

  /**
   * @param {string} file
   * @returns {Promise<FileConfig>}
   */
  configOf(file) {
    // Only a file that ESLint ignores has none, and those are never asked about.
    return /** @type {Promise<FileConfig>} */ (this.plain.calculateConfigForFile(file));
  }
}

module.exports = { Project, loadedSources, requiresOf, resolved };
