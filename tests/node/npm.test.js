import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { JSLINT, ROOT, sandbox } from "./sandbox.js";

test("the npm packages install with no script, lint, and pass signals on", async (t) => {
  const { dir, run } = sandbox(t, { "package.json": "{}" });
  fs.cpSync(path.join(ROOT, "examples/harbour"), dir, { recursive: true });
  const packed = run(process.execPath, path.join(ROOT, "npm/pack.js"), JSLINT, dir);
  assert.equal(packed.status, 0, packed.stderr);
  const installed = run("npm", "install", "--offline", "--ignore-scripts", "--no-audit", ...packed.stdout.trim().split("\n"));
  assert.equal(installed.status, 0, installed.stderr);

  const lint = () => run(path.join(dir, "node_modules/.bin/jslint"), "--format", "compact");
  assert.equal(lint().status, 1);
  assert.match(lint().stdout, /switch-exhaustiveness-check/);

  // The pipes close only when the server behind the launcher has ended too.
  const server = spawn(path.join(dir, "node_modules/.bin/jslint"), ["lsp"]);
  const hello = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params: {} });
  server.stdin.write(`Content-Length: ${hello.length}\r\n\r\n${hello}`);
  await once(server.stdout, "data");
  server.kill("SIGTERM");
  assert.deepEqual(await once(server, "close"), [null, "SIGTERM"]);

  const platform = path.join(dir, `node_modules/@jslint-rs/${process.platform}-${process.arch}`);
  const manifest = JSON.parse(fs.readFileSync(path.join(platform, "package.json"), "utf8"));
  assert.deepEqual(manifest.libc, process.platform === "linux" ? ["glibc"] : undefined);
  fs.renameSync(platform, `${platform}-musl`);
  assert.equal(lint().status, 1);

  fs.rmSync(`${platform}-musl`, { recursive: true });
  assert.equal(lint().status, 2);
  assert.match(lint().stderr, /is not installed/);
});
