interface PromiseLike<Value> {
  then<Next = Value, Rescued = never>(
    done?: ((value: Value) => Next | PromiseLike<Next>) | null,
    failed?: ((error: any) => Rescued | PromiseLike<Rescued>) | null,
  ): PromiseLike<Next | Rescued>;
}
interface Promise<Value> {
  then<Next = Value, Rescued = never>(
    done?: ((value: Value) => Next | PromiseLike<Next>) | null,
    failed?: ((error: any) => Rescued | PromiseLike<Rescued>) | null,
  ): Promise<Next | Rescued>;
  catch<Rescued = never>(failed?: ((error: any) => Rescued | PromiseLike<Rescued>) | null): Promise<Value | Rescued>;
  finally(always?: (() => void) | null): Promise<Value>;
}
type Awaited<Value> = Value extends PromiseLike<infer Inner> ? Awaited<Inner> : Value;

interface PromiseFulfilledResult<Value> { status: "fulfilled"; value: Value }
interface PromiseRejectedResult { status: "rejected"; reason: any }
type PromiseSettledResult<Value> = PromiseFulfilledResult<Value> | PromiseRejectedResult;
interface PromiseWithResolvers<Value> {
  promise: Promise<Value>;
  resolve: (value: Value | PromiseLike<Value>) => void;
  reject: (error?: any) => void;
}
interface PromiseConstructor extends Record<"race" | "any", <Item>(items: Iterable<Item>) => Promise<Awaited<Item>>> {
  new <Value>(start: (resolve: (value: Value | PromiseLike<Value>) => void, reject: (error?: any) => void) => void): Promise<Value>;
  readonly prototype: Promise<any>;
  // `| []` makes a literal a tuple.
  all<Items extends readonly unknown[] | []>(items: Items): Promise<{ -readonly [At in keyof Items]: Awaited<Items[At]> }>;
  all<Item>(items: Iterable<Item>): Promise<Awaited<Item>[]>;
  allSettled<Items extends readonly unknown[] | []>(items: Items): Promise<{ -readonly [At in keyof Items]: PromiseSettledResult<Awaited<Items[At]>> }>;
  allSettled<Item>(items: Iterable<Item>): Promise<PromiseSettledResult<Awaited<Item>>[]>;
  reject<Value = never>(error?: any): Promise<Value>;
  resolve(): Promise<void>;
  resolve<Value>(value: Value | PromiseLike<Value>): Promise<Awaited<Value>>;
  withResolvers<Value>(): PromiseWithResolvers<Value>;
}
declare var Promise: PromiseConstructor;

interface AsyncIterator<Item, Last = any, Sent = any> {
  next(sent?: Sent): Promise<IteratorResult<Item, Last>>;
  return?(last?: Last | PromiseLike<Last>): Promise<IteratorResult<Item, Last>>;
  throw?(error?: any): Promise<IteratorResult<Item, Last>>;
}
interface AsyncIterable<Item, Last = any, Sent = any> { [Symbol.asyncIterator](): AsyncIterator<Item, Last, Sent> }
interface AsyncIterableIterator<Item, Last = any, Sent = any> extends AsyncIterator<Item, Last, Sent> {
  [Symbol.asyncIterator](): AsyncIterableIterator<Item, Last, Sent>;
}
interface AsyncGenerator<Item = unknown, Last = any, Sent = any> extends AsyncIterator<Item, Last, Sent> {
  [Symbol.asyncIterator](): AsyncGenerator<Item, Last, Sent>;
  return(last: Last | PromiseLike<Last>): Promise<IteratorResult<Item, Last>>;
  throw(error: any): Promise<IteratorResult<Item, Last>>;
}

interface Disposable { [Symbol.dispose](): void }
interface AsyncDisposable { [Symbol.asyncDispose](): PromiseLike<void> }
