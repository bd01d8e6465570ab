// Runs ESLint's share of the rules on one file.
const { Offsets } = require("./offsets.cjs");
const { hasTypes, withoutProgram } = require("./parser.cjs");

/** @import { ESLint, Linter } from "eslint" */
/** @import { Project } from "./project.cjs" */
/** @import { FileConfig, Job, Parser, RuleModule } from "./protocol.js" */

const MARKS = "jslint-bridge/marks";

class Sharing {
  /**
   * The configs under which a rule has reached for the program.
   * @type {WeakSet<FileConfig>}
   */
  #typed = new WeakSet();
  /** @type {Map<boolean, ESLint>} */
  #instances = new Map();
  /** @type {{ parser: Parser, job: Job } | undefined} */
  #current;
  #wantsProgram = false;
  /** @type {{ index: number, isGlobal: boolean }[]} */
  #marks = [];

  /** @param {Project} project */
  constructor(project) {
    this.project = project;
  }

  /**
   * Comes last among the rules, and notes the variables that the others have marked as used.
   * @type {RuleModule}
   */
  #marksRule = {
    create: ({ sourceCode }) => ({
      "Program:exit": () => {
        const variables = sourceCode.scopeManager.scopes.flatMap((scope) => scope.variables);
        for (const { identifiers, references, scope } of variables.filter((it) => "eslintUsed" in it && it.eslintUsed)) {
          const names = identifiers.length ? [...identifiers, ...references.map((it) => it.identifier)] : [];
          this.#marks.push(...names.map((name) => ({ index: name.range?.[0] ?? 0, isGlobal: scope.type === "global" })));
        }
      },
    }),
  };

  /**
   * Stands in for typescript-eslint's parser. It builds no program, and stops the rule that reaches for one.
   * @returns {Parser}
   */
  #lazyParser() {
    return {
      meta: { name: "typescript-eslint/parser" },
      parseForESLint: (text, options) => {
        const { parser, job } = /** @type {{ parser: Parser, job: Job }} */ (this.#current);
        const parsed = parser.parseForESLint(text, withoutProgram(parser, options, job.compiler));
        const get = () => {
          this.#wantsProgram = true;
          throw new Error("The file will be linted again, with a program.");
        };
        return { ...parsed, services: Object.defineProperty({ ...parsed.services }, "program", { get, enumerable: true }) };
      },
    };
  }

  /**
   * @param {boolean} isLazy
   * @returns {ESLint}
   */
  #sharedInstance(isLazy) {
    const added = /** @type {Linter.Config} */ ({
      plugins: { "jslint-bridge": { rules: { marks: this.#marksRule } } },
      rules: { [MARKS]: "error" },
      linterOptions: { reportUnusedDisableDirectives: "off" },
      ...(isLazy && { languageOptions: { parser: this.#lazyParser() } }),
    });
    const ruleFilter = (/** @type {{ ruleId: string }} */ { ruleId }) => !this.project.skipped.has(ruleId);
    const instance = this.#instances.get(isLazy) ?? this.project.create([added], { ruleFilter });
    this.#instances.set(isLazy, instance);
    return instance;
  }

  /**
   * @param {ESLint} eslint
   * @param {Job} job
   */
  async #run(eslint, { path, text, hasBom, isShared }) {
    this.#marks = [];
    const [result] = await eslint.lintText(hasBom ? `\ufeff${text}` : text, { filePath: path, warnIgnored: false });
    const offsets = new Offsets(text), silenced = isShared ? result?.suppressedMessages.filter((it) => it.ruleId) : [];
    const [pass] = result?.stats?.times.passes ?? [];
    const times = Object.entries({ parsing: pass?.parse, ...pass?.rules }).filter(([name, time]) => time && name !== MARKS);
    return {
      messages: [...(result?.messages ?? []), ...(silenced ?? [])].map((message) => offsets.describe(message)),
      marks: this.#marks.map(({ index, isGlobal }) => ({ start: offsets.ofIndex(index), isGlobal })),
      times: times.map(([name, time]) => [name, time?.total]),
    };
  }

  /**
   * Gives `null` if a rule needs a program and the job allows none.
   * @param {Job} job
   */
  async lint(job) {
    const config = await this.project.configOf(job.path), isTyped = hasTypes(config);
    this.project.skipped = new Set(job.skipped);
    if (job.isShared && isTyped && !this.#typed.has(config)) {
      [this.#current, this.#wantsProgram] = [{ parser: config.languageOptions.parser, job }, false];
      // A rule may catch what stops it, so the flag decides.
      const answer = await this.#run(this.#sharedInstance(true), job).catch((error) => (this.#wantsProgram ? null : Promise.reject(error)));
      if (!this.#wantsProgram) return answer;
      this.#typed.add(config);
    }
    if (isTyped && !job.mayBuildProgram) return null;
    return this.#run(job.isShared ? this.#sharedInstance(false) : this.project.plain, job);
  }
}

module.exports = { Sharing };
