// On Node, lodash fills the clone of a Map or a Set only if `util.types` knows the original, and
// that knows no proxy. The clone would be empty, with no error. So while lodash clones a view, the
// view offers its contents as one more property, and the clone fills itself when that is assigned.
import { lookUp, settings, type Class, type Key } from "@constguard/core";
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

/** A file at the top of an installed lodash, lodash-es, or a package such as lodash.clonedeep. */
const LODASH_FILE = /[\\/]node_modules[\\/]lodash(-es|\.[a-z]+)?[\\/][\w.]+\.js(\?[^:]*)?:\d/;

/** A bundler may add a number to a function's name. */
const FUNCTION_NAME = /^\s*at ([a-zA-Z]+)\$?\d* \(/;

/** Whether lodash called `trap`. In a bundle, only the name of its function is left to go by. */
function isCalledByLodash(trap: object, functionName: string): boolean {
  const frame = callerOf(trap);
  return LODASH_FILE.test(frame) || FUNCTION_NAME.exec(frame)?.[1] === functionName;
}

/**
 * To learn an object's built-in type, lodash blanks its `Symbol.toStringTag` and then restores it.
 * It catches a refusal, so only warn mode needs to know. Most tags cannot be written at all.
 */
export function isTagProbe(source: object, key: Key, trap: object): boolean {
  if (key !== Symbol.toStringTag || settings.mode !== "warn") return false;
  const { writable = false, set } = lookUp(source, key) ?? { writable: true };
  return (!writable && !set && !Object.hasOwn(source, key)) || isCalledByLodash(trap, "getRawTag");
}

/** @mutates clone */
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
function cloneMaker(view: View, type: Class): (...args: unknown[]) => object {
  return function (...args): object {
    const clone = new type(...args);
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
  if (isFillable && isCalledByLodash(view.get, "isArrayLike")) offerContents(view, clone);
}

/** lodash reads `constructor` to make the clone, and `length` just before it lists the keys. */
function cloneableTrap(view: View, usual: GetTrap): GetTrap {
  return (standIn, key, receiver) => {
    const value = usual.call(view, standIn, key, receiver);
    const isCloning = key === "constructor" && isCalledByLodash(view.get, "initCloneByTag");
    if (isCloning) return cloneMaker(view, value as Class);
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
