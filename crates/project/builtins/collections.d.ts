interface IteratorYieldResult<Item> { done?: false; value: Item }
interface IteratorReturnResult<Last> { done: true; value: Last }
type IteratorResult<Item, Last = any> = IteratorYieldResult<Item> | IteratorReturnResult<Last>;
interface Iterator<Item, Last = any, Sent = any> {
  next(sent?: Sent): IteratorResult<Item, Last>;
  return?(last?: Last): IteratorResult<Item, Last>;
  throw?(error?: any): IteratorResult<Item, Last>;
}
interface Iterable<Item, Last = any, Sent = any> { [Symbol.iterator](): Iterator<Item, Last, Sent> }
interface IterableIterator<Item, Last = any, Sent = any> extends Iterator<Item, Last, Sent> {
  [Symbol.iterator](): IterableIterator<Item, Last, Sent>;
}
interface IteratorObject<Item, Last = unknown, Sent = unknown> extends Iterator<Item, Last, Sent> {
  [Symbol.iterator](): IteratorObject<Item, Last, Sent>;
  toArray(): Item[];
}
interface Generator<Item = unknown, Last = any, Sent = any> extends IteratorObject<Item, Last, Sent> {
  [Symbol.iterator](): Generator<Item, Last, Sent>;
  return(last: Last): IteratorResult<Item, Last>;
  throw(error: any): IteratorResult<Item, Last>;
}
interface ArrayIterator<Item> extends IteratorObject<Item, undefined> {}
interface MapIterator<Item> extends IteratorObject<Item, undefined> {}
interface SetIterator<Item> extends IteratorObject<Item, undefined> {}

interface ArrayLike<Item> { readonly [index: number]: Item; readonly length: number }

interface ReadonlyArray<Item> {
  readonly [index: number]: Item;
  readonly length: number;
  [Symbol.iterator](): ArrayIterator<Item>;
  at(index: number): Item | undefined;
  concat(...more: (Item | readonly Item[])[]): Item[];
  entries(): ArrayIterator<[number, Item]>;
  every<Kept extends Item>(test: (item: Item, index: number, all: Item[]) => item is Kept, receiver?: any): this is Kept[];
  every(test: (item: Item, index: number, all: Item[]) => unknown, receiver?: any): boolean;
  filter<Kept extends Item>(test: (item: Item, index: number, all: Item[]) => item is Kept, receiver?: any): Kept[];
  filter(test: (item: Item, index: number, all: Item[]) => unknown, receiver?: any): Item[];
  find<Kept extends Item>(test: (item: Item, index: number, all: Item[]) => item is Kept, receiver?: any): Kept | undefined;
  find(test: (item: Item, index: number, all: Item[]) => unknown, receiver?: any): Item | undefined;
  findLast<Kept extends Item>(test: (item: Item, index: number, all: Item[]) => item is Kept, receiver?: any): Kept | undefined;
  findLast(test: (item: Item, index: number, all: Item[]) => unknown, receiver?: any): Item | undefined;
  findIndex(test: (item: Item, index: number, all: Item[]) => unknown, receiver?: any): number;
  findLastIndex(test: (item: Item, index: number, all: Item[]) => unknown, receiver?: any): number;
  flatMap<Out>(change: (item: Item, index: number, all: Item[]) => Out | readonly Out[], receiver?: any): Out[];
  forEach(visit: (item: Item, index: number, all: Item[]) => void, receiver?: any): void;
  includes(item: Item, from?: number): boolean;
  indexOf(item: Item, from?: number): number;
  join(separator?: string): string;
  keys(): ArrayIterator<number>;
  lastIndexOf(item: Item, from?: number): number;
  map<Out>(change: (item: Item, index: number, all: Item[]) => Out, receiver?: any): Out[];
  reduce(step: (sum: Item, item: Item, index: number, all: Item[]) => Item): Item;
  reduce(step: (sum: Item, item: Item, index: number, all: Item[]) => Item, start: Item): Item;
  reduce<Sum>(step: (sum: Sum, item: Item, index: number, all: Item[]) => Sum, start: Sum): Sum;
  reduceRight(step: (sum: Item, item: Item, index: number, all: Item[]) => Item): Item;
  reduceRight<Sum>(step: (sum: Sum, item: Item, index: number, all: Item[]) => Sum, start: Sum): Sum;
  slice(start?: number, end?: number): Item[];
  some(test: (item: Item, index: number, all: Item[]) => unknown, receiver?: any): boolean;
  toReversed(): Item[];
  toSorted(compare?: (a: Item, b: Item) => number): Item[];
  toSpliced(start: number, removed?: number, ...added: Item[]): Item[];
  toString(): string;
  values(): ArrayIterator<Item>;
  with(index: number, item: Item): Item[];
}
interface Array<Item> extends ReadonlyArray<Item> {
  [index: number]: Item;
  length: number;
  copyWithin(to: number, start: number, end?: number): this;
  fill(item: Item, start?: number, end?: number): this;
  pop(): Item | undefined;
  push(...items: Item[]): number;
  reverse(): Item[];
  shift(): Item | undefined;
  sort(compare?: (a: Item, b: Item) => number): this;
  splice(start: number, removed?: number, ...added: Item[]): Item[];
  unshift(...items: Item[]): number;
}
interface ArrayConstructor {
  (length?: number): any[];
  <Item>(length: number): Item[];
  <Item>(...items: Item[]): Item[];
  new (length?: number): any[];
  new <Item>(length: number): Item[];
  new <Item>(...items: Item[]): Item[];
  readonly prototype: any[];
  from<Item>(source: Iterable<Item> | ArrayLike<Item>): Item[];
  from<Item, Out>(source: Iterable<Item> | ArrayLike<Item>, change: (item: Item, index: number) => Out, receiver?: any): Out[];
  isArray(value: any): value is any[];
  of<Item>(...items: Item[]): Item[];
}
declare var Array: ArrayConstructor;

interface ReadonlyMap<Key, Value> {
  readonly size: number;
  [Symbol.iterator](): MapIterator<[Key, Value]>;
  entries(): MapIterator<[Key, Value]>;
  forEach(visit: (value: Value, key: Key, all: this) => void, receiver?: any): void;
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  keys(): MapIterator<Key>;
  values(): MapIterator<Value>;
}
interface Map<Key, Value> extends ReadonlyMap<Key, Value> {
  clear(): void;
  delete(key: Key): boolean;
  set(key: Key, value: Value): this;
}
interface MapConstructor {
  new (): Map<any, any>;
  new <Key, Value>(pairs?: Iterable<readonly [Key, Value]> | null): Map<Key, Value>;
  readonly prototype: Map<any, any>;
  groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item, index: number) => Key): Map<Key, Item[]>;
}
declare var Map: MapConstructor;

interface ReadonlySet<Item> {
  readonly size: number;
  [Symbol.iterator](): SetIterator<Item>;
  entries(): SetIterator<[Item, Item]>;
  forEach(visit: (item: Item, same: Item, all: this) => void, receiver?: any): void;
  has(item: Item): boolean;
  keys(): SetIterator<Item>;
  values(): SetIterator<Item>;
}
interface Set<Item> extends ReadonlySet<Item> {
  add(item: Item): this;
  clear(): void;
  delete(item: Item): boolean;
}
interface SetConstructor { new <Item = any>(items?: Iterable<Item> | null): Set<Item>; readonly prototype: Set<any> }
declare var Set: SetConstructor;

type WeakKey = object | symbol;
interface WeakMap<Key extends WeakKey, Value> {
  delete(key: Key): boolean;
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): this;
}
interface WeakSet<Item extends WeakKey> { add(item: Item): this; delete(item: Item): boolean; has(item: Item): boolean }
interface WeakRef<Item extends WeakKey> { deref(): Item | undefined }
declare var WeakMap: { new <Key extends WeakKey = WeakKey, Value = any>(pairs?: Iterable<readonly [Key, Value]> | null): WeakMap<Key, Value> };
declare var WeakSet: { new <Item extends WeakKey = WeakKey>(items?: Iterable<Item> | null): WeakSet<Item> };
declare var WeakRef: { new <Item extends WeakKey>(item: Item): WeakRef<Item> };
