import { links, settings, type Key } from "@constguard/core";
import { INSPECT } from "../model/inspect.js";
import { viewBehind } from "../model/scope.js";
import type { BuiltIn, Plan, View } from "../model/view.js";
import { fresh } from "./reader.js";

// `new Date(view)` and `new Uint8Array(view)` read an internal slot that no proxy has, and go
// wrong in silence. So the view of a Date or a buffer is a real one, a twin, which is refreshed
// each time it is reached. An own accessor for every member leads to the view's traps.

const forward = (key: Key, enumerable: boolean): PropertyDescriptor => ({
  enumerable,
  get(this: object): unknown {
    const view = viewBehind(this)!;
    if (view.plan.builtIn === date) view.reach();
    return view.get(this, key, this);
  },
  set: function set(this: object, value: unknown): void {
    viewBehind(this)!.write(key, value, set);
  },
});

/** Anyone can call a twin's hook, so Node is given a likeness to print, and never the source. */
function showLikeness(this: object): object {
  const { source, plan, proxy } = viewBehind(this)!;
  const likeness =
    plan.builtIn === date ? new Date(getTime.call(source)) : bytesOf(source).slice().buffer;
  Object.defineProperty(likeness, INSPECT, { value: undefined });
  return Object.setPrototypeOf(Object.assign(likeness, proxy), Reflect.getPrototypeOf(source));
}

const membersOf = new WeakMap<Plan, PropertyDescriptorMap>();

function twinOf(view: View, create: () => object): object | undefined {
  const { source, plan } = view;
  let twin: object;
  try {
    twin = Object.setPrototypeOf(create(), Reflect.getPrototypeOf(source));
  } catch {
    // It only inherits from the built-in, so a proxy serves it as well.
    return;
  }
  if (!membersOf.has(plan)) {
    // `constructor` too, since date libraries start with `new date.constructor(date)`.
    const members = plan.levels.flatMap(({ object }) => Reflect.ownKeys(object));
    membersOf.set(plan, {
      ...Object.fromEntries(members.map((key) => [key, forward(key, false)])),
      [INSPECT]: { value: showLikeness },
    });
  }
  for (const key of new Set([...Reflect.ownKeys(source), ...plan.mutableKeys])) {
    Object.defineProperty(twin, key, forward(key, {}.propertyIsEnumerable.call(source, key)));
  }
  for (const key of Reflect.ownKeys(membersOf.get(plan)!)) {
    Reflect.defineProperty(twin, key, membersOf.get(plan)![key]!);
  }
  links.set(twin, view);
  return Object.preventExtensions(twin);
}

const { getTime, setTime } = Date.prototype;

export const date: BuiltIn = {
  readers: {
    "get(UTC)?(Date|Day|FullYear|Hours|Milliseconds|Minutes|Month|Seconds)|get(Time|TimezoneOffset|Year)|to(Locale)?(Date|Time)?String|to(ISO|UTC|GMT)String|toJSON|toTemporalInstant|valueOf|Symbol.toPrimitive":
      fresh,
  },
  twin: (view) => twinOf(view, () => new Date(getTime.call(view.source))),
  reached({ source, proxy }) {
    if (links.has(proxy)) setTime.call(proxy, getTime.call(source));
    return proxy;
  },
  contents: {
    read: (source) => [getTime.call(source)],
    write: (source, [time]) => setTime.call(source, time as number),
  },
};

// A detached buffer has no bytes, and cannot be given to a typed array.
const bytesOf = (buffer: object): Uint8Array => {
  try {
    return new Uint8Array(buffer as ArrayBuffer);
  } catch {
    return new Uint8Array();
  }
};

export const arrayBuffer = (type: () => new (length: number) => object): BuiltIn => ({
  readers: { slice: fresh },
  twin: (view) => twinOf(view, () => new (type())(bytesOf(view.source).length)),
  reached(view) {
    // A write to a twin's bytes is lost, and this mode must not change what a program does.
    if (settings.mode !== "throw") return view.source;
    const [from, to] = [view.source, view.proxy].map(bytesOf) as [Uint8Array, Uint8Array];
    // A source that has been resized or detached needs a new twin.
    if (from.length !== to.length) return view.renew();
    to.set(from);
    return view.proxy;
  },
});
