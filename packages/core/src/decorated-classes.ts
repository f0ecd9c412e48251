import { chainOf, type Class } from "./objects.js";
import { shared } from "./shared.js";

/** One `new`, as the outermost decorated class saw it. */
export interface Construction {
  readonly instance: object;
  /** The outermost decorated class. Its constructor has just ended. */
  readonly decorated: Class;
  /** Prototypes of undecorated subclasses, whose constructors have yet to end. */
  readonly unfinished: readonly object[];
}

/** May return an object for `new` to give instead of the instance. */
export type ConstructionHook = (construction: Construction) => object | void;

/** By the prototype of the subclass that stands in for each decorated class. */
export const hooksOf: WeakMap<object, ConstructionHook[]> = shared("hooks", new WeakMap());

/** The hooks of a class and of its ancestors, the oldest first. */
export const hooksFor = (prototype: object): ConstructionHook[] =>
  chainOf(prototype)
    .reverse()
    .flatMap((level) => hooksOf.get(level) ?? []);

/** The prototype of each `new.target` whose decorated constructor is running. */
export const underConstruction: object[] = shared("underConstruction", []);

/** Whether a decorated constructor is running for an object of this one's class. */
export const isClassUnderConstruction = (instance: object): boolean =>
  underConstruction.length > 0 && underConstruction.includes(Object.getPrototypeOf(instance));

/** The prototype of the class as the user wrote it. */
export const declaredPrototype = (prototype: object): object =>
  hooksOf.has(prototype) ? Object.getPrototypeOf(prototype) : prototype;
