// Types into a file of about 1,000 lines through `jslint lsp`, with every rule on, and times the answers.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { median } from "./speed.mjs";
import { JSLINT, run } from "./workspace.mjs";

const EDITS = 1000;
/** A plain file, and one that leans on the heavy generics of its packages. Other corpora give their file nearest to 1,000 lines. */
const CHOSEN = { webpack: "lib/graph/Chunk.js", admin: "src/input/AutocompleteInput.tsx" };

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
  return { send, until, request, megabytes, stop: () => server.kill() };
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

export async function timeEditor(corpora) {
  const rows = [];
  for (const corpus of corpora) {
    const distance = (file) => Math.abs(fs.readFileSync(path.join(corpus.dir, file), "utf8").split("\n").length - 1000);
    const file = CHOSEN[corpus.name] ?? corpus.files.toSorted((a, b) => distance(a) - distance(b))[0];
    const config = path.join(corpus.dir, "jslint.yaml");
    fs.writeFileSync(config, "extends: [all]\n");
    rows.push(await typeInto(corpus, file).finally(() => fs.rmSync(config)));
  }
  console.table(rows);
  const worst = (of) => +Math.max(...rows.map(of)).toFixed(2);
  const editOf = (name) => rows.find((row) => row.corpus === name)?.editMs;
  const heavyToPlain = editOf("admin") && editOf("webpack") ? { heavyToPlain: +(editOf("admin") / editOf("webpack")).toFixed(2) } : {};
  return { ...heavyToPlain, editMs: worst((row) => row.editMs), saveMs: worst((row) => row.saveMs), memory: worst((row) => row.megabytesAt1000 / row.megabytesAt100) };
}
