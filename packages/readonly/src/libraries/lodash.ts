// On Node, lodash fills the clone of a Map or a Set only if `util.types` knows the original, and
// that knows no proxy. The clone would be empty, with no error. So while lodash clones a view, the
// view offers its contents as one more property, and the clone fills itself when that is assigned.
import type { Class } from "@constguard/core";
import { map, set } from "../built-ins/collections.js";
import type { BuiltIn, GetTrap, View } from "../model/view.js";
import { holderOf } from "./holders.js";

const CONTENTS = Symbol("contents");
const clones = new WeakMap<View, { size?: number }>();

/** The parts of `Error` that V8 and JavaScriptCore add. */
const host = Error as {
  stackTraceLimit?: number;
  captureStackTrace?: (error: Error, entry: object) => void;
};

/** The frame that called `trap`, whatever limit the program has set on stacks. */
function callerOf(trap: object): string {
  const limit = host.stackTraceLimit;
  const isLimited = typeof limit === "number";
  if (isLimited) Reflect.set(host, "stackTraceLimit", 1);
  const probe = new Error();
  host.captureStackTrace?.(probe, trap);
  if (isLimited) Reflect.set(host, "stackTraceLimit", limit);
  return String(probe.stack).split("\n")[1] ?? "";
}

/** A folder or a file of lodash, or else one of its two functions that read these keys. */
const LODASH_FRAME = /[\\/]lodash[\w.-]*[\\/]|initCloneByTag|isArrayLike/;

const isReadByLodash = (view: View): boolean => LODASH_FRAME.test(callerOf(view.get));

function offerContents(view: View, clone: object): void {
  const { read, write } = view.plan.builtIn!.contents!;
  const { get, ownKeys, getOwnPropertyDescriptor } = view;
  const withdraw = (): unknown => Object.assign(view, { get, ownKeys, getOwnPropertyDescriptor });
  Object.defineProperty(clone, CONTENTS, {
    configurable: true,
    set(contents: unknown[]) {
      Reflect.deleteProperty(clone, CONTENTS);
      write!(clone, contents);
    },
  });
  view.ownKeys = (standIn) => [...ownKeys.call(view, standIn), CONTENTS];
  view.getOwnPropertyDescriptor = (standIn, key) =>
    key === CONTENTS
      ? { enumerable: true, configurable: true }
      : getOwnPropertyDescriptor.call(view, standIn, key);
  view.get = (standIn, key, receiver) => {
    if (key !== CONTENTS) return get.call(view, standIn, key, receiver);
    withdraw();
    return read(holderOf(view.source)).map((part) => view.guard(part));
  };
  void Promise.resolve().then(withdraw);
}

/** A constructor that remembers the clone which it makes for this view. */
function cloneMaker(view: View, type: Class): () => object {
  return function (): object {
    const clone = new type();
    clones.set(view, clone);
    // lodash drops the clone of an object that it has met before.
    void Promise.resolve().then(() => clones.delete(view));
    return clone;
  };
}

function fillClone(view: View, standIn: object): void {
  const clone = clones.get(view);
  if (!clone) return;
  clones.delete(view);
  const isFillable = !clone.size && Object.isExtensible(standIn);
  if (isFillable && isReadByLodash(view)) offerContents(view, clone);
}

/** lodash reads `constructor` to make the clone, and `length` just before it lists the keys. */
function cloneableTrap(view: View, usual: GetTrap): GetTrap {
  return (standIn, key, receiver) => {
    const value = usual.call(view, standIn, key, receiver);
    if (key === "constructor" && isReadByLodash(view)) return cloneMaker(view, value as Class);
    if (key === "length") fillClone(view, standIn as object);
    return value;
  };
}

/** The trap of this built-in's views, with what lodash needs to clone a Map or a Set. */
export function withLodashTrap(builtIn: BuiltIn): BuiltIn["trap"] {
  const { trap } = builtIn;
  if (builtIn !== map && builtIn !== set) return trap;
  return trap ? (view, usual) => trap(view, cloneableTrap(view, usual)) : cloneableTrap;
}
