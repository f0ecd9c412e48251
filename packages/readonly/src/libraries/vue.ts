import { isObject, ownValue } from "@constguard/core";
import { having, readInto, type Entry, type Observer } from "./entry.js";
import { faceOf, NO_STATE } from "./face.js";

interface Marked {
  readonly __v_raw?: unknown;
  readonly __v_isReactive?: unknown;
}

/** The object behind a reactive proxy. Vue does not track a read of these marks. */
export function rawOf(object: Marked): object | undefined {
  try {
    const raw = object.__v_raw;
    if (!isObject(raw) || typeof object.__v_isReactive !== "boolean") return undefined;
    return rawOf(raw) ?? raw;
  } catch {
    // Another library's proxy may reject keys that it does not know.
    return undefined;
  }
}

/** Reads through the proxy, which tracks the reads and unwraps refs. */
function plainForm(object: object): object | undefined {
  if (!rawOf(object)) return undefined;
  const prototype = Reflect.getPrototypeOf(object);
  if (object instanceof Map) return Object.setPrototypeOf(new Map(object), prototype) as object;
  if (object instanceof Set) return Object.setPrototypeOf(new Set(object), prototype) as object;
  return readInto(object, Reflect.ownKeys(object));
}

/** Whether this is a reactive proxy, or a `toRef` of one. Vue would not see its state put back. */
export function isReactive(object: object): boolean {
  if (rawOf(object)) return true;
  const target = ownValue(object, "__v_isRef") === true && ownValue(object, "_object");
  return isObject(target) && rawOf(target) !== undefined;
}

export const vueObserver: Observer = { holder: rawOf, plainForm };

interface Ref {
  value: unknown;
  /** Of `ref` and `shallowRef`. */
  readonly _rawValue?: unknown;
  /** The same, as a reactive proxy if the ref is deep. */
  readonly _value?: unknown;
  /** Of `toRef`. */
  readonly _object?: object;
}

function holder(ref: Ref): object {
  if (!Object.hasOwn(ref, "_rawValue")) {
    return ref._object ? (rawOf(ref._object) ?? ref._object) : NO_STATE;
  }
  return faceOf(ref, {
    keys: () => ["value"],
    read: () => ref._value,
    // constguard-ignore no-argument-write -- only putting a change back runs this
    write: (_key, value) => Reflect.set(ref, "value", value),
  });
}

export const vue: Entry[] = [
  {
    // Each kind of ref, `computed` included. Its getter links it to the running effect.
    recognises: having("__v_isRef"),
    hasRealGetters: true,
    holder,
    plainForm: (ref: Ref) =>
      Object.defineProperty({ value: ref.value }, "__v_isRef", { value: true }),
  },
];
