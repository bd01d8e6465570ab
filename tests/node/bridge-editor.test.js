// ESLint's share in the language server.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { JSLINT, ROOT, sandbox } from "./sandbox.js";

const CONFIG = `
import fs from "node:fs";
import house from "./house.mjs";
fs.appendFileSync(new URL("starts.txt", import.meta.url), process.pid + "\\n");
export default [{ plugins: { house }, rules: { "house/spelling": 2, "prefer-const": 2 } }];`;

/** The rule waits while there is a file named "hold". */
const house = (wrong) => `
import fs from "node:fs";
export default { rules: { spelling: { meta: { fixable: "code" }, create(context) {
  while (fs.existsSync(new URL("hold", import.meta.url))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  return { "Identifier[name='${wrong}']": (node) => context.report({ node, message: "Respell it.", fix: (fixer) => fixer.replaceText(node, "color") }) };
} } } };`;

const TEXT = "let colour = 1;\nexport default [colour, tint];\n";

function startEditor(t, initializationOptions) {
  const box = sandbox(t, { "eslint.config.mjs": CONFIG, "house.mjs": house("colour"), "a.js": TEXT });
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(box.dir, "node_modules"));
  const server = spawn(JSLINT, ["lsp"], { cwd: box.dir, stdio: ["pipe", "pipe", "inherit"] });
  t.after(() => server.kill());
  const messages = [], uri = pathToFileURL(path.join(box.dir, "a.js")).href;
  let unread = "";
  server.stdout.on("data", (chunk) => {
    unread += chunk;
    for (let head; (head = /^Content-Length: (\d+)\r\n\r\n/.exec(unread)) && unread.length >= head[0].length + Number(head[1]);) {
      messages.push(JSON.parse(unread.substr(head[0].length, Number(head[1]))));
      unread = unread.slice(head[0].length + Number(head[1]));
    }
  });
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const until = async (find) => {
    for (let tries = 0; tries < 1200 && !find(); tries++) await sleep(50);
    return find() || assert.fail(`timed out after ${JSON.stringify(messages.at(-1))}`);
  };
  const shown = () => messages.findLast((it) => it.params?.uri === uri)?.params.diagnostics.map((it) => it.code ?? it.message).sort().join(" ");
  const open = () => {
    send({ id: 1, method: "initialize", params: { rootUri: pathToFileURL(box.dir).href, capabilities: {}, initializationOptions } });
    send({ method: "initialized", params: {} });
    send({ method: "textDocument/didOpen", params: { textDocument: { uri, languageId: "javascript", version: 1, text: TEXT } } });
  };
  const save = () => {
    send({ id: 2, method: "textDocument/willSaveWaitUntil", params: { textDocument: { uri }, reason: 1 } });
    return until(() => messages.find((it) => it.id === 2)?.result);
  };
  const type = (text) => send({ method: "textDocument/didChange", params: { textDocument: { uri, version: 2 }, contentChanges: [{ text }] } });
  return { ...box, open, save, type, shows: (wanted) => until(() => (wanted instanceof RegExp ? wanted.test(shown()) : shown() === wanted)) };
}

const BOTH = "house/spelling house/spelling prefer-const";

test("jslint's findings come first, ESLint's follow, and saving fixes both", async (t) => {
  const editor = startEditor(t, { eslint: true, fixOnSave: true });
  editor.write("hold", "");
  editor.open();
  await editor.shows("prefer-const");
  fs.rmSync(path.join(editor.dir, "hold"));
  await editor.shows(BOTH);
  assert.equal((await editor.save()).map((edit) => edit.newText).join(""), "const color = 1;\nexport default [color, tint];\n");
  assert.equal(editor.read("starts.txt").trim().split("\n").length, 1);
});

test("a changed plugin, a broken config and a process that has died are all got over", async (t) => {
  const editor = startEditor(t, { eslint: true });
  editor.open();
  await editor.shows(BOTH);
  await editor.save();
  editor.write("house.mjs", house("tint"));
  await editor.shows("house/spelling prefer-const");

  process.kill(Number(editor.read("starts.txt").trim().split("\n").at(-1)), "SIGKILL");
  editor.type("export default [tint, tint];\n");
  await editor.shows("house/spelling house/spelling");

  editor.write("eslint.config.mjs", 'throw new Error("low tide");');
  await editor.shows(/low tide/);
  editor.write("eslint.config.mjs", CONFIG);
  await editor.shows("house/spelling house/spelling");
});

test("without the editor's setting, no project code runs", async (t) => {
  const editor = startEditor(t, {});
  editor.write("jslint.yaml", "eslint: true\nrules: { no-undef: error }\nenv: []\n");
  editor.open();
  await editor.shows("no-undef");
  await editor.save();
  assert.ok(!fs.existsSync(path.join(editor.dir, "starts.txt")));
});
