const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const LANGUAGES = ["javascript", "javascriptreact", "typescript", "typescriptreact"];

/** @type {LanguageClient | undefined} */
let client;

/** @returns {Promise<void>} */
async function restart() {
  await deactivate();
  const folders = vscode.workspace.isTrusted ? (vscode.workspace.workspaceFolders ?? []) : [];
  const launcher = folders
    .map((folder) => path.join(folder.uri.fsPath, "node_modules/@jslint-rs/cli/bin/jslint.js"))
    .find((file) => fs.existsSync(file));
  const configured = vscode.workspace.getConfiguration("jslint").get("path", "");
  const server = launcher && !configured
    ? { command: process.execPath, args: [launcher, "lsp"], options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } } }
    : { command: configured || "jslint", args: ["lsp"] };
  const documentSelector = LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));
  client = new LanguageClient("jslint", server, { documentSelector });
  await client.start();
}

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
async function activate(context) {
  context.subscriptions.push(
    vscode.commands.registerCommand("jslint.restart", restart),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("jslint") && restart()),
  );
  await restart();
}

/** @returns {Promise<void>} */
async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

module.exports = { activate, deactivate };
