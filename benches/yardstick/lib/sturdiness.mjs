// Runs every rule and every unsafe fix on a copy of each corpus, and every rule on each package that it installs.
import fs from "node:fs";
import path from "node:path";
import { HOME, jslint, sample } from "./workspace.mjs";

const messagesIn = (report) =>
  JSON.parse(report).flatMap(({ filePath, messages }) => messages.map((message) => ({ ...message, filePath })));
const describe = ({ filePath, line, message }) => `${filePath}:${line}  ${message.slice(0, 100)}`;

function packagesIn(modules) {
  const within = (folder) => fs.readdirSync(folder).filter((name) => !name.startsWith(".")).map((name) => path.join(folder, name));
  return within(modules).flatMap((folder) => (path.basename(folder).startsWith("@") ? within(folder) : [folder]));
}

export function checkSturdiness(corpora, { show }) {
  const rows = corpora.map((corpus) => {
    const copy = path.join(HOME, "fixed", corpus.name), config = path.join(copy, ".yardstick.yaml");
    fs.rmSync(copy, { recursive: true, force: true });
    fs.cpSync(corpus.dir, copy, { recursive: true, verbatimSymlinks: true });
    fs.writeFileSync(config, "extends: [all]\n");
    const lint = (...args) => jslint(["--config", config, "--format", "json", ...args], copy, { timeout: 120_000 });

    const threadsDiffer = lint("--threads", "1", ...corpus.sources) !== lint("--threads", "5", ...corpus.sources);
    const unparsed = messagesIn(lint("--fix-unsafe", ...corpus.sources)).filter(({ fatal }) => fatal);
    // jslint walks no node_modules, so each package is moved out of it first.
    let files = 0;
    const bugs = packagesIn(path.join(copy, "node_modules")).flatMap((folder) => {
      const moved = path.join(copy, "installed");
      fs.cpSync(folder, moved, { recursive: true });
      fs.writeFileSync(path.join(moved, "present.js"), "");
      const report = lint("--quiet", moved);
      fs.rmSync(moved, { recursive: true });
      files += JSON.parse(report).length - 1;
      return messagesIn(report).filter(({ message }) => message.includes("a bug in jslint")).map((bug) => ({ ...bug, filePath: folder + bug.filePath.slice(moved.length) }));
    });
    sample(`${corpus.name}: does not parse after --fix-unsafe`, unparsed.map(describe), show);
    sample(`${corpus.name}: bugs`, bugs.map(describe), show);
    return { corpus: corpus.name, threadsDiffer, unparsed: unparsed.length, installedFiles: files, bugs: bugs.length };
  });
  console.table(rows);
  return { failed: rows.filter((row) => row.threadsDiffer || row.unparsed || row.bugs).length };
}
