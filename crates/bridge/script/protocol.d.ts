// The shapes of ../src/protocol.rs and ../src/peers.rs, which describe each field.
import type { ESLint, Linter, Rule } from "eslint";

export interface Options {
  cwd: string;
  configFile: string | null;
  rules: Linter.RulesRecord;
  extensions: string[];
  ignorePatterns: string[];
  ignoresNothing: boolean;
  ignoresComments: boolean;
  unusedSeverity: Linter.Severity | null;
  warnsOfIgnored: boolean;
  allowsUnmatched: boolean;
  isTimed: boolean;
  isSingleRun: boolean;
  ourRules: string[];
}

export interface Peer {
  package: string;
  prefix: string;
  ruleFolder: string | null;
  wrapper: string | null;
  tested: { major: number; minors: [number, number]; except: string[] }[];
}

export interface Compiler {
  lib: string[] | null;
  target: string | null;
  jsx: string | null;
  jsxFactory: string | null;
  jsxFragmentFactory: string | null;
}

export interface Job {
  path: string;
  text: string;
  hasBom: boolean;
  skipped: string[];
  isShared: boolean;
  compiler: Compiler | null;
  mayBuildProgram: boolean;
}

export type Question =
  | { ask: "start"; options: Options; peers: Peer[] }
  | { ask: "list"; patterns: string[] }
  | { ask: "place"; path: string; text: string }
  | { ask: "assume"; path: string; compiler: Compiler | null }
  | { ask: "lint"; job: Job }
  | { ask: "sources" }
  | { ask: "entries"; file: string };

export type ParserOptions = Record<string, unknown> & { ecmaFeatures?: Record<string, boolean> };

export interface Parser {
  meta?: { name?: string; version?: string };
  name?: string;
  parseForESLint(text: string, options: ParserOptions): { services: object; scopeManager: { scopes: { variables: { name: string }[] }[] } };
}

export type Plugins = Record<string, ESLint.Plugin | undefined>;

/** What ESLint computes for one file. */
export interface FileConfig {
  plugins: Plugins;
  rules?: Record<string, [number, ...unknown[]]>;
  language: unknown;
  processor?: unknown;
  settings?: Record<string, unknown>;
  linterOptions?: { noInlineConfig?: boolean; reportUnusedDisableDirectives?: number };
  languageOptions: { parser: Parser; parserOptions?: ParserOptions; sourceType?: string; ecmaVersion?: number; globals?: Record<string, unknown> };
}

export type RuleModule = Rule.RuleModule;
