#!/usr/bin/env node
// Starts the binary from the package for this platform.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";

const platformPackage = `@jslint-rs/${process.platform}-${process.arch}`;

/** @type {NodeJS.Signals[]} */
const PASSED_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** @returns {boolean} */
function hasGlibc() {
  const report = /** @type {{ header?: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
  return Boolean(report.header?.glibcVersionRuntime);
}

/** @returns {string} */
function findBinary() {
  const [usual, musl] = [platformPackage, `${platformPackage}-musl`].map((name) => {
    try {
      return createRequire(import.meta.url).resolve(`${name}/jslint${process.platform === "win32" ? ".exe" : ""}`);
    } catch {
      return undefined;
    }
  });
  // A package manager that ignores `libc` installs both. The musl build is static, and runs anywhere.
  const binary = musl && !(usual && hasGlibc()) ? musl : usual;
  if (binary) return binary;
  console.error(`error: ${platformPackage} is not installed. Install with optional dependencies, or build jslint with cargo.`);
  process.exit(2);
}

const child = spawn(findBinary(), process.argv.slice(2), { stdio: "inherit" });
for (const signal of PASSED_SIGNALS) process.on(signal, () => child.kill(signal));
child.on("error", (error) => {
  console.error(`error: Cannot start jslint: ${error.message}`);
  process.exitCode = 2;
});
child.on("exit", (status, signal) => {
  process.exitCode = status ?? 2;
  if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
});
