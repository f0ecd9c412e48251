import type { Key } from "@constguard/core";

/** State that a library keeps behind its own functions. */
export interface State {
  keys(): Key[];
  read(key: Key): unknown;
  /** Left out where no change is ever put back. */
  write?(key: Key, value: unknown): void;
  remove?(key: Key): void;
}

const faces = new WeakMap<object, object>();

function newFace(state: State, has: (key: Key) => boolean): object {
  const loose = { writable: true, enumerable: true, configurable: true };
  return new Proxy(Object.create(null) as object, {
    ownKeys: () => state.keys(),
    get: (_target, key) => (has(key) ? state.read(key) : undefined),
    getOwnPropertyDescriptor: (_target, key) =>
      has(key) ? { ...loose, value: state.read(key) } : undefined,
    defineProperty(_target, key, { value }) {
      state.write?.(key, value);
      return state.write !== undefined;
    },
    deleteProperty(_target, key) {
      state.remove?.(key);
      return true;
    },
  });
}

/** An object that shows the state of `owner` as properties, for a snapshot to record and put back. */
export function faceOf(
  owner: object,
  state: State,
  has = (key: Key): boolean => state.keys().includes(key),
): object {
  if (!faces.has(owner)) faces.set(owner, newFace(state, has));
  return faces.get(owner)!;
}

/** The holder of an object whose state is all derived from that of others. */
export const NO_STATE: object = Object.freeze({});
