// Every ordered pair of decorators, in every place. A pair is refused when the class is defined, or
// each of the two does what it does alone.
import { invariant, InvariantError } from "@constguard/invariant";
import { lazy, memoize } from "@constguard/lazy";
import {
  asReadonly,
  guarded,
  isReadonly,
  mutable,
  nonmutating,
  readonly,
  readonlyArgs,
  ReadonlyError,
  same,
} from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { takeWarnings } from "../../support/warnings.js";

const decorators = {
  readonly,
  shallow: readonly({ deep: false }),
  reassign: readonly({ reassign: true }),
  mutable,
  nonmutating,
  args: nonmutating({ args: true }),
  guarded,
  strict: guarded({ strict: true }),
  readonlyArgs,
  lazy,
  dependsOn: lazy({ dependsOn: (self) => [self.items] }),
  memoize,
  invariant: invariant((self) => self.size >= 0),
};

const onFields = ["readonly", "shallow", "reassign", "mutable"];
const constness = [...onFields, "nonmutating", "args"];
const refuses = (action) => expect(action).toThrow(ReadonlyError);

/** What the method or getter does. A test sets it. */
let body;

const define = {
  class(outer, inner) {
    @outer
    @inner
    class Target {
      @readonly accessor id;
      size;
      constructor(size = 0, ids = [1]) {
        for (const id of ids) this.id = id;
        this.size = size;
      }
      read() {
        return this.size;
      }
    }
    return Target;
  },
  field(outer, inner) {
    @guarded
    class Target {
      @outer @inner member = [];
    }
    return () => new Target();
  },
  "static field"(outer, inner) {
    class Target {
      @outer @inner static member = [];
    }
    return () => Target;
  },
  accessor(outer, inner) {
    class Target {
      @outer @inner accessor member = [];
    }
    return () => new Target();
  },
  method(outer, inner) {
    class Target {
      items = [];
      @outer @inner member(argument) {
        return body(this, argument);
      }
    }
    return () => new Target();
  },
  "#private method"(outer, inner) {
    class Target {
      items = [];
      #secret = 1;
      @outer @inner member(argument) {
        return this.#secret && body(this, argument);
      }
    }
    return () => new Target();
  },
  "static method"(outer, inner) {
    class Target {
      static items = [];
      @outer @inner static member(argument) {
        return body(this, argument);
      }
    }
    return () => class extends Target {};
  },
  getter(outer, inner) {
    class Target {
      items = [];
      @outer @inner get member() {
        return body(this);
      }
    }
    return () => new Target();
  },
  "#private getter"(outer, inner) {
    class Target {
      items = [];
      #secret = 1;
      @outer @inner get member() {
        return this.#secret && body(this);
      }
    }
    return () => new Target();
  },
  "static getter"(outer, inner) {
    class Target {
      static items = [];
      @outer @inner static get member() {
        return body(this);
      }
    }
    return () => class extends Target {};
  },
  setter(outer, inner) {
    class Target {
      @outer @inner set member(_) {}
    }
    return Target;
  },
};

function runsOnce(make, use) {
  let runs = 0;
  body = () => [++runs];
  const owner = make();
  expect(same(use(asReadonly(owner)), use(owner))).toBe(true);
  expect([use(owner), use(make())]).toEqual([[1], [2]]);
}

function leavesItAsItWas(make, use) {
  for (body of [(self) => self.items.push(1), (self) => (self.items = null)]) {
    const owner = make();
    refuses(() => use(owner));
    refuses(() => use(asReadonly(owner)));
    expect(owner.items).toEqual([]);
  }
}

function cannotWrite(make, use) {
  leavesItAsItWas(make, use);
  body = (self) => self.items;
  expect(isReadonly(use(make()))).toBe(true);
}

function isCompared(make, use) {
  leavesItAsItWas(make, use);
  const owner = make();
  body = (self) => self === owner && self.items;
  // A class has no view.
  expect(isReadonly(use(asReadonly(owner)))).toBe(typeof owner === "object");
  expect(use(owner)).toBe(owner.items);
}

function freeOnlyInConstructor(Target) {
  expect(new Target(0, [1, 2]).id).toBe(2);
  refuses(() => (new Target().id = 3));
}

const [call, get] = [(it) => it.member(1), (it) => it.member];

/** What each decorator promises in each place. A place that does not list it refuses it. */
const promises = {
  class: {
    readonly: (Target) => refuses(() => new Target().size++),
    mutable: (Target) => expect(++asReadonly(new Target()).size).toBe(1),
    guarded: freeOnlyInConstructor,
    strict(Target, partner) {
      freeOnlyInConstructor(Target);
      if (partner !== "mutable") refuses(() => asReadonly(new Target()).read());
    },
    invariant(Target) {
      expect(new Target(1).size).toBe(1);
      expect(() => new Target(-1)).toThrow(InvariantError);
    },
  },
  method: {
    readonly: (make) => cannotWrite(make, call),
    mutable(make) {
      body = (self) => (self.items = [1]);
      const owner = make();
      call(asReadonly(owner));
      expect(owner.items).toEqual([1]);
    },
    nonmutating: (make) => isCompared(make, call),
    args(make) {
      isCompared(make, call);
      body = (_, list) => list.push(1);
      refuses(() => make().member([]));
    },
    readonlyArgs(make) {
      body = (_, list) => list.push(1);
      refuses(() => make().member([]));
    },
    memoize(make) {
      runsOnce(make, call);
      body = async () => ({});
      const view = asReadonly(make());
      expect(call(view) === call(view)).toBe(true);
    },
  },
  getter: {
    readonly: (make) => cannotWrite(make, get),
    nonmutating: (make) => isCompared(make, get),
    lazy: (make) => runsOnce(make, get),
    dependsOn(make, partner) {
      runsOnce(make, get);
      const owner = make();
      const first = owner.member;
      owner.items = [];
      // A plain @lazy on either side keeps the first value.
      expect(same(owner.member, first)).toBe(partner === "lazy");
    },
  },
  setter: {},
};

function promisesIn(place) {
  // Any two decorators of a field would each say what may change, so no pair of them is allowed.
  if (/field|accessor/.test(place)) return Object.fromEntries(onFields.map((name) => [name, 1]));
  return promises[place.split(" ").at(-1)];
}

const names = Object.keys(decorators);
const pairs = names.flatMap((outer) => names.map((inner) => [outer, inner]));

describe.each(Object.keys(define))("on a %s", (place) => {
  const promised = promisesIn(place);
  const build = ([outer, inner]) => define[place](decorators[outer], decorators[inner]);
  const fits = (pair) => pair.every((name) => name in promised);
  const clashes = (pair) => pair.every((name) => constness.includes(name));

  test("a pair with a misplaced decorator, or a contradiction, is refused", async () => {
    for (const pair of pairs.filter((it) => !fits(it) || clashes(it))) {
      const problem = fits(pair) ? / is both .* Keep one\./ : /^@\w+.* cannot go on /;
      expect(() => build(pair), pair.join(" over ")).toThrow(problem);
    }
    // A refused class never gets its @guarded, so one set-up may warn about its field.
    await takeWarnings();
  });

  for (const [outer, inner] of pairs.filter((it) => fits(it) && !clashes(it))) {
    test(`${outer} over ${inner} works`, () => {
      promised[outer](build([outer, inner]), inner);
      promised[inner](build([outer, inner]), outer);
    });
  }
});
