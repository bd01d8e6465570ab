// Tells parsers apart, and runs typescript-eslint's with no program.

/** @import { Compiler, FileConfig, Parser, ParserOptions } from "./protocol.js" */

/**
 * @param {unknown} member
 * @param {RegExp} file
 * @returns {boolean} Whether a loaded module of that path exports this very function.
 */
function isExportedBy(member, file) {
  const modules = Object.entries(require.cache).filter(([name]) => file.test(name));
  return typeof member === "function" && modules.some(([, loaded]) => Object.values(loaded?.exports ?? {}).includes(member));
}

/**
 * @param {FileConfig} config
 * @returns {"espree" | "typescript" | "other"}
 */
function readerOf({ language, processor, plugins, languageOptions: { parser } }) {
  if (processor || language !== plugins["@"]?.languages?.js) return "other";
  if (isExportedBy(parser.parseForESLint, /[/\\]@typescript-eslint[/\\]parser[/\\]dist[/\\]parser\.js$/)) return "typescript";
  return parser.name === "espree" && !parser.parseForESLint ? "espree" : "other";
}

/**
 * @param {FileConfig} config
 * @returns {boolean}
 */
function hasTypes({ languageOptions: { parserOptions = {} } }) {
  return Boolean(parserOptions.project || parserOptions.projectService || parserOptions.programs);
}

/**
 * The options under which the parser builds no program, and yet finds the same scopes as with one.
 * @param {Parser} parser
 * @param {ParserOptions} options
 * @param {Compiler | null} compiler
 * @returns {ParserOptions}
 */
function withoutProgram(parser, options, compiler) {
  const bare = { ...options, project: null, projectService: false, programs: null };
  if (!compiler) return bare;
  const { lib, target, jsx, jsxFactory, jsxFragmentFactory } = compiler;
  // Older versions of the parser count JSX as a use of `React` under every runtime.
  const isAutomatic = jsx?.startsWith("react-jsx") && String(parser.parseForESLint).includes("ReactJSX");
  const ofTarget = target === "es6" || target === "es2015" ? "es6" : target === "es5" ? "lib" : `${target ?? "esnext"}.full`;
  const ofCompiler = {
    lib: lib?.map((name) => name.toLowerCase()) ?? [ofTarget],
    jsxPragma: jsxFactory?.split(".")[0].trim() ?? (isAutomatic ? null : undefined),
    jsxFragmentName: jsxFragmentFactory?.split(".")[0].trim(),
  };
  return { ...ofCompiler, ...bare };
}

/**
 * What typescript-eslint's parser takes for granted in each file.
 * @param {FileConfig} config
 * @param {Compiler | null} compiler
 * @returns {{ jsxNames: unknown[], globals: string[] }}
 */
function assumptionsOf({ languageOptions: { parser, parserOptions = {} } }, compiler) {
  const options = withoutProgram(parser, parserOptions, compiler), { jsxPragma = "React", jsxFragmentName } = options;
  const { scopeManager } = parser.parseForESLint("", { ...options, filePath: "empty.ts", tsconfigRootDir: process.cwd() });
  return { jsxNames: [jsxPragma, jsxFragmentName].filter(Boolean), globals: scopeManager.scopes[0].variables.map(({ name }) => name) };
}

module.exports = { assumptionsOf, hasTypes, readerOf, withoutProgram };
