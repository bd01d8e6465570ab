// ESLint counts lines and UTF-16 units, and jslint counts bytes.

/** @import { Linter, Rule } from "eslint" */

class Offsets {
  /** @type {number[] | undefined} */
  #lineStarts;
  /** @type {Uint32Array | null | undefined} */
  #bytesBefore;

  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }

  /** @returns {Uint32Array | null} Nothing for a text in which the two counts agree. */
  #countBytes() {
    if (Buffer.byteLength(this.text) === this.text.length) return null;
    const before = new Uint32Array(this.text.length + 1);
    let index = 0, bytes = 0;
    for (const character of this.text) {
      before.fill(bytes, index, index + character.length);
      [index, bytes] = [index + character.length, bytes + Buffer.byteLength(character)];
    }
    before[index] = bytes;
    return before;
  }

  /**
   * @param {number} index
   * @returns {number}
   */
  ofIndex(index) {
    if (this.#bytesBefore === undefined) this.#bytesBefore = this.#countBytes();
    const inside = Math.max(0, Math.min(index, this.text.length));
    return this.#bytesBefore?.[inside] ?? inside;
  }

  /**
   * A place that the text does not have, as a processor may give, becomes the nearest that it has.
   * @param {number | undefined} line
   * @param {number | undefined} column
   * @returns {number}
   */
  ofPosition(line, column) {
    this.#lineStarts ??= [0, ...[...this.text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)].map((end) => end.index + end[0].length)];
    const row = Math.min(Math.max(line || 1, 1), this.#lineStarts.length) - 1;
    const index = this.#lineStarts[row] + Math.max(column || 1, 1) - 1;
    return this.ofIndex(Math.min(index, (this.#lineStarts[row + 1] ?? Infinity) - 1));
  }

  /**
   * A fix of the byte order mark has no place in the text.
   * @param {Rule.Fix | undefined} fix
   */
  #replacement(fix) {
    if (!fix || fix.range[0] < 0 || fix.range[0] > fix.range[1] || fix.text.startsWith("\ufeff")) return null;
    return { range: fix.range.map((index) => this.ofIndex(index)), text: fix.text };
  }

  /** @param {Linter.LintMessage} message */
  describe({ ruleId, severity, fatal, message, line, column, endLine, endColumn, fix, suggestions = [] }) {
    const start = this.ofPosition(line, column), end = endLine ? this.ofPosition(endLine, endColumn) : start;
    return {
      rule: ruleId,
      severity,
      isFatal: Boolean(fatal),
      text: message,
      range: [start, Math.max(start, end)],
      fix: this.#replacement(fix),
      suggestions: suggestions.map((it) => [it.desc, this.#replacement(it.fix)]).filter(([, replacement]) => replacement),
    };
  }
}

module.exports = { Offsets };
