// Runs an ESLint flat config, and prints what jslint can use of it as JSON, on the last line.
import path from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";

/**
 * @typedef {object} Entry
 * @property {string} [basePath]
 * @property {unknown[]} [files]
 * @property {unknown[]} [ignores]
 * @property {Record<string, unknown>} [rules]
 */

const file = path.resolve(process.argv[1] ?? "");

/** @type {{ default: unknown }} */
const loaded = await import(pathToFileURL(file).href);
const entries = /** @type {Entry[]} */ ([await loaded.default].flat(9).filter(Boolean));

const usable = entries.map((entry) => ({
  folder: path.relative(".", path.resolve(path.dirname(file), entry.basePath ?? ".")).replaceAll(path.sep, "/"),
  files: entry.files,
  ignores: entry.ignores,
  onlyIgnores: Object.keys(entry).every((key) => ["name", "basePath", "ignores"].includes(key)),
  rules: entry.rules,
}));

const json = JSON.stringify(usable, (_, value) => (typeof value === "function" ? { function: String(value) } : value));
process.stdout.write(`\n${json}\n`, () => process.exit(0));
