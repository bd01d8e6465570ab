// What browsers, Node, Deno, Bun and edge runtimes all provide.
export {};

// Differs between runtimes, so it is not known.
type Varies = intrinsic;

type Bytes = ArrayBuffer | ArrayBufferView;
type Listener = ((event: Varies) => void) | { handleEvent(event: Varies): void } | null;
type Class<Instance, Args extends unknown[] = []> = { new (...args: Args): Instance; readonly prototype: Instance };
type Sealed<Instance> = Class<Instance, Varies>;
type Timer = <Args extends unknown[]>(run: (...args: Args) => void, milliseconds?: number, ...args: Args) => Varies;
type Print = (...values: any[]) => void;

interface Pairs<Value> {
  append(name: string, value: Value): void;
  set(name: string, value: Value): void;
  get(name: string): Value | null;
  has(name: string): boolean;
  delete(name: string): void;
  forEach(visit: (value: Value, name: string, all: this) => void, self?: any): void;
  keys(): IterableIterator<string>;
  values(): IterableIterator<Value>;
  entries(): IterableIterator<[string, Value]>;
  [Symbol.iterator](): IterableIterator<[string, Value]>;
}
interface Content {
  arrayBuffer(): Promise<ArrayBuffer>;
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  text(): Promise<string>;
}
interface Message extends Content {
  readonly body: ReadableStream<Uint8Array> | null;
  readonly bodyUsed: boolean;
  readonly headers: Headers;
  readonly url: string;
  blob(): Promise<Blob>;
  formData(): Promise<FormData>;
  json(): Promise<Varies>;
}
interface Lock {
  readonly closed: Promise<void>;
  releaseLock(): void;
}
interface Pipe<In, Out> {
  readonly writable: WritableStream<In>;
  readonly readable: ReadableStream<Out>;
}

declare global {
  interface Console extends Record<"log" | "info" | "warn" | "error" | "debug" | "trace" | "dir" | "table" | "assert", Print>,
    Record<"group" | "groupCollapsed" | "groupEnd" | "time" | "timeLog" | "timeEnd" | "count" | "countReset" | "clear", Print> {}
  var console: Console;

  var setTimeout: Timer, setInterval: Timer;
  function clearTimeout(timer?: Varies): void;
  function clearInterval(timer?: Varies): void;
  function queueMicrotask(run: () => void): void;
  function structuredClone<Value>(value: Value, options?: Varies): Value;
  function atob(base64: string): string;
  function btoa(binary: string): string;

  function fetch(target: string | URL | Request, options?: Varies): Promise<Response>;
  interface Headers extends Pairs<string> { getSetCookie(): string[] }
  var Headers: Class<Headers, [entries?: Varies]>;
  interface FormData extends Pairs<Varies> { getAll(name: string): Varies[] }
  var FormData: Class<FormData, Varies>;
  interface Request extends Message {
    readonly method: string;
    readonly referrer: string;
    readonly integrity: string;
    readonly keepalive: boolean;
    readonly signal: AbortSignal;
    readonly cache: Varies;
    readonly credentials: Varies;
    readonly destination: Varies;
    readonly mode: Varies;
    readonly redirect: Varies;
    readonly referrerPolicy: Varies;
    clone(): Request;
  }
  var Request: Class<Request, [target: string | URL | Request, options?: Varies]>;
  interface Response extends Message {
    readonly ok: boolean;
    readonly redirected: boolean;
    readonly status: number;
    readonly statusText: string;
    readonly type: Varies;
    clone(): Response;
  }
  var Response: Class<Response, [body?: Varies, options?: Varies]> & {
    error(): Response;
    json(value: any, options?: Varies): Response;
    redirect(target: string | URL, status?: number): Response;
  };
  interface Blob extends Content {
    readonly size: number;
    readonly type: string;
    slice(start?: number, end?: number, type?: string): Blob;
    stream(): ReadableStream<Uint8Array<ArrayBuffer>>;
  }
  var Blob: Class<Blob, [parts?: Varies, options?: Varies]>;
  interface File extends Blob { readonly name: string; readonly lastModified: number; readonly webkitRelativePath: Varies }
  var File: Class<File, [parts: Varies, name: string, options?: Varies]>;

  interface URL extends Record<"href" | "protocol" | "username" | "password" | "host" | "hostname" | "port" | "pathname" | "search" | "hash", string> {
    readonly origin: string;
    readonly searchParams: URLSearchParams;
    toString(): string;
    toJSON(): string;
  }
  var URL: Class<URL, [url: string | URL, base?: string | URL]> & {
    canParse(url: string | URL, base?: string | URL): boolean;
    parse(url: string | URL, base?: string | URL): URL | null;
    createObjectURL(source: Varies): string;
    revokeObjectURL(url: string): void;
  };
  interface URLSearchParams extends Pairs<string> {
    readonly size: number;
    getAll(name: string): string[];
    sort(): void;
    toString(): string;
  }
  var URLSearchParams: Class<URLSearchParams, [query?: Varies]>;

  interface ReadableStream<Chunk = any> {
    readonly locked: boolean;
    cancel(reason?: any): Promise<void>;
    getReader(): ReadableStreamDefaultReader<Chunk>;
    getReader(options: Varies): Varies;
    pipeThrough<Out>(through: Pipe<Chunk, Out>, options?: Varies): ReadableStream<Out>;
    pipeTo(sink: WritableStream<Chunk>, options?: Varies): Promise<void>;
    tee(): [ReadableStream<Chunk>, ReadableStream<Chunk>];
    values(options?: Varies): AsyncIterableIterator<Chunk>;
    [Symbol.asyncIterator](): AsyncIterableIterator<Chunk>;
  }
  var ReadableStream: { new <Chunk = Varies>(source?: Varies, strategy?: Varies): ReadableStream<Chunk>; readonly prototype: ReadableStream };
  interface ReadableStreamDefaultReader<Chunk = any> extends Lock {
    read(): Promise<{ done: false; value: Chunk } | { done: true; value: Chunk | undefined }>;
    cancel(reason?: any): Promise<void>;
  }
  interface WritableStream<Chunk = any> {
    readonly locked: boolean;
    abort(reason?: any): Promise<void>;
    close(): Promise<void>;
    getWriter(): WritableStreamDefaultWriter<Chunk>;
  }
  var WritableStream: { new <Chunk = Varies>(sink?: Varies, strategy?: Varies): WritableStream<Chunk>; readonly prototype: WritableStream };
  interface WritableStreamDefaultWriter<Chunk = any> extends Lock {
    readonly ready: Promise<void>;
    readonly desiredSize: number | null;
    write(chunk?: Chunk): Promise<void>;
    abort(reason?: any): Promise<void>;
    close(): Promise<void>;
  }
  interface TransformStream<In = any, Out = any> extends Pipe<In, Out> {}
  var TransformStream: { new <In = Varies, Out = Varies>(transformer?: Varies, ...strategies: Varies[]): TransformStream<In, Out>; readonly prototype: TransformStream };

  interface Event {
    readonly type: string;
    readonly target: EventTarget | null;
    readonly currentTarget: EventTarget | null;
    readonly timeStamp: number;
    readonly eventPhase: number;
    readonly bubbles: boolean;
    readonly cancelable: boolean;
    readonly composed: boolean;
    readonly defaultPrevented: boolean;
    readonly isTrusted: boolean;
    composedPath(): EventTarget[];
    preventDefault(): void;
    stopPropagation(): void;
    stopImmediatePropagation(): void;
  }
  var Event: Class<Event, [type: string, options?: Varies]>;
  interface CustomEvent<Detail = any> extends Event { readonly detail: Detail }
  var CustomEvent: { new <Detail = Varies>(type: string, options?: Varies): CustomEvent<Detail>; readonly prototype: CustomEvent };
  interface EventTarget {
    addEventListener(type: string, listener: Listener, options?: Varies): void;
    removeEventListener(type: string, listener: Listener, options?: Varies): void;
    dispatchEvent(event: Event): boolean;
  }
  var EventTarget: Class<EventTarget>;
  interface AbortSignal extends EventTarget {
    readonly aborted: boolean;
    readonly reason: any;
    onabort: ((event: Event) => any) | null;
    throwIfAborted(): void;
  }
  var AbortSignal: Sealed<AbortSignal> & {
    abort(reason?: any): AbortSignal;
    any(signals: Iterable<AbortSignal>): AbortSignal;
    timeout(milliseconds: number): AbortSignal;
  };
  interface AbortController { readonly signal: AbortSignal; abort(reason?: any): void }
  var AbortController: Class<AbortController>;
  interface DOMException extends Error { readonly code: number }
  var DOMException: Class<DOMException, [message?: string, name?: Varies]>;

  interface TextEncoder {
    readonly encoding: string;
    encode(text?: string): Uint8Array<ArrayBuffer>;
    encodeInto(text: string, into: Uint8Array): { read: number; written: number };
  }
  var TextEncoder: Class<TextEncoder>;
  interface TextDecoder {
    readonly encoding: string;
    readonly fatal: boolean;
    readonly ignoreBOM: boolean;
    decode(bytes?: Varies, options?: Varies): string;
  }
  var TextDecoder: Class<TextDecoder, [label?: string, options?: Varies]>;

  interface SubtleCrypto
    extends Record<"digest" | "encrypt" | "decrypt" | "sign" | "deriveBits" | "wrapKey", (...args: Varies[]) => Promise<ArrayBuffer>>,
      Record<"generateKey" | "importKey" | "exportKey" | "deriveKey" | "unwrapKey", (...args: Varies[]) => Promise<Varies>> {
    verify(algorithm: Varies, key: Varies, signature: Bytes, data: Bytes): Promise<boolean>;
  }
  interface Crypto {
    readonly subtle: SubtleCrypto;
    getRandomValues<Filled>(array: Filled): Filled;
    randomUUID(): string;
  }
  var crypto: Crypto;
}
