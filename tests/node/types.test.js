// The real compiler confirms each expected type in tests/types. CONTRIBUTING.md has the format.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import ts from "typescript";

const PAGES = path.join(import.meta.dirname, "../types");
const ROOT = "/page";
const OPTIONS = {
  strict: true, allowJs: true, checkJs: true, noEmit: true, resolveJsonModule: true, jsx: "preserve", types: [],
  target: "esnext", lib: ["esnext"], module: "preserve", moduleResolution: "bundler", moduleDetection: "auto",
};
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const libs = new Map();

function filesOf(section) {
  const blocks = section.matchAll(/^```(\w+)(?: (\S+))?\n(.*?)^```/gms);
  return new Map([...blocks].map(([, language, name, text]) => [`${ROOT}/${name ?? `main.${language}`}`, text]));
}

function programOf(files) {
  const own = JSON.parse(files.get(`${ROOT}/tsconfig.json`) ?? "{}").compilerOptions;
  const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS, ...own }, ROOT);
  const host = ts.createCompilerHost(options, true);
  const readLib = host.getSourceFile;
  Object.assign(host, {
    getCurrentDirectory: () => ROOT,
    fileExists: (name) => files.has(name),
    readFile: (name) => files.get(name) ?? ts.sys.readFile(name),
    directoryExists: (folder) => [...files.keys()].some((name) => name.startsWith(folder)),
    getSourceFile(name, version) {
      if (files.has(name)) return ts.createSourceFile(name, files.get(name), version, true);
      if (!libs.has(name)) libs.set(name, readLib(name, version));
      return libs.get(name);
    },
  });
  return ts.createProgram([...files.keys()].filter((name) => !/\.json$|node_modules/.test(name)), options, host);
}

const isProbe = (node) =>
  (ts.isIdentifier(node) ? ts.isInExpressionContext(node) : node.kind === ts.SyntaxKind.ThisKeyword) ||
  ts.isAccessExpression(node) || ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isAwaitExpression(node);

/** The longest expression that lies on one line. */
function probeOn(source, line) {
  const lineOf = (offset) => source.getLineAndCharacterOfPosition(offset).line;
  let longest;
  const visit = (node) => {
    const fits = lineOf(node.getStart()) === line && lineOf(node.end) === line && isProbe(node);
    if (fits && node.getWidth() > (longest?.getWidth() ?? 0)) longest = node;
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(source, visit);
  return longest;
}

/** The two print unions in different orders, so a type is reduced to its sorted parts at each level. */
function normalized(text) {
  const alias = ts.createSourceFile("type.ts", `type _ = ${text}`, ts.ScriptTarget.Latest, true).statements[0];
  const isUndefined = (node) => node.kind === ts.SyntaxKind.UndefinedKeyword;
  const isOptional = (node) => node.questionToken || ts.isOptionalTypeNode(node);
  const write = (node) => {
    if (ts.isParenthesizedTypeNode(node)) return write(node.type);
    if (ts.isUnionTypeNode(node)) {
      const holder = ts.isParenthesizedTypeNode(node.parent) ? node.parent.parent : node.parent;
      const members = node.types.filter((member) => !(isOptional(holder) && isUndefined(member))).map(write);
      return members.length === 1 ? members[0] : `(${members.sort().join("|")})`;
    }
    if (ts.isTypeLiteralNode(node)) return `{${node.members.map(write).sort().join(";")}}`;
    // jslint shows no labels, no `readonly` on properties, and no names of index keys or parameters.
    if (ts.isNamedTupleMember(node)) return `${node.dotDotDotToken ? "..." : ""}${write(node.type)}${node.questionToken ? "?" : ""}`;
    if (ts.isParameter(node)) return `${node.dotDotDotToken ? "..." : ""}${node.questionToken ? "?" : ""}${write(node.type)}`;
    if (ts.isPropertySignature(node)) return `${node.name.getText()}${node.questionToken ? "?" : ""}:${write(node.type)}`;
    const children = node.getChildren().filter((child) => child.kind !== ts.SyntaxKind.SemicolonToken);
    return children.length ? children.map(write).join("") : node.getText();
  };
  return alias?.type ? write(alias.type) : text;
}

function disagreements(section) {
  const files = filesOf(section);
  const program = programOf(files);
  const checker = program.getTypeChecker();
  return [...files].flatMap(([name, text]) => text.split("\n").flatMap((line, index) => {
    const [code, mark] = line.split("//: ");
    if (!mark) return [];
    const source = program.getSourceFile(name);
    program.getSemanticDiagnostics(source); // Settles inference in source order, as `tsc` does.
    const type = checker.getTypeAtLocation(probeOn(source, index));
    const [expected, different] = mark.split(" // the compiler: ");
    const shown = [FORMAT, FORMAT | ts.TypeFormatFlags.InTypeAlias].map((flags) => checker.typeToString(type, undefined, flags));
    const agrees = (written) => shown.some((text) => normalized(text) === normalized(written));
    if (different && agrees(expected)) return [`${code.trim()} is marked as different, and is not`];
    return agrees(different ?? expected) ? [] : [`${code.trim()} is ${shown[0]}, not ${different ?? expected}`];
  }));
}

for (const page of fs.readdirSync(PAGES)) {
  test(`the compiler agrees with ${page}`, () => {
    const sections = fs.readFileSync(path.join(PAGES, page), "utf8").split("\n## ").slice(1);
    assert.ok(sections.length > 0);
    const found = sections.flatMap((section) => disagreements(section).map((text) => `${section.split("\n")[0]}: ${text}`));
    assert.equal(found.join("\n"), "");
  });
}
