const fs = require("node:fs");
const path = require("node:path");

const LAUNCHER = "node_modules/@jslint-rs/cli/bin/jslint.js";

/**
 * @param {string} folder
 * @returns {string[]} The folder and those above it, nearest first.
 */
function withAncestors(folder) {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...withAncestors(parent)];
}

/**
 * @param {string} command A path, or a name to look for on the PATH.
 * @param {string} folder Where a relative path starts.
 * @returns {string | undefined}
 */
function findCommand(command, folder) {
  const starts = path.basename(command) === command ? (process.env.PATH ?? "").split(path.delimiter).filter(Boolean) : [folder];
  // Beside a global npm install on Windows lies a script for sh with no extension, which cannot be started.
  const isBare = process.platform === "win32" && path.extname(command) === "";
  const names = isBare ? [`${command}.exe`, `${command}.cmd`] : [command];
  return starts
    .flatMap((start) => names.map((name) => path.resolve(start, name)))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/**
 * How to start jslint: the configured binary, or else the npm package in or above a folder, or else the one on the PATH.
 * @param {string} configured
 * @param {string[]} folders
 * @returns {import("vscode-languageclient/node").Executable | undefined}
 */
function findServer(configured, folders) {
  const launcher = folders
    .flatMap(withAncestors)
    .map((folder) => path.join(folder, LAUNCHER))
    .find((file) => fs.existsSync(file));
  if (launcher && !configured) return throughNode(launcher);
  const command = findCommand(configured || "jslint", folders[0] ?? ".");
  if (command?.endsWith(".cmd")) {
    const installed = [LAUNCHER, path.join("../..", LAUNCHER)].map((file) => path.resolve(path.dirname(command), file)).find(fs.existsSync);
    return installed ? throughNode(installed) : undefined;
  }
  return command ? { command, args: ["lsp"] } : undefined;
}

/**
 * @param {string} launcher
 * @returns {import("vscode-languageclient/node").Executable}
 */
function throughNode(launcher) {
  return { command: process.execPath, args: [launcher, "lsp"], options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } } };
}

module.exports = { findServer };
