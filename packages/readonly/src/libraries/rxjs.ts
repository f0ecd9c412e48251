import { isFunction, isObject, ownValue, type Fn, type Key } from "@constguard/core";
import { reader } from "../built-ins/reader.js";
import type { View } from "../model/view.js";
import { byName, having, type Entry } from "./entry.js";
import { faceOf } from "./face.js";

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

interface Subject {
  /** Of a ReplaySubject. */
  readonly _buffer: readonly unknown[];
  readonly _infiniteTimeWindow?: boolean;
}

const knownBuffers = new WeakMap<Subject, readonly unknown[]>();

/** The same frozen list until a value is added, however many old ones have expired. */
function bufferOf(subject: Subject): readonly unknown[] {
  const [now, known = []] = [subject._buffer, knownBuffers.get(subject)];
  const expired = known.length - now.length;
  const isSame = expired >= 0 && now.every((item, at) => Object.is(item, known[expired + at]));
  const list = isSame ? known : Object.freeze([...now]);
  knownBuffers.set(subject, list);
  return list;
}

/** A ReplaySubject with a time window drops its expired values when it is subscribed to. */
function holder(subject: Subject): object {
  if (ownValue(subject, "_infiniteTimeWindow") !== false) return subject;
  return faceOf(subject, {
    keys: () =>
      Object.keys(subject).filter((key) => ![...LISTENERS, "_timestampProvider"].includes(key)),
    read: (key) => (key === "_buffer" ? bufferOf(subject) : ownValue(subject, key)),
  });
}

export const rxjs: Entry[] = [
  {
    recognises: having("subscribe", "pipe", "lift", "next"),
    mutable: LISTENERS,
    holder,
    keepsBooks: true,
    method: byName(["subscribe", subscribing], ["next error complete unsubscribe", "writer"]),
    shell: {
      create: () => ({ observers: [], currentObservers: null }),
      isInternal: (key) => LISTENERS.includes(key),
    },
  },
  { recognises: having("subscribe", "pipe", "lift"), method: byName(["subscribe", subscribing]) },
];
