import type { Issue } from "./issue";
import type { ErrorTree } from "./tree";

type KeyOf<Union> = Union extends unknown ? keyof Union : never;
type ValueOf<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never;
type Listed = readonly unknown[] | ReadonlySet<unknown>;
type Fielded<Value> = Exclude<Extract<Value, object>, Listed | Date | Blob | ReadonlyMap<unknown, unknown>>;
type Mapped<Value> = Value extends ReadonlyMap<unknown, infer Item> ? Item : never;
type ItemOf<Value> = Value extends Listed ? (Value extends Iterable<infer Item> ? Item : never) : Mapped<Value>;

type Properties<Value, Leaf> = unknown extends Value
  ? Record<string, ErrorTree<Leaf>>
  : [Mapped<Value>] extends [never]
    ? FieldTrees<Fielded<Value>, Leaf>
    : Record<string, ErrorTreeOf<Mapped<Value>, Leaf>>;

type FieldTrees<Fields, Leaf> =
  string extends KeyOf<Fields>
    ? Record<string, ErrorTreeOf<ValueOf<Fields, string>, Leaf>>
    : { readonly [Key in KeyOf<Fields>]?: ErrorTreeOf<ValueOf<Fields, Key>, Leaf> };

/** The error tree of a value of a known shape: its keys complete, and a misspelt one does not compile. */
export interface ErrorTreeOf<Value, Leaf = Issue> {
  readonly errors: readonly Leaf[];
  readonly properties?: Properties<Value, Leaf>;
  readonly items?: Record<number, unknown extends Value ? ErrorTree<Leaf> : ErrorTreeOf<ItemOf<Value>, Leaf>>;
}
