// Reads and restores MobX's state without taking part in it. Its production build renames all of
// its own fields, so none is named here.
import { chainOf, isFunction, isObject, lookUp, ownValue, type Key } from "@constguard/core";
import { readInto, type Observer } from "./entry.js";
import { faceOf } from "./face.js";

/** What all copies of MobX in a program share. */
const host = globalThis as {
  __mobxInstanceCount?: number;
  __mobxGlobals?: {
    trackingDerivation: unknown;
    allowStateChanges: boolean;
    allowStateReads: boolean;
  };
};

/** Runs `action` as MobX runs its own: no reaction comes to depend on it, and strict mode is quiet. */
export function untracked<T>(action: () => T): T {
  const state = host.__mobxGlobals;
  if (!state) return action();
  const { trackingDerivation, allowStateChanges, allowStateReads } = state;
  Object.assign(state, {
    trackingDerivation: null,
    allowStateChanges: true,
    allowStateReads: true,
  });
  try {
    return action();
  } finally {
    Object.assign(state, { trackingDerivation, allowStateChanges, allowStateReads });
  }
}

/** MobX marks its actions, which may be bound to the real object. */
export const isAction = (fn: unknown): boolean => isFunction(fn) && "isMobxAction" in fn;

const isAdministrationKey = (key: Key): boolean =>
  typeof key === "symbol" && key.description === "mobx administration";

/** The object in which MobX keeps the state of an observable object or array. */
function administrationOf(object: object): object | undefined {
  if (host.__mobxInstanceCount === undefined) return undefined;
  const key = untracked(() => Object.getOwnPropertySymbols(object)).find(isAdministrationKey);
  const administration = key && ownValue(object, key);
  // A Map or a Set has only a placeholder here.
  const isReal = isObject(administration) && administration.constructor !== Object;
  return isReal ? administration : undefined;
}

/** Whether this accessor stands for a stored value, as opposed to a computed one. */
function isStored(object: object, administration: object, key: Key): boolean {
  if (!lookUp(object, key)?.set) return false;
  const tables = Object.values(administration).filter((field) => field instanceof Map);
  const cells: object[] = tables.flatMap((table) => table.get(key) ?? []);
  return cells.length > 0 && !cells.some((cell) => "isMobXComputedValue" in cell);
}

function holder(object: object): object | undefined {
  const administration = administrationOf(object);
  if (!administration) return undefined;
  const isState = (key: Key): boolean => {
    const own = Reflect.getOwnPropertyDescriptor(object, key);
    if (own && "value" in own) return !isAdministrationKey(key);
    return isStored(object, administration, key);
  };
  // `@observable accessor` stands on the prototype.
  const allKeys = (): Key[] => [...new Set(chainOf(object).flatMap(Reflect.ownKeys))];
  return faceOf(
    object,
    {
      keys: () => untracked(allKeys).filter(isState),
      read: (key) => untracked(() => Reflect.get(object, key)),
      // constguard-ignore no-argument-write -- only putting a change back runs this
      write: (key, value) => untracked(() => Reflect.set(object, key, value)),
      remove: (key) => untracked(() => Reflect.deleteProperty(object, key)),
    },
    isState,
  );
}

/** The data alone. The computed values and actions of a class come back with its prototype. */
function plainForm(object: object): object | undefined {
  const administration = administrationOf(object);
  if (!administration) return undefined;
  const prototype = Reflect.getPrototypeOf(object);
  const isOfClass = (key: Key): boolean => {
    const { get, value } = Reflect.getOwnPropertyDescriptor(object, key)!;
    const isDerived = get ? !isStored(object, administration, key) : isAction(value);
    return isDerived && lookUp(prototype, key) !== undefined;
  };
  const keys = Reflect.ownKeys(object).filter(
    (key) => !isAdministrationKey(key) && !isOfClass(key),
  );
  return readInto(object, keys);
}

export const mobxObserver: Observer = { holder, plainForm };
