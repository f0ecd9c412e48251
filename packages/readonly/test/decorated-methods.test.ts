import {
  guarded,
  isReadonly,
  mutable,
  readonly,
  readonlyArgs,
  ReadonlyError,
} from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";

class Board {
  static boards: Board[] = [];
  tiles = [{ n: 1 }];
  clear() {
    this.tiles = [];
  }
  @readonly first() {
    return this.tiles[0];
  }
  @readonly() get all() {
    return this.tiles;
  }
  set all(tiles) {
    this.tiles = tiles;
  }
  @readonly viaWriter() {
    this.clear();
  }
  @readonly async later() {
    await null;
    this.clear();
  }
  @readonly *steps() {
    yield 1;
    this.clear();
  }
  @readonly static create(register: boolean) {
    if (register) this.boards.pop();
    return new this();
  }
  @mutable grow() {
    this.tiles.push({ n: 2 });
    return this.tiles;
  }
  @readonlyArgs every(...args: unknown[]) {
    return [this, ...args].map(isReadonly);
  }
  @readonlyArgs() called(...args: unknown[]) {
    return args.map(isReadonly);
  }
  @readonlyArgs(0, 2) some(...args: unknown[]) {
    return args.map(isReadonly);
  }
}

describe("@readonly methods and getters", () => {
  test("have a view as `this`, even for the owner", async () => {
    const board = new Board();
    expect([board.first(), board.all].map(isReadonly)).toEqual([true, true]);
    expect(refusal(() => board.viaWriter()).path).toBe("Board.tiles");
    refusal(() => [...board.steps()]);
    await expect(board.later()).rejects.toThrow(ReadonlyError);
    expect(board.tiles).toEqual([{ n: 1 }]);
  });

  test("leave the setter of a getter free for the owner", () => {
    const board = new Board();
    board.all = [];
    board.all = [{ n: 3 }];
    expect(board.all).toEqual([{ n: 3 }]);
  });

  test("guard the class in a static method", () => {
    expect(Board.create(false)).toBeInstanceOf(Board);
    expect(refusal(() => Board.create(true)).path).toBe("Board.boards");
  });

  test("upgrade a shallow view", () => {
    expect(isReadonly(viewOf(new Board(), { deep: false }).first())).toBe(true);
  });
});

test("a @mutable method runs on the real object, and guards its result for a view", () => {
  const board = new Board();
  expect([viewOf(board).grow(), board.grow()].map(isReadonly)).toEqual([true, false]);
  expect(board.tiles.length).toBe(3);
});

test("@readonlyArgs guards all arguments, or the listed ones", () => {
  const board = new Board();
  expect(board.every({}, [], 1)).toEqual([false, true, true, false]);
  expect(board.called({})).toEqual([true]);
  expect(board.some({}, {}, {})).toEqual([true, false, true]);
});

describe("a decorator in the wrong place, or with a bad option, throws at definition", () => {
  const [ro, mut, guard, args] = [readonly, mutable, guarded, readonlyArgs] as any[];

  test.each<[() => unknown, RegExp]>([
    [
      () => {
        class A {
          @ro set x(_: number) {}
        }
        return A;
      },
      /@readonly cannot go on the setter .*x\. Put it on the getter/,
    ],
    [
      () => {
        class A {
          @ro({ deep: false }) run() {}
        }
        return A;
      },
      /the method .*run\. Its options are for fields/,
    ],
    [
      () => {
        @ro({ reassign: true })
        class A {}
        return A;
      },
      /the class A\. Its options/,
    ],
    [
      () => {
        class A {
          @mut get x() {
            return 1;
          }
        }
        return A;
      },
      /@mutable cannot go on the getter .*x\./,
    ],
    [
      () => {
        class A {
          @guard x = 1;
        }
        return A;
      },
      /@guarded cannot go on the field .*x\. Put it on the class/,
    ],
    [
      () => {
        class A {
          @guard accessor x = 1;
        }
        return A;
      },
      /@guarded cannot go on the accessor/,
    ],
    [
      () => {
        class A {
          @args x = 1;
        }
        return A;
      },
      /@readonlyArgs cannot go on the field/,
    ],
    [
      () => {
        @args
        class A {}
        return A;
      },
      /@readonlyArgs cannot go on the class A/,
    ],
    [
      () => {
        class A {
          @ro @mut x = 1;
        }
        return A;
      },
      /x is both @mutable and @readonly/,
    ],
    [
      () => {
        @mut
        @ro
        class A {}
        return A;
      },
      /A is both @readonly and @mutable/,
    ],
    [() => ro({ depp: false }), /no option "depp".*deep, reassign/],
    [() => ro({ deep: "no" }), /"deep" of @readonly must be true or false/],
    [() => ro({ deep: false, reassign: true }), /guards nothing/],
    [() => mut({ deep: true }), /@mutable has no option "deep"/],
    [() => guard(true), /@guarded takes an object with the options: strict/],
    [() => args(-1), /positions from 0/],
    [() => args("a"), /positions from 0/],
  ])("%#", (define, message) => expect(define).toThrow(message));
});
