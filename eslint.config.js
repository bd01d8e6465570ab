import js from "@eslint/js";
import globals from "globals";

export default [
  // The cases and the programs to fix are wrong on purpose.
  { ignores: ["target/", "fuzz/", "tests/cases/", "tests/fixes/", "editors/vscode/dist/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "no-unused-vars": ["error", { ignoreRestSiblings: true }] },
  },
];
