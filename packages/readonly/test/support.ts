import { asReadonly, configure, ReadonlyError } from "@constguard/readonly";
import { inspect } from "node:util";
import { expect } from "vitest";

/** A view, typed so that a test can try to write to it. */
export const viewOf = (value: unknown, options?: { deep?: boolean }): any =>
  asReadonly(value, options);

export const stateOf = (value: unknown) =>
  inspect(value, { depth: 12, showHidden: true, getters: true }) + Object.isExtensible(value);

/** The ReadonlyError that `action` throws. Fails the test if there is none. */
export function refusal(action: () => unknown): ReadonlyError {
  let caught;
  try {
    action();
  } catch (error) {
    caught = error;
  }
  expect(caught).toBeInstanceOf(ReadonlyError);
  return caught as ReadonlyError;
}

/** Checks that `write` changes a bare object, and that through a view it is refused instead. */
export async function expectRefused(
  make: () => any,
  write: (value: any) => unknown,
  probe: (source: any) => unknown = stateOf,
) {
  const bare = make();
  const untouched = probe(bare);
  await write(bare);
  expect(probe(bare), "the write must change a bare object").not.toEqual(untouched);

  const source = make();
  const before = probe(source);
  await expect((async () => void (await write(viewOf(source))))()).rejects.toThrow(ReadonlyError);
  expect(probe(source)).toEqual(before);
}

/** Checks that `read` gives the same on a view as on a bare object. */
export async function expectSameRead(make: () => any, read: (value: any, source: any) => unknown) {
  const [bare, source] = [make(), make()];
  const wanted = await read(bare, bare);
  expect(await read(viewOf(source), source)).toEqual(wanted);
}

/** Runs `action` in warn mode, and returns what was reported. */
export function violationsOf(action: () => unknown): ReadonlyError[] {
  const reported: ReadonlyError[] = [];
  const previous = configure({ mode: "warn", onViolation: (it) => reported.push(it as never) });
  try {
    action();
  } finally {
    configure(previous);
  }
  return reported;
}

export type Row = [name: string, action: (value: any, source?: any) => unknown];
