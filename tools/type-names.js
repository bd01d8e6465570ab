// Prints the names of the platform's types that are not also values, for crates/syntax/src/type_names.txt.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const LINE_WIDTH = 120;
const folder = path.dirname(ts.getDefaultLibFilePath({}));

/** @type {Set<string>} */
const types = new Set();
/** @type {Set<string>} */
const values = new Set();
for (const file of fs.readdirSync(folder).filter((name) => /^lib\.(es|dom|webworker|decorators)/.test(name))) {
  const source = ts.createSourceFile(file, fs.readFileSync(path.join(folder, file), "utf8"), ts.ScriptTarget.Latest);
  for (const statement of source.statements) {
    if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) types.add(statement.name.text);
    if (!ts.isVariableStatement(statement)) continue;
    for (const { name } of statement.declarationList.declarations) values.add(name.getText(source));
  }
}

const lines = [""];
for (const name of [...types].filter((type) => !values.has(type)).sort()) {
  if (lines[lines.length - 1].length + name.length >= LINE_WIDTH) lines.push("");
  lines[lines.length - 1] = `${lines[lines.length - 1]} ${name}`.trimStart();
}
console.log(lines.join("\n"));
