// The terms in which the table describes a library.
import { lookUp, type Exemption, type Key } from "@constguard/core";
import type { Shell } from "../built-ins/copy-shells.js";
import { nameOf } from "../model/route.js";
import type { Library, MethodUse } from "../model/view.js";

/** One type of a library, with its subclasses. */
export interface Entry extends Library {
  /** Asked once for each class, of the first instance that is met. */
  readonly recognises: (instance: object) => boolean;
  /** As in `defineGuard`. A copy shares these fields, which are the library's own affair. */
  readonly mutable?: Exemption;
  /** The object whose own properties are the state of an instance, if that is another one. */
  readonly holder?: (instance: never) => object;
  /** Its library notes each write, or passes it on, in a way that to put the write back would miss. */
  readonly keepsBooks?: boolean;
  /** How to copy an instance, if not property by property. */
  readonly shell?: Shell | "uncopyable";
  /** Plain data to copy in place of an instance. */
  readonly plainForm?: (instance: never) => object | undefined;
}

/** A library's proxies and hosts, which may be of any class and so are known one by one. */
export interface Observer {
  readonly holder: (object: object) => object | undefined;
  readonly plainForm: (object: object) => object | undefined;
}

/** Recognises the objects that have all of these members. A minifier leaves such names alone. */
export const having =
  (...keys: Key[]) =>
  (object: object): boolean =>
    keys.every((key) => lookUp(object, key) !== undefined);

/** Looks a method up in groups of names, each separated by white space. */
export function byName(
  ...groups: (readonly [names: string, use: MethodUse])[]
): (key: Key) => MethodUse | undefined {
  const uses = new Map<string, MethodUse>();
  for (const [names, use] of groups) {
    for (const name of names.split(/\s+/)) uses.set(name, use);
  }
  return (key) => uses.get(nameOf(key));
}

/** A new object of the same class, with what a read of each of these own keys gives. */
export function readInto(object: object, keys: readonly Key[]): object {
  const target: object = Array.isArray(object) ? Array<unknown>(object.length) : {};
  for (const key of keys) {
    if (Object.hasOwn(target, key)) continue;
    const { enumerable } = Reflect.getOwnPropertyDescriptor(object, key)!;
    Reflect.defineProperty(target, key, { value: Reflect.get(object, key), enumerable });
  }
  return Object.setPrototypeOf(target, Reflect.getPrototypeOf(object)) as object;
}
