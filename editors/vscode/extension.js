const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { findServer } = require("./server.js");

const LANGUAGES = ["javascript", "javascriptreact", "typescript", "typescriptreact"];

/** Components go by their names, since their languages exist only with the frameworks' extensions. */
const DOCUMENTS = [
  ...LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
  { scheme: "file", pattern: "**/*.{vue,svelte,astro}" },
  { scheme: "file", pattern: "**/{,.}jslint.{yaml,yml}" },
];

/** @type {LanguageClient | undefined} */
let client;

/** @returns {string[]} Where to look for the npm package: nowhere, unless the workspace is trusted. */
function trustedFolders() {
  if (!vscode.workspace.isTrusted) return [];
  const roots = (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath);
  // In a monorepo, only one of the packages may have it.
  const open = vscode.workspace.textDocuments.filter((document) => vscode.workspace.getWorkspaceFolder(document.uri));
  return [...roots, ...open.map((document) => path.dirname(document.uri.fsPath))];
}

/**
 * @param {string} configured
 * @returns {Promise<void>}
 */
async function explainMissing(configured) {
  const message = configured
    ? `jslint was not found at "${configured}". Correct the setting jslint.path, or clear it.`
    : "jslint was not found. Run `npm install --save-dev @jslint-rs/cli` in a trusted workspace, put jslint on the PATH, or set jslint.path.";
  const choice = await vscode.window.showWarningMessage(message, "Try again", "Open settings");
  if (choice === "Try again") await restart();
  if (choice === "Open settings") await vscode.commands.executeCommand("workbench.action.openSettings", "jslint.path");
}

/** @returns {Promise<void>} */
async function restart() {
  await deactivate();
  const configured = vscode.workspace.getConfiguration("jslint").get("path", "");
  const server = findServer(configured, trustedFolders());
  if (!server) return void explainMissing(configured);
  // An ESLint config is the project's code.
  const eslint = vscode.workspace.isTrusted && vscode.workspace.getConfiguration("jslint").get("eslint", false);
  client = new LanguageClient("jslint", server, { documentSelector: DOCUMENTS, initializationOptions: { eslint } });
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
