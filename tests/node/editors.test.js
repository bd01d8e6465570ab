import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT, sandbox } from "./sandbox.js";

const SESSION = `
vim.cmd('edit a.js')
local function findings() return vim.diagnostic.get(0) end
local arrived = vim.wait(60000, function() return #findings() > 0 end)
vim.fn.writefile(vim.tbl_map(function(it) return it.code .. ':' .. it.lnum end, findings()), 'findings.txt')
vim.lsp.buf_request_sync = function() vim.cmd('cquit') end -- It would wait for every server.
vim.cmd('write')
local cleared = vim.wait(60000, function() return #findings() == 0 end)
vim.cmd(arrived and cleared and 'qall!' or 'cquit')
`;

test("Neovim gets findings, and saves the file fixed", (t) => {
  const source = (type) => `// 😀\n/** é😀 @param {${type}} name */\nexport const size = (name) => name.length;\n`;
  const { run, read } = sandbox(t, { "jslint.yaml": "extends: [strict]\n", "a.js": source("String"), "session.lua": SESSION });
  const settings = path.join(ROOT, "editors/neovim/jslint.lua");
  const { status, stderr } = run("nvim", "--headless", "-n", "-i", "NONE", "-u", settings, "-c", "luafile session.lua");
  assert.equal(status, 0, stderr);
  assert.equal(read("findings.txt"), "jsdoc/check-types:1\n");
  assert.equal(read("a.js"), source("string"));
});

test("the VS Code extension packs", (t) => {
  const { dir, run } = sandbox(t);
  const packed = run("npm", "--prefix", ROOT, "run", "pack:vscode", "--", "--out", path.join(dir, "jslint.vsix"));
  assert.equal(packed.status, 0, packed.stdout + packed.stderr);
  assert.ok(fs.readFileSync(path.join(dir, "jslint.vsix")).includes("extension/dist/extension.js"));
});
