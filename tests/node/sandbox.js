import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const JSLINT = path.resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/jslint");

/** A folder with these files, which is removed when the test ends. */
export function sandbox(test, files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "jslint-")));
  test.after(() => fs.rmSync(dir, { recursive: true, force: true }));
  const write = (name, text) => fs.writeFileSync(path.join(dir, name), text);
  Object.entries(files).forEach(([name, text]) => write(name, text));
  const env = { ...process.env, PATH: path.dirname(JSLINT) + path.delimiter + process.env.PATH };
  const run = (command, ...args) => {
    const result = spawnSync(command, args, { cwd: dir, env, encoding: "utf8", timeout: 600_000 });
    if (result.error) throw new Error(`${command}: ${result.error.message}`);
    return result;
  };
  return { dir, run, write, read: (name) => fs.readFileSync(path.join(dir, name), "utf8") };
}
