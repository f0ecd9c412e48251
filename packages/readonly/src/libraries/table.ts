// The libraries that need no `defineGuard`. None is imported: each is known by its marks.
import type { Key } from "@constguard/core";
import { angular } from "./angular.js";
import { signal } from "./angular-signals.js";
import type { Entry } from "./entry.js";
import { immutable } from "./immutable.js";
import { mobx } from "./mobx.js";
import { mongoose } from "./mongoose.js";
import { mayBeOfReact, react } from "./react.js";
import { rxjs } from "./rxjs.js";
import { bson, luxon, moment, nodeCrypto, zod } from "./values.js";
import { vue } from "./vue.js";

/** The first entry that recognises an object is its entry. */
const classes: readonly Entry[] = [
  moment,
  luxon,
  zod,
  bson,
  nodeCrypto,
  immutable,
  mongoose,
  rxjs,
  vue,
  mobx,
  angular,
].flat();

const entriesByPrototype = new WeakMap<object, Entry | undefined>();

/** The entry for the class of this object. */
export function classEntryOf(instance: object): Entry | undefined {
  const prototype = Reflect.getPrototypeOf(instance);
  if (!prototype) return undefined;
  if (!entriesByPrototype.has(prototype)) {
    // The fields of one plain object or array say nothing about all the others.
    const isPlain = !Reflect.getPrototypeOf(prototype) || Array.isArray(instance);
    const entry = isPlain ? undefined : classes.find(({ recognises }) => recognises(instance));
    entriesByPrototype.set(prototype, entry);
  }
  return entriesByPrototype.get(prototype);
}

/** The entry for an object that has no class. */
export const plainEntryOf = (object: object): Entry | undefined =>
  mayBeOfReact(object) ? react.find(({ recognises }) => recognises(object)) : undefined;

/** The entry for a function that holds data. */
export const functionEntryOf = (fn: object): Entry | undefined =>
  signal.recognises(fn) ? signal : undefined;

/** The writing methods that the proxies of MobX and Mongoose add to an array. */
export const addedArrayWriters: readonly Key[] = [
  ...["replace", "clear", "remove", "spliceWithArray"],
  ...["pull", "addToSet", "set", "nonAtomicPush", "$pop", "$shift"],
];
