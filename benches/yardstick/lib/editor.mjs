// Types into a file of about 1,000 lines through `jslint lsp`, with every rule on, and times the answers.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { median, typicalFile } from "./speed.mjs";
import { JSLINT, run } from "./workspace.mjs";

const EDITS = 1000;
const OPEN_FILES = 10;
const EDITS_AMONG_OPEN_FILES = 40;

function connect(cwd) {
  const server = spawn(JSLINT, ["lsp"], { cwd, stdio: ["pipe", "pipe", "inherit"] });
  let buffer = Buffer.alloc(0), waiting, lastId = 0;
  server.on("exit", (code) => waiting?.reject(new Error(`the server ended with ${code}`)));
  server.stdout.on("data", (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let start; (start = buffer.indexOf("\r\n\r\n") + 4) > 3; ) {
      const end = start + Number(buffer.toString("latin1", 0, start).match(/\d+/)[0]);
      if (buffer.length < end) break;
      const message = JSON.parse(buffer.toString("utf8", start, end));
      buffer = buffer.subarray(end);
      if (waiting?.test(message)) waiting.resolve(message);
    }
  });
  const send = (method, params, id) => {
    const body = JSON.stringify({ jsonrpc: "2.0", id, method, params });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const until = (test) => new Promise((resolve, reject) => (waiting = { test, resolve, reject }));
  const request = (method, params) => (send(method, params, ++lastId), until(({ id }) => id === lastId));
  const megabytes = () => Math.round(Number(run("ps", ["-o", "rss=", "-p", String(server.pid)]).stdout) / 1024);
  // User and system time, which Linux counts in hundredths of a second.
  const cpuMs = () => fs.readFileSync(`/proc/${server.pid}/stat`, "utf8").split(" ").slice(13, 15).reduce((sum, ticks) => sum + 10 * ticks, 0);
  return { send, until, request, megabytes, cpuMs, stop: () => server.kill() };
}

async function typeInto(corpus, file) {
  const client = connect(corpus.dir);
  const uri = pathToFileURL(path.join(corpus.dir, file)).href, text = fs.readFileSync(path.join(corpus.dir, file), "utf8");
  const findings = (version) => client.until(({ params }) => params?.diagnostics && params.version === version);
  const fixable = (n) => (/\.tsx?$/.test(file) ? `const typed${n} = "text".length!;` : `/** @type {String} */\nconst typed${n} = "";`);
  const [edits, saves, memory] = [[], [], []];
  const timed = async (list, work) => {
    const start = performance.now(), result = await work();
    list.push(performance.now() - start);
    return result;
  };
  try {
    await client.request("initialize", { rootUri: pathToFileURL(corpus.dir).href, capabilities: {} });
    client.send("initialized", {});
    client.send("textDocument/didOpen", { textDocument: { uri, languageId: "javascript", version: 0, text } });
    await findings(0);
    for (let version = 1; version <= EDITS; version += 1) {
      const contentChanges = [{ text: `${text}\n${fixable(version)}\n` }];
      await timed(edits, () => (client.send("textDocument/didChange", { textDocument: { uri, version }, contentChanges }), findings(version)));
      if (version % 10 === 0) {
        const context = { diagnostics: [], only: ["source.fixAll"] };
        const { result } = await timed(saves, () => client.request("textDocument/codeAction", { textDocument: { uri }, context }));
        if (!result.length) throw new Error("fix on save changed nothing");
      }
      if (version === 100 || version === EDITS) memory.push(client.megabytes());
    }
  } finally {
    client.stop();
  }
  const [editMs, saveMs] = [edits, saves].map((list) => +median(list).toFixed(1));
  return { corpus: corpus.name, file, lines: text.split("\n").length, editMs, saveMs, megabytesAt100: memory[0], megabytesAt1000: memory[1] };
}

/** The CPU time of an edit while that many files of the folder are open, once all their findings are current. */
async function costAmong(count, corpus, file, edited) {
  const client = connect(corpus.dir);
  const neighbours = corpus.files.filter((other) => other !== file && path.dirname(other) === path.dirname(file)).sort();
  const open = [...neighbours.slice(0, count - 1), file].map((name) => path.join(corpus.dir, name));
  const documents = open.map((name) => ({ uri: pathToFileURL(name).href, languageId: "javascript", version: 0, text: fs.readFileSync(name, "utf8") }));
  const settle = async () => {
    for (const { uri } of documents.toReversed()) await client.request("textDocument/diagnostic", { textDocument: { uri } });
  };
  try {
    await client.request("initialize", { rootUri: pathToFileURL(corpus.dir).href, capabilities: {} });
    client.send("initialized", {});
    documents.forEach((textDocument) => client.send("textDocument/didOpen", { textDocument }));
    await settle();
    const { uri, text } = documents.at(-1), before = client.cpuMs();
    for (let version = 1; version <= EDITS_AMONG_OPEN_FILES; version += 1) {
      client.send("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text: edited(text, version) }] });
      await settle();
    }
    return (client.cpuMs() - before) / EDITS_AMONG_OPEN_FILES;
  } finally {
    client.stop();
  }
}

/** How much more an edit costs with ten files open than with one: one that other files cannot see, and a new export. */
async function costOfCompany(corpus, file) {
  const ratio = async (edited) => +((await costAmong(OPEN_FILES, corpus, file, edited)) / (await costAmong(1, corpus, file, edited))).toFixed(2);
  const exporting = (text, n) => (text.includes("module.exports") ? `module.exports.typed${n} = 1;` : `export const typed${n} = 1;`);
  return { tenOpen: await ratio((text, n) => `${text}\nconst typed${n} = 1;\n`), tenOpenExport: await ratio((text, n) => `${text}\n${exporting(text, n)}\n`) };
}

export async function timeEditor(corpora) {
  const rows = [];
  for (const corpus of corpora) {
    const file = typicalFile(corpus), config = path.join(corpus.dir, "jslint.yaml");
    fs.writeFileSync(config, "extends: [all]\n");
    try {
      rows.push({ ...(await typeInto(corpus, file)), ...(await costOfCompany(corpus, file)) });
    } finally {
      fs.rmSync(config);
    }
  }
  console.table(rows);
  const worst = (of) => +Math.max(...rows.map(of)).toFixed(2);
  const editOf = (name) => rows.find((row) => row.corpus === name)?.editMs;
  const heavyToPlain = editOf("admin") && editOf("webpack") ? { heavyToPlain: +(editOf("admin") / editOf("webpack")).toFixed(2) } : {};
  return { ...heavyToPlain, editMs: worst((row) => row.editMs), saveMs: worst((row) => row.saveMs), tenOpen: worst((row) => row.tenOpen), memory: worst((row) => row.megabytesAt1000 / row.megabytesAt100) };
}
