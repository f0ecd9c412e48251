// `new Date(view)` and `new Uint8Array(view)` read an internal slot that no proxy has, and go
// wrong in silence. So the view of a Date or a buffer is a real one, a twin, which is refreshed
// each time it is reached. An own accessor for every member leads to the view's traps. A proxy as
// its prototype would do that too, but then a strict comparison would tell it from its source.
import { links, settings, type Key } from "@constguard/core";
import { INSPECT } from "../model/inspect.js";
import type { Plan, View } from "../model/view.js";

const viewOfTwin = (twin: object): View | undefined => links.get(twin) as View | undefined;

/** What has been assigned to a clone that got a twin's accessors along with its other properties. */
const assignedToClones = new WeakMap<object, Map<Key, unknown>>();

/** `unassigned` gives the value for such a clone. */
function forward(key: Key, unassigned: (clone: object) => unknown): PropertyDescriptor {
  return {
    get(this: object): unknown {
      const view = viewOfTwin(this);
      if (view) {
        view.plan.builtIn?.touched?.(view);
        return view.get(this, key, this);
      }
      const assigned = assignedToClones.get(this);
      return assigned?.has(key) ? assigned.get(key) : unassigned(this);
    },
    set: function set(this: object, value: unknown): void {
      const view = viewOfTwin(this);
      if (view) view.write(key, value, set);
      else assignedToClones.set(this, (assignedToClones.get(this) ?? new Map()).set(key, value));
    },
  };
}

/** @mutates twin */
function forwardOwn(twin: object, view: View, key: Key): void {
  const enumerable = Object.prototype.propertyIsEnumerable.call(view.source, key);
  const accessors = forward(key, () => view.get(twin, key, twin));
  Object.defineProperty(twin, key, { ...accessors, enumerable, configurable: false });
}

/** Makes a real instance with the internal state of the source. */
type Create = (source: object) => object;

/** Anyone can call a twin's hook, so Node is given a likeness to print, and never the source. */
function inspectHook(create: Create): PropertyDescriptor {
  function showLikeness(this: object): object {
    const source = viewOfTwin(this)?.source ?? this;
    const likeness = Object.assign(create(source), this);
    Object.defineProperty(likeness, INSPECT, { value: undefined });
    return Object.setPrototypeOf(likeness, Reflect.getPrototypeOf(source));
  }
  return { value: showLikeness };
}

const knownMembers = new WeakMap<Plan, Map<Key, PropertyDescriptor>>();

function membersOf(plan: Plan, create: Create): Map<Key, PropertyDescriptor> {
  let members = knownMembers.get(plan);
  if (!members) {
    // `constructor` too, since date libraries start with `new date.constructor(date)`.
    const keys = plan.levels.flatMap(({ object }) => Reflect.ownKeys(object));
    const inherited = (key: Key): PropertyDescriptor =>
      forward(key, (clone) => Reflect.get(Object.getPrototypeOf(clone), key, clone));
    members = new Map(keys.map((key) => [key, inherited(key)]));
    members.set(INSPECT, inspectHook(create));
    knownMembers.set(plan, members);
  }
  return members;
}

export function twinOf(view: View, create: Create): object | undefined {
  const { source, plan } = view;
  let twin: object;
  try {
    twin = Object.setPrototypeOf(create(source), Reflect.getPrototypeOf(source));
  } catch {
    // It only inherits from the built-in, so a proxy serves it as well.
    return undefined;
  }
  for (const key of new Set([...Reflect.ownKeys(source), ...plan.mutableKeys])) {
    forwardOwn(twin, view, key);
  }
  for (const [key, member] of membersOf(plan, create)) Reflect.defineProperty(twin, key, member);
  links.set(twin, view);
  // No trap sees a new property, so only the engine can refuse one.
  return settings.mode === "throw" ? Object.preventExtensions(twin) : twin;
}

/** Reports each property that has been added to an open twin, and moves it to the source. */
export function passOnNewProperties(view: View): void {
  const twin = view.proxy;
  if (!Object.isExtensible(twin)) return;
  for (const key of Object.keys(twin)) {
    const { value, configurable } = Reflect.getOwnPropertyDescriptor(twin, key)!;
    if (!configurable) continue;
    Reflect.deleteProperty(twin, key);
    view.write(key, value, passOnNewProperties);
    forwardOwn(twin, view, key);
  }
}
