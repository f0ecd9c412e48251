// Options and stacking. placements.test.ts has each decorator in each place.
import { invariant } from "@constguard/invariant";
import { lazy, memoize } from "@constguard/lazy";
import { guarded, mutable, readonly, readonlyArgs } from "@constguard/readonly";
import type { DeepReadonly, Mutable } from "@constguard/readonly";
import { expectTypeOf } from "vitest";

@readonly
@guarded({ strict: true })
@invariant((shelf: Shelf<unknown>) => shelf.items.length < 9, "it holds eight")
@invariant<Shelf<unknown>>((shelf) => shelf.width > 0)
export class Shelf<T> {
  @readonly({ deep: false }) items: T[] = [];
  @readonly({ reassign: true }) accessor width = 1;
  @readonly private readonly labels?: string[];
  @mutable protected hits: Mutable<number> = 0;

  @readonly @lazy get first(): T {
    return this.items[0];
  }
  @lazy({ dependsOn: (shelf: Shelf<T>) => [shelf.width] }) get area(): number {
    return this.width ** 2;
  }
  @readonly @readonlyArgs(0) @memoize({ max: 2 }) with<U>(other: U): [T, U] {
    return [this.first, other];
  }
  @memoize({ key: (from: number) => from }) slice(from: number, to?: number): T[] {
    return this.items.slice(from, to);
  }
  @memoize({ key: (a: number, b: string) => a + b }) async find(a: number, b: string) {
    return a + b;
  }
  @readonly equals(other: DeepReadonly<Shelf<T>>): boolean {
    return other.width === this.width;
  }
}
expectTypeOf(new Shelf<string>().with(1)).toEqualTypeOf<[string, number]>();

@invariant((view: DeepReadonly<Crate>) => view.items.length > 0)
export class Crate {
  items = [1];
}

@invariant((crate: Crate) => crate.items.length > 0) // error 1238
export class NoCrate {}

@invariant((crate: Crate) => crate.items) // error 2345
@guarded({ strict: "yes" }) // error 2769
export class Mistakes extends Crate {
  @readonly({ shallow: true }) a = 1; // error 2769
  @mutable({ deep: false }) b = 1; // error 1240
  @readonlyArgs("0") c() {} // error 2345
  @memoize({ max: "9" }) d() {} // error 1241
  @lazy({ dependsOn: (shelf: Shelf<1>) => [shelf.width] }) // error 1241
  get f() {
    return 1;
  }
}
