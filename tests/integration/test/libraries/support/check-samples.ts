import { asReadonly, copy, readonly, ReadonlyError } from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../../../support/thrown.js";
import { codesInWarnMode } from "../../builds/support/warn-mode.js";
import type { Sample, Samples } from "./sample.js";

class Holder {
  constructor(public value) {}
  @readonly run(use) {
    return { result: use(this.value) };
  }
}

/** Its `#private` field makes the call a watched one, with `value` lent as a view. */
class Lender {
  #use;
  constructor(
    public value,
    use,
  ) {
    this.#use = use;
  }
  @readonly run() {
    this.#use(this.value);
  }
}

/** Here the code has the real object, and only the record of it can tell a write. */
class Keeper {
  #use;
  constructor(
    public value,
    use,
  ) {
    this.#use = () => use(value);
    Object.freeze(this);
  }
  @readonly run() {
    this.#use();
  }
}

function resultIn(Class, value, use) {
  let result;
  new Class(value, (given) => void (result = use(given))).run();
  return result;
}

const guards = {
  "a view": (value, use) => use(asReadonly({ value }).value),
  "a @readonly method": (value, use) => new Holder(value).run(use).result,
  "a watched call": (value, use) => resultIn(Lender, value, use),
};

const recorded = (value, use) => resultIn(Keeper, value, use);

function checkReads({ make, reads, copiesDiffer }: Sample) {
  for (const read of reads) {
    // The guard reads first, while nothing is cached.
    for (const [name, guard] of Object.entries({ ...guards, "a record": recorded })) {
      const message = `${read} in ${name}`;
      const value = make();
      const attempt = () => {
        try {
          return guard(value, read);
        } catch (error) {
          return String(error);
        }
      };
      const result = attempt();
      const wanted = read(make());
      expect.soft(result, message).toEqual(wanted);
      expect.soft(read(value), `${message}, then its owner`).toEqual(wanted);
      const codes = codesInWarnMode(() =>
        expect.soft(guard(make(), read), message).toEqual(wanted),
      );
      expect.soft(codes, `${message}, in warn mode`).toEqual([]);
    }
    if (copiesDiffer) continue;
    expect.soft(read(copy(asReadonly([make()]))[0]), `${read} on a copy`).toEqual(read(make()));
  }
}

function checkWrites({ make, writes, state, copiesDiffer, mayKeepWrites }: Sample) {
  const stateOf = (value) => JSON.stringify(state!(value));
  for (const write of writes!) {
    const written = make();
    write(written);
    expect.soft(stateOf(written), `${write} must write`).not.toBe(stateOf(make()));
    for (const [name, guard] of Object.entries(guards)) {
      const message = `${write} in ${name}`;
      const value = make();
      expect.soft(() => guard(value, write), message).toThrow(ReadonlyError);
      expect.soft(stateOf(value), message).toBe(stateOf(make()));
      const codes = codesInWarnMode(() => guard(value, write));
      expect.soft(codes, `${message}, in warn mode`).not.toEqual([]);
      expect.soft(stateOf(value), `${message}, in warn mode`).toBe(stateOf(written));
    }
    const kept = make();
    const error = thrownBy(() => recorded(kept, write));
    expect.soft(error, `${write} in a record`).toBeInstanceOf(ReadonlyError);
    const stays = mayKeepWrites && error.message.includes("What the call changed stays");
    expect
      .soft(stateOf(kept), `${write} as its error says`)
      .toBe(stateOf(stays ? written : make()));
    if (copiesDiffer) continue;
    const original = make();
    const mine = copy(asReadonly(original));
    write(mine);
    expect.soft(stateOf(mine), `${write} on a copy`).toBe(stateOf(written));
    expect.soft(stateOf(original), `${write} on a copy`).toBe(stateOf(make()));
  }
}

export function checkSamples(samples: Samples) {
  describe.each(Object.entries(samples))("%s", (_name, sample) => {
    test("reads as it does with no guard", () => checkReads(sample));
    if (sample.writes) test("refuses writes", () => checkWrites(sample));
  });
}
