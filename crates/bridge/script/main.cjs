// Answers jslint's questions about a project's ESLint, one on each line.
const fs = require("node:fs");
const readline = require("node:readline");
const { readEntries } = require("./entries.cjs");
const { Identities } = require("./identity.cjs");
const { Sharing } = require("./lint.cjs");
const { Lister } = require("./listing.cjs");
const { assumptionsOf } = require("./parser.cjs");
const { Project, loadedSources } = require("./project.cjs");

/** @import { Options, Peer, Question } from "./protocol.js" */

const MARK = "\0jslint-answer\0";

// Taken before a config can replace it.
const { writeSync } = fs;

/**
 * Writes a reply in one go, so that nothing that a plugin prints can get into it.
 * @param {object} reply
 * @returns {void}
 */
function send(reply) {
  // Half of a surrogate pair is no text to jslint.
  const json = JSON.stringify(reply, (_, value) => (typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value));
  const bytes = Buffer.from(`\n${MARK}${json}\n`);
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(1, bytes, sent);
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EAGAIN") throw error;
    }
  }
}

/**
 * @param {Options} options
 * @param {Peer[]} peers
 * @returns {(question: Question) => Promise<unknown>}
 */
function answering(options, peers) {
  process.env.TSESTREE_SINGLE_RUN = String(options.isSingleRun);
  const project = new Project(options), identities = new Identities(options, peers);
  const lister = new Lister(project, identities), sharing = new Sharing(project);
  return async (question) => {
    switch (question.ask) {
      case "start": return null;
      case "list": return lister.list(question.patterns);
      case "place": return lister.place(question.path, question.text);
      case "assume": return assumptionsOf(await project.configOf(question.path), question.compiler);
      case "lint": return sharing.lint(question.job);
      case "sources": return loadedSources();
      case "entries": return readEntries(question.file, identities);
    }
  };
}

/**
 * @param {unknown} error
 * @returns {string}
 */
function causeOf(error) {
  if (!(error instanceof Error)) return `ESLint failed: ${String(error)}`;
  const isOwnCode = (/** @type {string} */ line) => /^\s+at .*[/\\]/.test(line) && !/node_modules|node:/.test(line) && !line.includes(__dirname);
  const place = error.stack?.split("\n").find(isOwnCode);
  return `ESLint failed: ${error.message.trim()}${place ? `\n${place}` : ""}`;
}

/** @returns {Promise<void>} */
async function main() {
  /** @type {ReturnType<typeof answering> | undefined} */
  let answer;
  for await (const line of readline.createInterface({ input: process.stdin })) {
    /** @type {Question} */
    const question = JSON.parse(line);
    if (question.ask === "start") answer = answering(question.options, question.peers);
    try {
      send({ answer: await answer?.(question) });
    } catch (error) {
      send({ failure: causeOf(error) });
    }
  }
  process.exit();
}

void main();
