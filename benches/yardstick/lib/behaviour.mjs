// Runs each small program before and after one rule's fixes, in an empty folder, and checks that they did no harm.
// Its first line is `// fix: safe RULE` or `// fix: unsafe RULE`. A line that ends in `// must change` has to get fixed.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { jslint, jslintConfig, peer, run } from "./workspace.mjs";

const CONSOLE = ["/console.d.ts", "declare var console: { log(...values: unknown[]): void };"];
// What a fix may rewrite: a tag with its type and name. In mid-sentence, a tag with no type is a word like any other.
const TYPED_TAG = /@(?:param|arg|argument|property|prop)\s*\{\}\s*(?:\[.*?\]+|\S+)?|@\w+\s*\{\}/g;
const LEADING_TAG = /^[\s/*]*@(?:param\s+\S+|\w+)/gm;
const TYPE_ARGUMENTS = /^\/\*\*\s*<.*>\s*\*\/$/;

const describe = ({ code, messageText }) => `TS${code} ${messageText.messageText ?? messageText}`;

/** Returns a function that compiles one file. The built-in declarations are parsed once. */
function compilerOf(ts) {
  const options = {
    strict: true, allowJs: true, checkJs: true, noUnusedLocals: true, noEmit: true, types: [], lib: ["lib.es2024.d.ts"],
    target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const host = ts.createCompilerHost(options), read = host.getSourceFile;
  const shared = new Map([[CONSOLE[0], ts.createSourceFile(...CONSOLE, options.target)]]);
  host.getSourceFile = (name, ...rest) => {
    if (!name.endsWith(".d.ts")) return read(name, ...rest);
    if (!shared.has(name)) shared.set(name, read(name, ...rest));
    return shared.get(name);
  };
  return (file) => {
    const program = ts.createProgram([file, CONSOLE[0]], options, host), source = program.getSourceFile(file);
    const { text } = source, [syntaxError] = program.getSyntacticDiagnostics(source);
    if (syntaxError) return { text, syntaxError };
    const script = file.endsWith(".ts") ? ts.transpileModule(text, { compilerOptions: { target: options.target } }).outputText : text;
    return { text, script, prose: proseOf(ts, source), errors: program.getSemanticDiagnostics(source).map(describe) };
  };
}

function withoutTypes(comment) {
  const inner = comment.replace(/\{(?!@)(?:[^{}]|\{\})+\}/g, "{}");
  return inner === comment ? comment : withoutTypes(inner);
}

/** The words of a file's comments, without the heads of their tags. */
function proseOf(ts, source) {
  const comments = new Map();
  (function visit(node) {
    if (ts.isJSDoc(node)) return;
    for (const ranges of [ts.getLeadingCommentRanges, ts.getTrailingCommentRanges]) {
      for (const { pos, end } of ranges(source.text, node.pos) ?? []) comments.set(pos, source.text.slice(pos, end));
    }
    node.getChildren(source).forEach(visit);
  })(source);
  return [...comments.values()].filter((comment) => !TYPE_ARGUMENTS.test(comment))
    .flatMap((comment) => withoutTypes(comment).replace(TYPED_TAG, "").replace(LEADING_TAG, "").match(/\w+/g) ?? []);
}

/** The items that `others` lacks, counting repeats. */
function surplus(items, others) {
  const left = [...others];
  return items.filter((item) => !(left.includes(item) && left.splice(left.indexOf(item), 1)));
}

function outcomeOf(script, cwd) {
  const { status, stdout, stderr } = run(process.execPath, ["--input-type=module"], { cwd, input: script, timeout: 20_000 });
  return { lines: stdout.split("\n"), thrown: status === 0 ? null : stderr.match(/^\w*Error.*/m)?.[0] ?? `exit code ${status}` };
}

function faultOf(input, compile) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "behaviour-")), file = path.join(dir, path.basename(input));
  try {
    fs.copyFileSync(input, file);
    const before = compile(file);
    const [, grade, rule] = before.text.match(/^\/\/ fix: (safe|unsafe) (\S+)/) ?? [];
    const marked = before.text.split(/\r?\n/).filter((line) => line.endsWith("// must change"));
    if (!rule || !marked.length) return "bad input: it needs a `// fix:` line and a `// must change` line";
    if (before.syntaxError) return `bad input: ${describe(before.syntaxError)}`;
    const expected = outcomeOf(before.script, dir);
    if (expected.thrown) return `bad input: ${expected.thrown}`;

    const args = ["--config", jslintConfig(dir, [rule]), grade === "safe" ? "--fix" : "--fix-unsafe", "--format", "json", "."];
    const fatal = JSON.parse(jslint(args, dir)).flatMap(({ messages }) => messages).find((message) => message.fatal);
    if (fatal) return fatal.message;

    const after = compile(file), unfixed = marked.find((line) => after.text.split(/\r?\n/).includes(line));
    if (unfixed) return `not fixed: ${unfixed.trim()}`;
    if (after.syntaxError) return `does not parse: ${describe(after.syntaxError)}`;
    const actual = outcomeOf(after.script, dir);
    if (actual.thrown) return `throws ${actual.thrown}`;
    const at = [...expected.lines, ...actual.lines].findIndex((_, i) => expected.lines[i] !== actual.lines[i]);
    if (at >= 0) return `prints ${JSON.stringify(actual.lines[at] ?? "")} in place of ${JSON.stringify(expected.lines[at] ?? "")}`;
    const [error] = surplus(after.errors, before.errors);
    if (error) return `new compiler error: ${error}`;
    const lost = surplus(before.prose, after.prose);
    if (lost.length) return `comments lose the words: ${lost.join(" ")}`;
    jslint(args, dir);
    return fs.readFileSync(file, "utf8") === after.text ? null : "changed again by a second run";
  } catch (error) {
    return error.message.split("\n")[0];
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}

export function checkBehaviour(folders, ts = peer("typescript")) {
  const inputs = folders.flatMap((folder) => fs.readdirSync(folder).sort().filter((name) => /\.[jt]s$/.test(name)).map((name) => path.join(folder, name)));
  if (!inputs.length) throw new Error("no programs found");
  const compile = compilerOf(ts);
  let failed = 0;
  for (const input of inputs) {
    const fault = faultOf(input, compile);
    if (fault === null) continue;
    failed += 1;
    console.log(`${path.basename(input)}: ${fault}`);
  }
  return { passed: inputs.length - failed, failed };
}
