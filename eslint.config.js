import js from "@eslint/js";
import globals from "globals";

export default [
  // The acceptance cases are wrong on purpose.
  { ignores: ["target/", "fuzz/", "tests/cases/", "editors/vscode/dist/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "no-unused-vars": ["error", { ignoreRestSiblings: true }] },
  },
];
