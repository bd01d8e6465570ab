interface ArrayBuffer { readonly byteLength: number; slice(start?: number, end?: number): ArrayBuffer }
interface SharedArrayBuffer { readonly byteLength: number; readonly growable: boolean; slice(start?: number, end?: number): SharedArrayBuffer }
type ArrayBufferLike = ArrayBuffer | SharedArrayBuffer;
interface ArrayBufferView<Store = ArrayBufferLike> { readonly buffer: Store; readonly byteLength: number; readonly byteOffset: number }
declare var ArrayBuffer: { new (bytes?: number, options?: object): ArrayBuffer; isView(value: any): value is ArrayBufferView };

interface DataView<Store = ArrayBufferLike>
  extends ArrayBufferView<Store>,
    Record<`get${`${"Int" | "Uint"}${8 | 16 | 32}` | `Float${32 | 64}`}`, (at: number, littleEndian?: boolean) => number>,
    Record<`set${`${"Int" | "Uint"}${8 | 16 | 32}` | `Float${32 | 64}`}`, (at: number, value: number, littleEndian?: boolean) => void> {}
declare var DataView: { new (buffer: ArrayBufferLike, start?: number, length?: number): DataView };

// What all typed arrays share. The tag keeps them apart.
declare namespace __jslint {
  interface TypedArray<Tag, Item, Store, Copy> extends ArrayBufferView<Store> {
    [index: number]: Item;
    readonly length: number;
    readonly BYTES_PER_ELEMENT: number;
    readonly [Symbol.toStringTag]: Tag;
    [Symbol.iterator](): ArrayIterator<Item>;
    at(index: number): Item | undefined;
    fill(item: Item, start?: number, end?: number): this;
    set(items: ArrayLike<Item>, start?: number): void;
    slice(start?: number, end?: number): Copy;
    valueOf(): this;
    subarray(start?: number, end?: number): this;
    toString(): string;
  }
  interface TypedArrayConstructor<Instance> {
    new (source?: number | Iterable<any> | ArrayLike<any> | ArrayBufferLike, start?: number, length?: number): Instance;
    readonly BYTES_PER_ELEMENT: number;
    readonly prototype: Instance;
    from<Item>(source: Iterable<Item> | ArrayLike<Item>, change?: (item: Item, index: number) => any): Instance;
  }
}
interface Int8Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"Int8Array", number, Store, Int8Array<ArrayBuffer>> {}
declare var Int8Array: __jslint.TypedArrayConstructor<Int8Array<ArrayBuffer>>;
interface Uint8Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"Uint8Array", number, Store, Uint8Array<ArrayBuffer>> {}
declare var Uint8Array: __jslint.TypedArrayConstructor<Uint8Array<ArrayBuffer>>;
interface Uint8ClampedArray<Store = ArrayBufferLike> extends __jslint.TypedArray<"Uint8ClampedArray", number, Store, Uint8ClampedArray<ArrayBuffer>> {}
declare var Uint8ClampedArray: __jslint.TypedArrayConstructor<Uint8ClampedArray<ArrayBuffer>>;
interface Int16Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"Int16Array", number, Store, Int16Array<ArrayBuffer>> {}
declare var Int16Array: __jslint.TypedArrayConstructor<Int16Array<ArrayBuffer>>;
interface Uint16Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"Uint16Array", number, Store, Uint16Array<ArrayBuffer>> {}
declare var Uint16Array: __jslint.TypedArrayConstructor<Uint16Array<ArrayBuffer>>;
interface Int32Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"Int32Array", number, Store, Int32Array<ArrayBuffer>> {}
declare var Int32Array: __jslint.TypedArrayConstructor<Int32Array<ArrayBuffer>>;
interface Uint32Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"Uint32Array", number, Store, Uint32Array<ArrayBuffer>> {}
declare var Uint32Array: __jslint.TypedArrayConstructor<Uint32Array<ArrayBuffer>>;
interface Float32Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"Float32Array", number, Store, Float32Array<ArrayBuffer>> {}
declare var Float32Array: __jslint.TypedArrayConstructor<Float32Array<ArrayBuffer>>;
interface Float64Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"Float64Array", number, Store, Float64Array<ArrayBuffer>> {}
declare var Float64Array: __jslint.TypedArrayConstructor<Float64Array<ArrayBuffer>>;
interface BigInt64Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"BigInt64Array", bigint, Store, BigInt64Array<ArrayBuffer>> {}
declare var BigInt64Array: __jslint.TypedArrayConstructor<BigInt64Array<ArrayBuffer>>;
interface BigUint64Array<Store = ArrayBufferLike> extends __jslint.TypedArray<"BigUint64Array", bigint, Store, BigUint64Array<ArrayBuffer>> {}
declare var BigUint64Array: __jslint.TypedArrayConstructor<BigUint64Array<ArrayBuffer>>;
