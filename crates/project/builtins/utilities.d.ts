type PropertyKey = string | number | symbol;
type Record<Keys extends PropertyKey, Value> = { [Key in Keys]: Value };
type Partial<Whole> = { [Key in keyof Whole]?: Whole[Key] };
type Required<Whole> = { [Key in keyof Whole]-?: Whole[Key] };
type Readonly<Whole> = { readonly [Key in keyof Whole]: Whole[Key] };
type Pick<Whole, Kept extends keyof Whole> = { [Key in Kept]: Whole[Key] };
type Omit<Whole, Dropped extends PropertyKey> = Pick<Whole, Exclude<keyof Whole, Dropped>>;

type Exclude<Union, Dropped> = Union extends Dropped ? never : Union;
type Extract<Union, Kept> = Union extends Kept ? Union : never;
type NonNullable<Value> = Value & {};

type Parameters<Callee> = Callee extends (...args: infer Args) => any ? Args : never;
type ReturnType<Callee> = Callee extends (...args: any) => infer Out ? Out : any;
type ConstructorParameters<Class> = Class extends abstract new (...args: infer Args) => any ? Args : never;
type InstanceType<Class> = Class extends abstract new (...args: any) => infer Instance ? Instance : any;
type ThisParameterType<Callee> = Callee extends (this: infer Self, ...args: never) => any ? Self : unknown;
type OmitThisParameter<Callee> =
  unknown extends ThisParameterType<Callee> ? Callee : Callee extends (...args: infer Args) => infer Out ? (...args: Args) => Out : Callee;
interface ThisType<Self> {}

type Uppercase<Text extends string> = intrinsic;
type Lowercase<Text extends string> = intrinsic;
type Capitalize<Text extends string> = intrinsic;
type Uncapitalize<Text extends string> = intrinsic;
type NoInfer<Value> = intrinsic;
