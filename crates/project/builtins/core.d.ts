// Stands in for TypeScript's declarations where none is installed. A member that is left out is "not known".

declare var NaN: number, Infinity: number;
declare function eval(code: string): any;
declare function parseInt(text: string, radix?: number): number;
declare function parseFloat(text: string): number;
declare function isNaN(value: number): boolean;
declare function isFinite(value: number): boolean;
declare function encodeURI(text: string): string;
declare function decodeURI(text: string): string;
declare function encodeURIComponent(part: string | number | boolean): string;
declare function decodeURIComponent(part: string): string;

// Not ECMAScript, but in every host. Knowing that these return keeps narrowing alive across them.

interface Object {
  constructor: Function;
  hasOwnProperty(key: PropertyKey): boolean;
  isPrototypeOf(other: Object): boolean;
  propertyIsEnumerable(key: PropertyKey): boolean;
  toLocaleString(): string;
  toString(): string;
  valueOf(): Object;
}
interface PropertyDescriptor {
  value?: any; writable?: boolean; enumerable?: boolean; configurable?: boolean;
  get?(): any; set?(value: any): void;
}
interface PropertyDescriptorMap { [key: PropertyKey]: PropertyDescriptor }
interface ObjectConstructor {
  (value?: any): any;
  new (value?: any): Object;
  readonly prototype: Object;
  assign<A extends {}, B>(to: A, from: B): A & B;
  assign<A extends {}, B, C>(to: A, first: B, second: C): A & B & C;
  assign<A extends {}, B, C, D>(to: A, first: B, second: C, third: D): A & B & C & D;
  assign(to: object, ...from: any[]): any;
  create(prototype: object | null, members?: PropertyDescriptorMap & ThisType<any>): any;
  defineProperty<O>(on: O, key: PropertyKey, member: PropertyDescriptor & ThisType<any>): O;
  defineProperties<O>(on: O, members: PropertyDescriptorMap & ThisType<any>): O;
  keys(of: {}): string[];
  values<V>(of: { [key: string]: V } | ArrayLike<V>): V[];
  values(of: {}): any[];
  entries<V>(of: { [key: string]: V } | ArrayLike<V>): [string, V][];
  entries(of: {}): [string, any][];
  fromEntries<V = any>(pairs: Iterable<readonly [PropertyKey, V]>): { [key: string]: V };
  fromEntries(pairs: Iterable<readonly any[]>): any;
  freeze<F extends Function>(value: F): F;
  // The second parameter only keeps the values literal.
  freeze<O extends { [key: string]: L | null | undefined | object }, L extends string | number | bigint | boolean | symbol>(value: O): Readonly<O>;
  freeze<O>(value: O): Readonly<O>;
  seal<O>(value: O): O;
  preventExtensions<O>(value: O): O;
  groupBy<K extends PropertyKey, V>(items: Iterable<V>, keyOf: (item: V, index: number) => K): Partial<Record<K, V[]>>;
  getOwnPropertyDescriptor(of: any, key: PropertyKey): PropertyDescriptor | undefined;
  getOwnPropertyNames(of: any): string[];
  getOwnPropertySymbols(of: any): symbol[];
  getPrototypeOf(of: any): any;
  setPrototypeOf(of: any, prototype: object | null): any;
  hasOwn(on: object, key: PropertyKey): boolean;
  is(a: any, b: any): boolean;
  isFrozen(value: any): boolean;
  isSealed(value: any): boolean;
  isExtensible(value: any): boolean;
}
declare var Object: ObjectConstructor;

interface Function {
  readonly name: string;
  readonly length: number;
  prototype: any;
  apply(receiver: any, args?: any): any;
  call(receiver: any, ...args: any[]): any;
  bind(receiver: any, ...args: any[]): any;
  toString(): string;
}
interface CallableFunction extends Function {
  apply<Self, Args extends any[], Out>(this: (this: Self, ...args: Args) => Out, receiver: Self, args?: Args): Out;
  call<Self, Args extends any[], Out>(this: (this: Self, ...args: Args) => Out, receiver: Self, ...args: Args): Out;
  bind<F>(this: F, receiver: any): OmitThisParameter<F>;
  bind<Bound extends any[], Left extends any[], Out>(this: (...args: [...Bound, ...Left]) => Out, receiver: any, ...args: Bound): (...args: Left) => Out;
  bind<Bound extends any[], Left extends any[], Out>(this: new (...args: [...Bound, ...Left]) => Out, receiver: any, ...args: Bound): new (...args: Left) => Out;
}
interface FunctionConstructor { (...code: string[]): Function; new (...code: string[]): Function; readonly prototype: Function }
declare var Function: FunctionConstructor;
interface IArguments extends Iterable<any> { [index: number]: any; length: number; callee: Function }
interface ImportMeta { url: string }
interface TemplateStringsArray extends ReadonlyArray<string> { readonly raw: readonly string[] }

interface Symbol { readonly description: string | undefined; toString(): string; valueOf(): symbol }
interface SymbolConstructor {
  (description?: string | number): symbol;
  for(key: string): symbol;
  keyFor(symbol: symbol): string | undefined;
  readonly iterator: unique symbol; readonly asyncIterator: unique symbol;
  readonly dispose: unique symbol; readonly asyncDispose: unique symbol;
  readonly hasInstance: unique symbol; readonly species: unique symbol;
  readonly toPrimitive: unique symbol; readonly toStringTag: unique symbol;
}
declare var Symbol: SymbolConstructor;

interface Boolean { valueOf(): boolean }
interface BooleanConstructor { <V>(value?: V): boolean; new (value?: any): Boolean; readonly prototype: Boolean }
declare var Boolean: BooleanConstructor;

interface Number {
  toExponential(digits?: number): string;
  toFixed(digits?: number): string;
  toPrecision(digits?: number): string;
  toLocaleString(locales?: any, options?: object): string;
  toString(radix?: number): string;
  valueOf(): number;
}
interface NumberConstructor
  extends Readonly<Record<"EPSILON" | "NaN" | `${"MAX" | "MIN"}_${"VALUE" | "SAFE_INTEGER"}` | `${"POSITIVE" | "NEGATIVE"}_INFINITY`, number>>,
    Record<"isFinite" | "isInteger" | "isNaN" | "isSafeInteger", (value: unknown) => boolean> {
  (value?: any): number;
  new (value?: any): Number;
  readonly prototype: Number;
  parseFloat(text: string): number;
  parseInt(text: string, radix?: number): number;
}
declare var Number: NumberConstructor;

interface BigInt { toString(radix?: number): string; valueOf(): bigint }
interface BigIntConstructor extends Record<"asIntN" | "asUintN", (bits: number, value: bigint) => bigint> {
  (value: string | number | bigint | boolean): bigint;
  readonly prototype: BigInt;
}
declare var BigInt: BigIntConstructor;

interface String
  extends Record<`trim${"" | "Start" | "End"}` | `to${"Lower" | "Upper"}Case` | "toWellFormed", () => string>,
    Record<"includes" | "startsWith" | "endsWith", (part: string, at?: number) => boolean>,
    Record<"indexOf" | "lastIndexOf", (part: string, from?: number) => number>,
    Record<"slice" | "substring" | "substr", (start?: number, end?: number) => string>,
    Record<"padStart" | "padEnd", (length: number, filler?: string) => string>,
    Record<"replace" | "replaceAll", (pattern: string | RegExp, by: string | ((match: string, ...groups: any[]) => string)) => string> {
  readonly [index: number]: string;
  readonly length: number;
  at(index: number): string | undefined;
  charAt(index: number): string;
  charCodeAt(index: number): number;
  codePointAt(index: number): number | undefined;
  concat(...more: string[]): string;
  localeCompare(other: string, locales?: any, options?: object): number;
  match(pattern: string | RegExp): RegExpMatchArray | null;
  matchAll(pattern: RegExp): IteratorObject<RegExpExecArray, undefined>;
  normalize(form?: string): string;
  repeat(times: number): string;
  search(pattern: string | RegExp): number;
  split(separator: string | RegExp, limit?: number): string[];
  toLocaleLowerCase(locales?: any): string;
  toLocaleUpperCase(locales?: any): string;
  toString(): string;
  valueOf(): string;
  [Symbol.iterator](): IteratorObject<string, undefined>;
}
interface StringConstructor extends Record<"fromCharCode" | "fromCodePoint", (...codes: number[]) => string> {
  (value?: any): string;
  new (value?: any): String;
  readonly prototype: String;
  raw(strings: { raw: readonly string[] }, ...values: any[]): string;
}
declare var String: StringConstructor;

interface RegExpMatchArray extends Array<string> { 0: string; index?: number; input?: string; groups?: Record<string, string> }
interface RegExpExecArray extends Array<string> { 0: string; index: number; input: string; groups?: Record<string, string> }
interface RegExp extends Readonly<Record<"dotAll" | "global" | "ignoreCase" | "multiline" | "sticky" | "unicode", boolean>> {
  readonly flags: string;
  readonly source: string;
  lastIndex: number;
  exec(text: string): RegExpExecArray | null;
  test(text: string): boolean;
}
interface RegExpConstructor {
  (pattern: string | RegExp, flags?: string): RegExp;
  new (pattern: string | RegExp, flags?: string): RegExp;
  readonly prototype: RegExp;
  escape(text: string): string;
}
declare var RegExp: RegExpConstructor;

interface Date
  extends Record<`get${"" | "UTC"}${"FullYear" | "Month" | "Date" | "Day" | "Hours" | "Minutes" | "Seconds" | "Milliseconds"}`, () => number>,
    Record<`set${"" | "UTC"}${"FullYear" | "Month" | "Date" | "Hours" | "Minutes" | "Seconds" | "Milliseconds"}`, (...parts: number[]) => number>,
    Record<`to${"ISO" | "UTC" | "Date" | "Time"}String` | "toJSON", () => string>,
    Record<`toLocale${"Date" | "Time"}String`, (locales?: any, options?: object) => string> {
  getTime(): number;
  getTimezoneOffset(): number;
  setTime(time: number): number;
  toLocaleString(locales?: any, options?: object): string;
  toString(): string;
  valueOf(): number;
}
interface DateConstructor {
  (): string;
  new (when?: number | string | Date, ...parts: number[]): Date;
  readonly prototype: Date;
  UTC(...parts: number[]): number;
  now(): number;
  parse(text: string): number;
}
declare var Date: DateConstructor;

interface ErrorOptions { cause?: unknown }
interface Error { name: string; message: string; stack?: string; cause?: unknown }
interface ErrorConstructor<E = Error> {
  (message?: string, options?: ErrorOptions): E;
  new (message?: string, options?: ErrorOptions): E;
  readonly prototype: E;
}
interface EvalError extends Error {}
interface RangeError extends Error {}
interface ReferenceError extends Error {}
interface SyntaxError extends Error {}
interface TypeError extends Error {}
interface URIError extends Error {}
interface AggregateError extends Error { errors: any[] }
declare var Error: ErrorConstructor, EvalError: ErrorConstructor<EvalError>, RangeError: ErrorConstructor<RangeError>;
declare var ReferenceError: ErrorConstructor<ReferenceError>, SyntaxError: ErrorConstructor<SyntaxError>;
declare var TypeError: ErrorConstructor<TypeError>, URIError: ErrorConstructor<URIError>;
declare var AggregateError: { new (errors: Iterable<any>, message?: string, options?: ErrorOptions): AggregateError };

interface Math
  extends Readonly<Record<"E" | "PI" | "LN2" | "LN10" | "LOG2E" | "LOG10E" | "SQRT2" | "SQRT1_2", number>>,
    Record<`${"" | "a"}${"sin" | "cos" | "tan"}${"" | "h"}` | `log${"" | "2" | "10" | "1p"}` | "exp" | "expm1" | "sqrt" | "cbrt", (x: number) => number>,
    Record<"abs" | "ceil" | "floor" | "round" | "fround" | "trunc" | "sign" | "clz32", (x: number) => number>,
    Record<"atan2" | "imul" | "pow", (x: number, y: number) => number>,
    Record<"min" | "max" | "hypot", (...values: number[]) => number> {
  random(): number;
}
declare var Math: Math;

interface JSON {
  parse(text: string, revive?: (this: any, key: string, value: any) => any): any;
  stringify(value: any, replace?: ((this: any, key: string, value: any) => any) | (string | number)[] | null, indent?: string | number): string;
}
declare var JSON: JSON;

declare namespace Reflect {
  function has(on: object, key: PropertyKey): boolean;
  function ownKeys(of: object): (string | symbol)[];
}
