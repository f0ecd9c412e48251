import { invariant } from "@constguard/invariant";
import { lazy, memoize } from "@constguard/lazy";
import { guarded, isReadonly, mutable, readonly, readonlyArgs } from "@constguard/readonly";
import { expect, test, vi } from "vitest";

const always = invariant(() => true);

function define(onMethod, first, second) {
  const body = vi.fn(isReadonly);
  @always
  class Target {
    @onMethod run(@first @second list, other) {
      return [body(list), isReadonly(other)];
    }
  }
  return { target: new Target(), body };
}

test.each(Object.entries({ readonly, mutable, readonlyArgs, memoize }))(
  "a @readonly parameter works in a @%s method",
  (name, decorator) => {
    const { target, body } = define(decorator, readonly, readonly);
    const args = [[], []];
    target.run(...args);
    expect(target.run(...args)).toEqual([true, name === "readonlyArgs"]);
    expect(body).toHaveBeenCalledTimes(name === "memoize" ? 1 : 2);
  },
);

test.each(Object.entries({ mutable, guarded, readonlyArgs, lazy, memoize, invariant: always }))(
  "@%s is refused beside @readonly on a parameter",
  (name, decorator) => {
    const message = `@${name} cannot go on a parameter of Target.run`;
    expect(() => define(readonly, decorator, readonly)).toThrow(message);
    expect(() => define(readonly, readonly, decorator)).toThrow(message);
  },
);
