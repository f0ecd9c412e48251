import * as exported from "@constguard/lazy";
import { expect, test } from "vitest";

const { lazy, memoize } = exported;

const places = {
  "class Target": (decorator) => {
    @decorator
    class Target {}
    return Target;
  },
  field: (decorator) => {
    class Target {
      @decorator member = 1;
    }
    return Target;
  },
  accessor: (decorator) => {
    class Target {
      @decorator accessor member = 1;
    }
    return Target;
  },
  setter: (decorator) => {
    class Target {
      @decorator set member(_) {}
    }
    return Target;
  },
  getter: (decorator) => {
    class Target {
      @decorator get member() {
        return 1;
      }
    }
    return Target;
  },
  method: (decorator) => {
    class Target {
      @decorator static member() {}
    }
    return Target;
  },
};

const allBut = (place) => Object.entries(places).filter(([name]) => name !== place);

test.each(allBut("getter"))("@lazy is refused on the %s", (place, define) => {
  const message = RegExp(`^@lazy cannot go on the ${place}( \\S*member)?\\. Put it on a getter`);
  expect(() => define(lazy)).toThrow(message);
  expect(() => define(lazy())).toThrow(message);
});

test.each(allBut("method"))("@memoize is refused on the %s", (place, define) => {
  const message = RegExp(`^@memoize cannot go on the ${place}( \\S*member)?\\. Put it on a method`);
  expect(() => define(memoize)).toThrow(message);
  expect(() => define(memoize())).toThrow(message);
});

test("a generator, which its first caller would use up, is refused", () => {
  expect(() => memoize(async function* () {})).toThrow("Return an array.");
  expect(() => {
    class Target {
      @memoize *items() {}
    }
    return Target;
  }).toThrow(/@memoize cannot go on the method \S*items\. .* Return an array\./);
});

test("bad options are refused", () => {
  expect(() => lazy({ depends: () => [] })).toThrow('@lazy has no option "depends"');
  expect(() => lazy({ dependsOn: ["a"] })).toThrow('"dependsOn" of @lazy must be a function');
  expect(() => memoize({ ttl: 5 })).toThrow('has no option "ttl"');
  expect(() => memoize(String, { key: "id" })).toThrow('"key" of memoize must be a function');
  expect(() => memoize(String, String)).toThrow("takes an object with the options: key, max");
  for (const max of [0, -1, 1.5, NaN, "2", null]) {
    expect(() => memoize({ max })).toThrow("must be a whole number from 1");
  }
  expect(memoize(String, { max: Infinity })(1)).toBe("1");
});

test("a missing function is refused, not taken for a decorator with no options", () => {
  expect(() => memoize(undefined, { max: 1 })).toThrow("memoize() needs a function.");
});

test("the package exports only its contract", () => {
  const names = ["LazyCycleError", "deferred", "isInitialized", "lazy", "memoize", "reset"];
  expect(Object.keys(exported).sort()).toEqual(names);
});
