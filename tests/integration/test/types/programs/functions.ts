import { InvariantError } from "@constguard/invariant";
import { deferred, isInitialized, lazy, memoize, reset, type Lazy } from "@constguard/lazy";
import {
  asReadonly,
  borrow,
  configure,
  copy,
  defineGuard,
  ReadonlyError,
  same,
  unwrap,
  withReadonlyArgs,
  type DeepReadonly,
} from "@constguard/readonly";
import { expectTypeOf } from "vitest";

type Cart = { items: string[] };
declare const cart: Cart;

expectTypeOf(asReadonly(1 as const)).toEqualTypeOf<1>();
expectTypeOf(copy(asReadonly(cart))).toEqualTypeOf<Cart>();
expectTypeOf(unwrap(asReadonly(cart))).toEqualTypeOf<Cart>();
expectTypeOf(unwrap(cart)).toEqualTypeOf<Cart>();
expectTypeOf(unwrap(cart as unknown)).toBeUnknown();
const { items } = copy(asReadonly(cart));
items.push("tea");
copy({ ...asReadonly(cart), more: [1] }).more.push(2);
same(cart, asReadonly(cart)) satisfies boolean;

expectTypeOf(borrow(cart, (view) => view.items.length)).toEqualTypeOf<number>();
expectTypeOf(borrow(cart, async (view) => view.items[0])).toEqualTypeOf<Promise<string>>();
borrow(cart, (view) => view.items.pop()); // error 2339
borrow(cart, (view: Cart) => view); // error 2345

const count = withReadonlyArgs((view: DeepReadonly<Cart>, extra = 0) => view.items.length + extra);
count(cart, 1) + count(asReadonly(cart));
count("cart"); // error 2345
withReadonlyArgs(<T>(list: readonly T[]) => list[0])([1]) satisfies number;

declare abstract class Money {
  private constructor();
  format(): string;
  [Symbol.iterator](): Iterator<number>;
}
defineGuard(Money, { readers: ["format", Symbol.iterator] });
defineGuard(TextDecoder, { readers: ["decode"] });
defineGuard(Money, { mutable: ["aPrivateCache"] });
defineGuard(Money, { mutable: true });
defineGuard(Money, { readers: ["format"], mutable: [] });
defineGuard(Money, {}); // error 2345
defineGuard(Money, { readers: ["fromat"] }); // error 2820

configure(configure({ mode: "warn", onViolation: (error) => error.path?.length }));
configure({ mode: "loud" }); // error 2322
declare const error: unknown;
if (error instanceof ReadonlyError) error.code === "frozen"; // error 2367
if (error instanceof InvariantError) {
  expectTypeOf(error.phase).toEqualTypeOf<"construct" | "before" | "after">();
}

export const lazyCart = lazy(() => cart);
expectTypeOf(lazyCart).toEqualTypeOf<Lazy<Cart>>();
lazyCart[Symbol.dispose]();
lazyCart.value = cart; // error 2540
asReadonly(lazyCart).value.items.pop(); // error 2339
expectTypeOf(deferred(() => cart)).toEqualTypeOf<Cart>();
deferred(() => 1); // error 2322

const price = memoize((name: string, size: number) => name.length * size, { key: (name) => name });
expectTypeOf(price).toEqualTypeOf<(name: string, size: number) => number>();
memoize(price, { key: (name: number) => name }); // error 2769
reset(price);
isInitialized(cart, "items") satisfies boolean;
