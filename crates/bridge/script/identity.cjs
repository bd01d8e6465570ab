// Whether a rule in a config is the very one that a package exports. A plugin's name and its `meta` prove nothing.
const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { requiresOf, resolved } = require("./project.cjs");

/** @import { Options, Peer, Plugins, RuleModule } from "./protocol.js" */

/** @typedef {{ usualName: string | null, doubt: string | null }} Identity */

/**
 * A rule's name as its plugin's prefix and the rest. ESLint's own rules are in the plugin `@`.
 * @param {string} name
 * @returns {[string, string]}
 */
function splitName(name) {
  const slash = name.startsWith("@") ? name.lastIndexOf("/") : name.indexOf("/");
  return slash < 0 ? ["@", name] : [name.slice(0, slash), name.slice(slash + 1)];
}

/**
 * @param {Plugins} plugins
 * @param {string} name
 * @returns {RuleModule | undefined}
 */
function ruleIn(plugins, name) {
  const [prefix, rest] = splitName(name);
  return /** @type {RuleModule | undefined} */ (plugins[prefix]?.rules?.[rest]);
}

/**
 * The rule as each build of a package has it. Its ESM and its CommonJS build are different objects.
 * @param {Peer} peer
 * @param {string} root
 * @param {string} name
 * @returns {Promise<unknown[]>}
 */
async function exportedRules(peer, root, name) {
  if (peer.ruleFolder) {
    const loaded = require.cache[path.join(root, peer.ruleFolder, `${name}.js`)]?.exports;
    return [loaded, loaded?.default];
  }
  const manifest = require(path.join(root, "package.json")), main = manifest.exports?.["."] ?? manifest.exports;
  const asModule = main?.import?.default ?? main?.import ?? main?.default ?? main;
  const builds = await Promise.allSettled([
    Promise.resolve(require.cache[resolved(createRequire(path.join(root, "_")), peer.package) ?? ""]?.exports),
    typeof asModule === "string" ? import(pathToFileURL(path.join(root, asModule)).href) : undefined,
  ]);
  return builds.map((build) => build.status === "fulfilled" && (build.value?.rules ?? build.value?.default?.rules)?.[name]);
}

/**
 * @param {Peer} peer
 * @param {string} root
 * @param {string} name
 * @param {RuleModule} rule
 * @returns {string | null}
 */
function doubtAbout(peer, root, name, rule) {
  /** @type {{ version: string }} */
  const { version } = require(path.join(root, "package.json"));
  const [major, minor] = version.split(".").map(Number);
  const tested = peer.tested.find((it) => it.major === major && it.minors[0] <= minor && minor <= it.minors[1]);
  if (!tested) return `jslint is not tested against ${peer.package} ${version}`;
  if (tested.except.some((names) => names.split(" ").includes(name))) return `it behaves otherwise in ${peer.package} ${version}`;
  const create = String(rule.create);
  const isOwn = !peer.ruleFolder || fs.readFileSync(path.join(root, peer.ruleFolder, `${name}.js`), "utf8").includes(create);
  return isOwn || (peer.wrapper && create.includes(peer.wrapper)) ? null : "the config has patched it";
}

class Identities {
  /** @type {Map<RuleModule, Identity>} */
  #known = new Map();
  /** @type {Map<Peer, string[]>} */
  #roots = new Map();
  #modulesSeen = 0;

  /**
   * @param {Options} options
   * @param {Peer[]} peers
   */
  constructor(options, peers) {
    this.peers = peers;
    this.requires = requiresOf(options);
    this.ours = new Set(options.ourRules);
  }

  /**
   * The folders of a package: each that has been loaded, and the one that the project would get.
   * @param {Peer} peer
   * @returns {string[]}
   */
  #rootsOf(peer) {
    const known = this.#roots.get(peer);
    if (known) return known;
    const folder = path.join(path.sep, "node_modules", peer.package, path.sep);
    const files = [...Object.keys(require.cache), ...this.requires.map((from) => resolved(from, peer.package) ?? "")];
    const inside = files.filter((file) => file.includes(folder));
    const loaded = inside.map((file) => file.slice(0, file.lastIndexOf(folder) + folder.length - 1));
    // A package may be installed under another name, or be linked from elsewhere.
    const manifests = this.requires.flatMap((from) => resolved(from, `${peer.package}/package.json`) ?? []);
    const roots = [...new Set([...loaded, ...manifests.map((file) => path.dirname(file))])];
    this.#roots.set(peer, roots);
    return roots;
  }

  /**
   * Call it once a config has been loaded, which may have brought another copy of a package.
   * @returns {void}
   */
  refresh() {
    const loaded = Object.keys(require.cache).length;
    if (loaded !== this.#modulesSeen) this.#roots.clear();
    this.#modulesSeen = loaded;
  }

  /**
   * @param {RuleModule | undefined} rule
   * @param {string} configured Its name in the config.
   * @returns {Promise<Identity>}
   */
  async of(rule, configured) {
    const known = rule && this.#known.get(rule);
    if (known) return known;
    const [, name] = splitName(configured), candidates = this.peers.filter((peer) => this.ours.has(peer.prefix + name));
    /** @type {Identity} */
    let identity = { usualName: null, doubt: this.ours.has(configured) ? "it is not the rule that the package exports" : null };
    for (const peer of candidates) {
      for (const root of this.#rootsOf(peer)) {
        if (!rule || !(await exportedRules(peer, root, name)).includes(rule)) continue;
        identity = { usualName: peer.prefix + name, doubt: doubtAbout(peer, root, name, rule) };
      }
    }
    if (rule) this.#known.set(rule, identity);
    return identity;
  }
}

module.exports = { Identities, ruleIn, splitName };
