// Finds the rules that other versions of ESLint run differently. crates/bridge/src/peers.rs rests on it.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { peerConfig, rulesOf } from "./families.mjs";
import { answeredCases } from "./peer-suite.mjs";
import { unpackTests } from "./peer-tests.mjs";
import { HOME, run } from "./workspace.mjs";

function install(version) {
  const folder = path.join(HOME, "versions", version);
  fs.mkdirSync(folder, { recursive: true });
  run("npm", ["install", "--prefix", folder, "--ignore-scripts", "--no-audit", `eslint@${version}`]);
  return createRequire(path.join(folder, "_"))("eslint");
}

// Some inputs are there because an older version never ended on them.
const script = new vm.Script("verify()"), context = vm.createContext({});

/** The lines of the findings. Null if that version cannot run the input, as with an option that it lacks. */
function linesIn(linter, rule, input) {
  try {
    context.verify = () => linter.verify(input.code, peerConfig("eslint", input.file, { ...input, rules: { [rule]: input.options } }), input.file);
    const messages = script.runInContext(context, { timeout: 2000 });
    return messages.every(({ ruleId }) => ruleId === rule) ? String(messages.map(({ line }) => line).sort((a, b) => a - b)) : null;
  } catch {
    return null;
  }
}

export function compareVersions(gitDir, versions) {
  const root = unpackTests("eslint", gitDir), counts = [];
  for (const version of versions) {
    const linter = new (install(version).Linter)();
    const differs = (rule) => answeredCases("eslint", root, rule).some((input) => input && ![String(input.lines), null].includes(linesIn(linter, rule, input)));
    const differing = rulesOf("eslint").filter(differs);
    console.log(`${version}: ${differing.join(" ")}`);
    counts.push(differing.length);
  }
  return { mostDiffering: Math.max(...counts) };
}
