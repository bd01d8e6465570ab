#!/usr/bin/env node
// Starts the binary from the package for this platform.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const platformPackage = `@jslint-rs/${process.platform}-${process.arch}`;

/** @returns {string} */
function findBinary() {
  try {
    return createRequire(import.meta.url).resolve(`${platformPackage}/jslint${process.platform === "win32" ? ".exe" : ""}`);
  } catch {
    console.error(`error: ${platformPackage} is not installed. Install with optional dependencies, or build jslint with cargo.`);
    process.exit(2);
  }
}

const { status, signal, error } = spawnSync(findBinary(), process.argv.slice(2), { stdio: "inherit" });
if (error) console.error(`error: Cannot start jslint: ${error.message}`);
if (signal) process.kill(process.pid, signal);
process.exitCode = status ?? 2;
