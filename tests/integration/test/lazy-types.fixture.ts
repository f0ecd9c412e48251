// Compiled, and never run, by lazy-types.once.test.ts.
import { invariant } from "@constguard/invariant";
import { deferred, isInitialized, lazy, memoize, reset, type Lazy } from "@constguard/lazy";
import { asReadonly } from "@constguard/readonly";
import { expectTypeOf } from "vitest";

const list = lazy(() => [1]);
expectTypeOf(list).toEqualTypeOf<Lazy<number[]>>();
expectTypeOf(list).toExtend<Disposable>();
expectTypeOf(asReadonly(list).value).toEqualTypeOf<readonly number[]>();
expectTypeOf(deferred(() => new Date())).toEqualTypeOf<Date>();

const wrap = memoize(<T>(value: T) => [value]);
expectTypeOf(wrap(1)).toEqualTypeOf<number[]>();
memoize((id: number, _: string) => id, { key: (id) => id.toFixed(), max: 2 });
reset(wrap);

// @ts-expect-error The value is read-only.
list.value = [];
// @ts-expect-error A stand-in is an object.
deferred(() => 1);
// @ts-expect-error The key takes the function's arguments.
memoize((id: number) => id, { key: (id: string) => id });

const byId = { key: (user: { id: number }) => user.id };

@invariant((self) => self.size >= 0)
@invariant((self: Shelf) => self.size < 10, "not full")
export class Shelf {
  size = 0;
  private secret = 1;

  @lazy get bare(): string {
    return "";
  }
  @lazy() static get called(): string {
    return "";
  }
  @lazy private get hidden(): number {
    return this.secret;
  }
  @lazy({ dependsOn: (self) => [self.size.toFixed(), self.secret] }) get inferred(): number {
    return this.hidden;
  }
  @lazy({ dependsOn: (self: Shelf) => [self.size] }) get annotated(): number {
    return 1;
  }
  @lazy({ dependsOn: (self) => [self.called] }) static get ofClass(): number {
    return 1;
  }

  @memoize first<T>(items: T[]): T | undefined {
    return items[0];
  }
  @memoize() static async load(id: number): Promise<number> {
    return id;
  }
  @memoize({ max: 2 }) bounded(id: number, word?: string): string {
    return `${id}${word}`;
  }
  @memoize({ key: (id) => id.toFixed() }) inferredKey(id: number, word: string): string {
    return id + word;
  }
  @memoize({ key: (id: number) => id }) annotatedKey(id: number, word: string): string {
    return id + word;
  }
  @memoize({ key: (a, b) => a + b.trim(), max: 2 }) both(id: number, word: string): string {
    return id + word;
  }

  @memoize({ key: (id) => id }) private static generic<T>(id: string, fallback?: T): T | undefined {
    return fallback;
  }
  @memoize(byId) sharedOptions(user: { id: number; name: string }, word: string): string {
    return user.name + word;
  }

  // @ts-expect-error A field is no getter.
  @lazy field = 1;
  // @ts-expect-error Nor is it a method.
  @memoize other = 1;
  // @ts-expect-error The class has no such member.
  @lazy({ dependsOn: (self) => [self.missing] }) get wrong(): number {
    return 1;
  }
  // @ts-expect-error The key takes the method's arguments.
  @memoize({ key: (id: string) => id }) wrongKey(id: number): number {
    return id;
  }
}

reset(new Shelf(), "hidden");
expectTypeOf(isInitialized(Shelf, "called")).toEqualTypeOf<boolean>();

@invariant((self) => self.items.length > 0)
export abstract class Stack<T> {
  items: T[] = [];
  protected constructor() {}
}

// @ts-expect-error The class has no such member.
@invariant((self) => self.missing > 0)
export class Empty {}

// @ts-expect-error A check cannot be async.
invariant(async () => true);
