import {
  addRule,
  chainOf,
  classNameOf,
  declaredPrototype,
  isClass,
  isFunction,
  lookUp,
  ownRules,
  ruleBook,
  shared,
  wrapping,
  type Fn,
  type Key,
  type Member,
} from "@constguard/core";
import { checked } from "./checked-call.js";
import { topOf } from "./checks.js";

/** Tells a copy of the package that instruments a prototype only once to leave it alone. */
const instrumented = shared("instrumented", new WeakSet<object>());

/** Functions that are to stay as they are: our checked forms, and those that cannot be replaced. */
const settled = shared("settledMembers", new WeakSet<object>());

// Looking at a broken object must not throw.
const unchecked: Key[] = ["constructor", Symbol.for("nodejs.util.inspect.custom")];

const nameOf = (key: Key): string => (typeof key === "string" ? key : `[${key.description}]`);

/** The setter or the method that a descriptor holds. */
function callableIn({ set, value }: PropertyDescriptor): Fn | undefined {
  if (set) return set as Fn;
  return isFunction(value) && (settled.has(value) || !isClass(value)) ? value : undefined;
}

/** @mutates prototype */
function install(prototype: object, key: Key, descriptor: PropertyDescriptor, plain: Fn): void {
  const isInstalled = Reflect.defineProperty(prototype, key, descriptor);
  if (isInstalled) {
    settled.add(callableIn(descriptor)!);
    // Views may have made their plans for the class already.
    ruleBook.edition++;
    return;
  }
  settled.add(plain);
  console.warn(
    `constguard: @invariant cannot check ${classNameOf(prototype)}.${nameOf(key)}, because ` +
      "that member or its prototype is frozen. Freeze it after the first instance is made.",
  );
}

/** @mutates prototype */
function checkOwnMembers(prototype: object): void {
  for (const key of Reflect.ownKeys(prototype)) {
    if (unchecked.includes(key)) continue;
    const descriptor = Reflect.getOwnPropertyDescriptor(prototype, key)!;
    const plain = callableIn(descriptor);
    if (!plain || settled.has(plain)) continue;
    const slot = descriptor.set ? "set" : "value";
    install(prototype, key, { ...descriptor, [slot]: checked(plain, nameOf(key)) }, plain);
  }
}

/** Like `super`, these find the parent's member at each call, so they follow a patch or a mock. */
function forwardersFor(top: object, key: Key, inherited: PropertyDescriptor): PropertyDescriptor {
  const parent = Reflect.getPrototypeOf(top)!;
  const read = (self: unknown): unknown => Reflect.get(parent, key, self);
  const { get, set, value } = inherited;
  if (!set) return { value: checked(value, nameOf(key), read) };
  function forwardGet(this: unknown): unknown {
    return read(this);
  }
  return {
    get: get && wrapping(get, forwardGet),
    set: checked(set as Fn, nameOf(key), () => lookUp(parent, key)?.set),
  };
}

/**
 * The highest class with an invariant checks what it inherits, so its parents stay as they are.
 *
 * @mutates top
 */
function checkInheritedMembers(top: object, parents: readonly object[]): void {
  const seen = new Set<Key>([...unchecked, ...Reflect.ownKeys(top)]);
  for (const parent of parents) {
    for (const key of Reflect.ownKeys(parent)) {
      if (seen.has(key)) continue;
      seen.add(key);
      const inherited = Reflect.getOwnPropertyDescriptor(parent, key)!;
      const plain = callableIn(inherited);
      if (!plain) continue;
      install(top, key, { ...inherited, ...forwardersFor(top, key, inherited) }, plain);
      // Views would take the member for an override, which has lost its @readonly or @mutable.
      const rule = ownRules(top)?.has(key) ? undefined : ownRules(parent)?.get(key);
      if (rule) addRule({ holder: top, isStatic: false, key } as Member, rule);
    }
  }
}

/** Where a program can add a member to a class, once that has been instrumented. */
interface Openings {
  readonly top: object;
  /** The prototypes up to `top`, except those that a class decorator's subclass hides. */
  readonly reachable: readonly object[];
  /** The prototypes above `top`, without `Object.prototype`. */
  readonly parents: readonly object[];
  inheritedKeys: number;
  instances: number;
}

function countKeys(levels: readonly object[]): number {
  let count = 0;
  for (const level of levels) count += Reflect.ownKeys(level).length;
  return count;
}

/** Puts checks round each public method and setter of instances with this prototype. */
export function instrument(prototype: object): Openings {
  const top = topOf(prototype);
  const chain = chainOf(prototype);
  const levels = chain.slice(0, chain.indexOf(top) + 1);
  const parents = chain.slice(levels.length, -1);
  for (const level of levels) {
    instrumented.add(level);
    // constguard-ignore no-argument-write -- to wrap the methods is what the decorator is for
    checkOwnMembers(level);
  }
  checkInheritedMembers(top, parents);
  const isHidden = (level: object): boolean =>
    levels.some((other) => other !== level && declaredPrototype(other) === level);
  const reachable = levels.filter((level) => !isHidden(level));
  return { top, reachable, parents, inheritedKeys: countKeys(parents), instances: 1 };
}

const openingsByClass = new WeakMap<object, Openings>();

/** A look costs half as much as `new` itself, so past this many instances it is made once in so many. */
const INSTANCES_PER_LOOK = 100;

/** Nothing announces that a mixin has added a method, so `new` looks for one. */
export function keepInstrumented(prototype: object): void {
  const openings = openingsByClass.get(prototype);
  if (!openings) {
    openingsByClass.set(prototype, instrument(prototype));
    return;
  }
  openings.instances++;
  const { instances } = openings;
  if (instances > INSTANCES_PER_LOOK && instances % INSTANCES_PER_LOOK !== 0) return;
  for (const level of openings.reachable) checkOwnMembers(level);
  const inheritedKeys = countKeys(openings.parents);
  if (inheritedKeys === openings.inheritedKeys) return;
  openings.inheritedKeys = inheritedKeys;
  checkInheritedMembers(openings.top, openings.parents);
}
