import { asReadonly, type DeepReadonly, type DeepWritable } from "@constguard/readonly";
import { expectTypeOf } from "vitest";

type Point = { x: number };
type Seen = { readonly x: number };
declare function viewOf<T>(): DeepReadonly<T>;

// Primitives, brands and functions are left alone.
type UserId = string & { readonly brand: unique symbol };
type Cents = number & { unit: "cents" };
enum Colour {
  Red,
  Green,
}
type Leaf = UserId | Cents | Colour | 1n | symbol | boolean | null | undefined;
expectTypeOf<DeepReadonly<Leaf>>().toEqualTypeOf<Leaf>();
expectTypeOf<DeepReadonly<{ id: UserId }>>().toEqualTypeOf<{ readonly id: UserId }>();
expectTypeOf<DeepReadonly<<T>(value: T) => T[]>>().toEqualTypeOf<<T>(value: T) => T[]>();
expectTypeOf<DeepReadonly<typeof Map>>().toEqualTypeOf<typeof Map>();
expectTypeOf<DeepReadonly<unknown>>().toBeUnknown();
expectTypeOf<DeepReadonly<any>>().toBeAny();
expectTypeOf<DeepReadonly<never>>().toBeNever();
viewOf<{ id: UserId }>().id satisfies Cents; // error 1360

// Objects
expectTypeOf<DeepReadonly<{ a: { b?: Point } }>>().toEqualTypeOf<{
  readonly a: { readonly b?: Seen };
}>();
expectTypeOf<DeepReadonly<Record<string, Point>>>().toEqualTypeOf<{
  readonly [key: string]: Seen;
}>();
expectTypeOf<DeepReadonly<{ a: unknown; b: any }>>().toEqualTypeOf<{
  readonly a: unknown;
  readonly b: any;
}>();
viewOf<{ a: Point }>().a.x = 1; // error 2540
viewOf<Point & { y: number }>().y = 1; // error 2540
delete viewOf<{ a?: number }>().a; // error 2704
viewOf<Record<string, Point>>().key = { x: 1 }; // error 2542

// Arrays and tuples
expectTypeOf<DeepReadonly<Point[][]>>().toEqualTypeOf<readonly (readonly Seen[])[]>();
expectTypeOf<DeepReadonly<readonly Point[]>>().toEqualTypeOf<readonly Seen[]>();
expectTypeOf<DeepReadonly<[]>>().toEqualTypeOf<readonly []>();
expectTypeOf<DeepReadonly<[1, Point]>>().toEqualTypeOf<readonly [1, Seen]>();
expectTypeOf<DeepReadonly<[1, 2, 3, 4, Point]>>().toEqualTypeOf<readonly [1, 2, 3, 4, Seen]>();
expectTypeOf<DeepReadonly<[1, Point?]>>().toEqualTypeOf<readonly [1, Seen?]>();
expectTypeOf<DeepReadonly<[Point?, ...1[]]>>().toEqualTypeOf<readonly [Seen?, ...1[]]>();
expectTypeOf<DeepReadonly<[1, ...Point[]]>>().toEqualTypeOf<readonly [1, ...Seen[]]>();
expectTypeOf<DeepReadonly<[1, 2, ...Point[]]>>().toEqualTypeOf<readonly [1, 2, ...Seen[]]>();
expectTypeOf<DeepReadonly<[...Point[], 1]>>().toEqualTypeOf<readonly [...Seen[], 1]>();
expectTypeOf<DeepReadonly<[1, ...Point[], 2]>>().toEqualTypeOf<readonly [1, ...Seen[], 2]>();
viewOf<Point[]>().push({ x: 1 }); // error 2339
viewOf<Point[]>()[0] = { x: 1 }; // error 2542
viewOf<[Point]>()[0].x = 1; // error 2540
viewOf<Point[]>().filter(Boolean).push({ x: 1 });
viewOf<Point[]>().filter(Boolean)[0].x = 1; // error 2540

// A union keeps its members apart, and can be narrowed.
type Shape = { kind: "dot"; at: Point } | { kind: "path"; points: Point[] };
const shape = viewOf<Shape | null>();
if (shape?.kind === "path") expectTypeOf(shape.points).toEqualTypeOf<readonly Seen[]>();
expectTypeOf<DeepReadonly<Point | Point[] | 1>>().toEqualTypeOf<Seen | readonly Seen[] | 1>();

// Recursive types
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
type Sum = number | ["+", Sum, Sum];
type Markup = string | [string, ...Markup[]];
type Trie = Map<string, Trie>;
type Chain = { next?: Chain; owner: DeepReadonly<Chain>; at: Point };
declare const json: Json, sum: Sum, markup: Markup;
asReadonly(json) satisfies DeepReadonly<Json>;
json satisfies DeepReadonly<Json>;
markup satisfies DeepReadonly<Markup>;
asReadonly(markup) satisfies Markup; // error 1360
const total = (it: DeepReadonly<Sum>): number =>
  typeof it === "number" ? it : total(it[1]) + total(it[2]);
total(sum);
total(asReadonly(sum));
viewOf<Trie>().get("a")!.get("b")!.clear(); // error 2339
viewOf<Chain>().next!.owner.next!.at.x = 1; // error 2540

// A second view changes nothing, and DeepWritable undoes the first.
type All = { a: [1, ...Point[]]; b?: Set<Point[]>; c: Map<UserId, Shape>; d: Promise<Point> };
expectTypeOf<DeepReadonly<DeepReadonly<All>>>().toEqualTypeOf<DeepReadonly<All>>();
expectTypeOf<DeepWritable<DeepReadonly<All>>>().toEqualTypeOf<All>();
declare function writable<T>(): DeepWritable<DeepReadonly<T>>;
writable<Json>() satisfies Json;
writable<Sum>() satisfies Sum;
writable<Markup>() satisfies Markup;
writable<Trie>() satisfies Trie;

// deep: false
const shallow = asReadonly({ list: [1], byId: new Map<1, Point>() }, { deep: false });
shallow.list.push(2);
shallow.list = []; // error 2540
asReadonly(shallow.list, { deep: false }).push(2); // error 2339
asReadonly(shallow.byId, { deep: false }).get(1)!.x = 2;
asReadonly(shallow.byId, { deep: false }).clear(); // error 2339
asReadonly(new Date(), { deep: false }).setTime(1); // error 2684
asReadonly(shallow, { deep: true }).list.push(2); // error 2339
asReadonly(shallow, { deeep: true }); // error 2769
