import { asReadonly, borrow, copy, unwrap } from "@constguard/readonly";
import type { DeepReadonly, Mutable } from "@constguard/readonly";
import { expectTypeOf } from "vitest";

export class Store<T> {
  history: T[] = [];
  byName = new Map<string, T>();
  reads: Mutable<number> = 0;
  last: Mutable<T | undefined>;

  constructor(public state: T) {}

  current(): DeepReadonly<T> {
    this.last = this.state;
    this.state = this.last;
    return asReadonly(this.state);
  }
  past(): readonly DeepReadonly<T>[] {
    asReadonly(this.history).pop(); // error 2339
    return asReadonly(this.history);
  }
  named(name: string): DeepReadonly<T> | undefined {
    return asReadonly(this.byName).get(name);
  }
  snapshot(): T {
    return copy(this.state);
  }
  restore(view: DeepReadonly<T>): void {
    this.state = copy(view);
    this.history.push(unwrap(view));
    const draft = copy<T>(view);
    this.byName.set("draft", draft);
  }
  select<R>(selector: (state: DeepReadonly<T>) => R): R {
    return borrow(this.state, selector);
  }
}

export function peek<T>(store: DeepReadonly<Store<T>>): DeepReadonly<T> {
  store.reads++;
  store.history = []; // error 2540
  return store.history.length ? store.history[0] : store.state;
}

export function first<T>(page: DeepReadonly<{ items: T[]; fallback: T }>): DeepReadonly<T> {
  return page.items.at(0) ?? page.fallback;
}

export function idOf<T extends { id: string; tags: string[] }>(item: T): string {
  asReadonly(item).tags.pop(); // error 2339
  return asReadonly(item).id;
}

export function confuse<A, B>(view: DeepReadonly<A>): B {
  return unwrap(view); // error 2322
}

const store = asReadonly(new Store({ tags: ["a"] }));
expectTypeOf(store.current()).toEqualTypeOf<{ readonly tags: readonly string[] }>();
store.state.tags.pop(); // error 2339
store.last?.tags.pop();
peek(store).tags.pop(); // error 2339
const source = unwrap(store);
source satisfies Store<{ tags: string[] }>;

export const roundTrip = <T>(value: T) => copy(copy(asReadonly(asReadonly(value))));
roundTrip({ tags: ["a"] }).tags.pop();
