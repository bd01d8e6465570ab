// The script parser that the frameworks' ESLint parsers are given, so that typescript-eslint sees what svelte-check and
// vue-tsc see. By itself it reads every script as TypeScript, which ignores JSDoc, and imports no type from a component.
const fs = require("node:fs");

const scriptsOf = (text) => [...text.matchAll(/^<script\b(?:"[^"]*"|[^>"])*>([^]*?)<\/script>/gm)];
const extensionOf = (text) => (scriptsOf(text).some(([whole]) => /^<script[^\n]*lang=.ts/.test(whole)) ? "ts" : "js");
const standIn = (file) => `${file}.script.${extensionOf(fs.readFileSync(file, "utf8"))}`;

module.exports = function componentParser(ts, parser, dir) {
  const { config } = ts.readConfigFile(`${dir}/tsconfig.json`, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dir, {}, `${dir}/tsconfig.json`);
  const base = ts.createCompilerHost(options, true), parsed = new Map(), resolutions = ts.createModuleResolutionCache(dir, (name) => name, options);

  function sourceOf(name, version) {
    const component = name.match(/^(.*)\.script\.[jt]s$/)?.[1];
    if (!component) return base.getSourceFile(name, version);
    const code = scriptsOf(fs.readFileSync(component, "utf8")).map((script) => script[1]).join("\n;");
    return ts.createSourceFile(name, `${code}\n;export {};`, version, true);
  }

  function resolve({ text }, from) {
    const usual = (name, host) => ts.resolveModuleName(name, from, options, host, host === base ? resolutions : undefined);
    const declared = usual(text, base);
    if (declared.resolvedModule?.extension === ".d.ts" || !/\.(vue|svelte)$/.test(text)) return declared;
    const found = usual(`${text}.script`, { ...base, fileExists: (name) => /\.script\.ts$/.test(name) && fs.existsSync(name.slice(0, -10)) }).resolvedModule;
    const resolvedFileName = found && standIn(found.resolvedFileName.slice(0, -10));
    return found ? { resolvedModule: { resolvedFileName, extension: resolvedFileName.slice(-3) } } : declared;
  }

  return {
    meta: { name: "typescript-eslint/parser" },
    parseForESLint(code, settings) {
      // The expressions of a template are parsed one by one, with no types.
      if (!settings.project) return parser.parseForESLint(code, settings);
      const filePath = standIn(settings.filePath);
      const getSourceFile = (name, version) => {
        if (name === filePath) return ts.createSourceFile(name, code, { ...version, setExternalModuleIndicator: (file) => (file.externalModuleIndicator = true) }, true);
        if (!parsed.has(name)) parsed.set(name, sourceOf(name, version));
        return parsed.get(name);
      };
      const host = { ...base, getSourceFile, resolveModuleNameLiterals: (literals, from) => literals.map((literal) => resolve(literal, from)) };
      const roots = [filePath, ...fileNames.filter((name) => /(?<!\.svelte)\.d\.ts$/.test(name))];
      const program = ts.createProgram(roots, { ...options, types: [...options.types, settings.filePath.split(".").at(-1)] }, host);
      return parser.parseForESLint(code, { ...settings, filePath, project: null, programs: [program] });
    },
  };
};
