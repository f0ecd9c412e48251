import { isFunction, isObject, type Fn, type Key } from "@constguard/core";
import { reader } from "../built-ins/reader.js";
import type { View } from "../model/view.js";
import { byName, having, type Entry } from "./entry.js";

const guarding =
  (view: View, listener: Fn, self?: unknown): Fn =>
  (value) =>
    listener.call(self, view.guard(value, "subscribe()"));

/** An operator's observer is also its subscription, so the stand-in must be all that it is. */
function guardObserver(view: View, observer: unknown): unknown {
  if (isFunction(observer)) return guarding(view, observer);
  if (!isObject(observer)) return observer;
  return new Proxy(Object.create(observer) as object, {
    get(_target, key) {
      const member: unknown = Reflect.get(observer, key);
      if (!isFunction(member)) return member;
      const takesValue = key === "next" || key === "error";
      return takesValue ? guarding(view, member, observer) : member.bind(observer);
    },
  });
}

// Every other way to listen, `pipe` included, ends in this one.
const subscribing = reader((view, method, args) => {
  const guarded = args.map((observer) => guardObserver(view, observer));
  const subscription = method.apply(view.source, guarded);
  return subscription === guarded[0] ? args[0] : subscription;
});

const LISTENERS: readonly Key[] = ["observers", "currentObservers"];

export const rxjs: Entry[] = [
  {
    recognises: having("subscribe", "pipe", "lift", "next"),
    mutable: LISTENERS,
    keepsBooks: true,
    method: byName(["subscribe", subscribing], ["next error complete unsubscribe", "writer"]),
    shell: {
      create: () => ({ observers: [], currentObservers: null }),
      isInternal: (key) => LISTENERS.includes(key),
    },
  },
  { recognises: having("subscribe", "pipe", "lift"), method: byName(["subscribe", subscribing]) },
];
