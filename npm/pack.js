// Packs the launcher, and a binary as the package for its platform: node npm/pack.js BINARY FOLDER [PLATFORM]
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const PLATFORMS = ["linux-x64", "linux-x64-musl", "linux-arm64", "linux-arm64-musl", "darwin-x64", "darwin-arm64", "win32-x64", "win32-arm64"];
const root = fileURLToPath(new URL("..", import.meta.url));
const [binary, destination, platform = `${process.platform}-${process.arch}`] = process.argv.slice(2);

/**
 * @param {object} manifest
 * @param {Record<string, string>} files Each file of the package, with the path to copy it from.
 * @returns {void}
 */
function pack(manifest, files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "jslint-pack-"));
  try {
    for (const [name, source] of Object.entries({ ...files, LICENSE: path.join(root, "LICENSE") })) {
      fs.cpSync(source, path.join(folder, name), { recursive: true });
    }
    fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify(manifest, null, 2));
    const tarball = execSync("npm pack --silent", { cwd: folder, encoding: "utf8" }).trim();
    fs.cpSync(path.join(folder, tarball), path.join(destination, tarball));
    console.log(path.join(destination, tarball));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

if (!destination || !PLATFORMS.includes(platform)) {
  console.error(`usage: node npm/pack.js BINARY FOLDER [${PLATFORMS.join("|")}]`);
  process.exit(2);
}

const version = fs.readFileSync(path.join(root, "Cargo.toml"), "utf8").match(/^version = "(.+)"/m)?.[1];
const launcher = JSON.parse(fs.readFileSync(path.join(root, "npm/cli/package.json"), "utf8"));
const [system, cpu, libc = "glibc"] = platform.split("-");
const requirements = { os: [system], cpu: [cpu], ...(system === "linux" && { libc: [libc] }) };
// `npm ci` refuses a lock file that lacks an optional dependency, so a launcher for local use names only its own binary.
const offered = process.argv.length > 4 ? PLATFORMS : [platform];
const optionalDependencies = Object.fromEntries(offered.map((name) => [`@jslint-rs/${name}`, version]));

pack(
  { name: `@jslint-rs/${platform}`, version, description: `The jslint binary for ${platform}`, license: "MIT", ...requirements },
  { [system === "win32" ? "jslint.exe" : "jslint"]: binary },
);
pack(
  { ...launcher, version, optionalDependencies },
  {
    bin: path.join(root, "npm/cli/bin"),
    "README.md": path.join(root, "README.md"),
    "jslint.schema.json": path.join(root, "config-schema/jslint.schema.json"),
  },
);
