// Finds the rules that other versions of ESLint run differently. crates/bridge/src/peers.rs rests on it.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { peerConfig, rulesOf } from "./families.mjs";
import { inputsOf, unpackTests } from "./peer-tests.mjs";
import { HOME, run, withPlugins } from "./workspace.mjs";

function install(version) {
  const folder = path.join(HOME, "versions", version);
  fs.mkdirSync(folder, { recursive: true });
  run("npm", ["install", "--prefix", folder, "--ignore-scripts", "--no-audit", `eslint@${version}`]);
  return createRequire(path.join(folder, "_"))("eslint");
}

/** The lines of the findings. Null if that version cannot run the input, as with an option that it lacks. */
function linesIn(linter, rule, input) {
  try {
    const messages = linter.verify(input.code, peerConfig("eslint", input.file, { ...input, rules: { [rule]: input.options } }), input.file);
    return messages.every(({ ruleId }) => ruleId === rule) ? String(messages.map(({ line }) => line)) : null;
  } catch {
    return null;
  }
}

export function compareVersions(gitDir, versions) {
  const root = unpackTests("eslint", gitDir), reference = new (withPlugins("eslint").Linter)();
  const others = versions.map((version) => ({ version, linter: new (install(version).Linter)(), differing: [] }));
  for (const rule of rulesOf("eslint")) {
    const cases = inputsOf("eslint", root, rule).filter(Boolean).map((input) => [input, linesIn(reference, rule, input)]);
    for (const { linter, differing } of others) {
      const differs = ([input, lines]) => lines !== null && ![lines, null].includes(linesIn(linter, rule, input));
      if (cases.some(differs)) differing.push(rule);
    }
  }
  others.forEach(({ version, differing }) => console.log(`${version}: ${differing.join(" ")}`));
  return { mostDiffering: Math.max(...others.map(({ differing }) => differing.length)) };
}
