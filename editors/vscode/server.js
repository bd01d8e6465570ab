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
  const names = process.platform === "win32" ? [command, `${command}.exe`] : [command];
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
  if (launcher && !configured) {
    return { command: process.execPath, args: [launcher, "lsp"], options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } } };
  }
  const command = findCommand(configured || "jslint", folders[0] ?? ".");
  return command ? { command, args: ["lsp"] } : undefined;
}

module.exports = { findServer };
