// The types that browsers define, and that other runtimes have taken over.
import { isFunction, isObject, settings, sourceOf, type Fn } from "@constguard/core";
import type { BuiltIn, View } from "../model/view.js";
import { fresh, part, reader, visiting } from "./reader.js";

/** State that shows in these getters, and that nothing can set back. */
const shownBy = (...keys: string[]): BuiltIn["contents"] => ({
  read: (source) => keys.map((key) => Reflect.get(source, key)),
});

export const url: BuiltIn = {
  readers: { "toString|toJSON": fresh },
  contents: {
    read: (source) => [(source as URL).href],
    /** @mutates source */
    write: (source, [href]) => Reflect.set(source, "href", href),
  },
};

/** URLSearchParams, Headers and FormData. The files of a form cannot be changed. */
export const pairList: BuiltIn = {
  readers: {
    forEach: visiting,
    "get|getAll|getSetCookie|has|keys|values|entries|toString|Symbol.iterator": fresh,
  },
  contents: {
    read: (source) => [...(source as Headers)].flat(),
    /** @mutates source */
    write(source, contents) {
      const list = source as Headers;
      for (const name of [...list.keys()]) list.delete(name);
      for (let at = 0; at < contents.length; at += 2) {
        list.append(contents[at] as string, contents[at + 1] as string);
      }
    },
  },
};

/** The form in which one signal knows a listener. It stays the same, so that it can be removed. */
interface Listening {
  readonly wrapper: Fn;
  /** The one through which it was last added. */
  view: View;
}

const listenersBySignal = new WeakMap<object, WeakMap<object, Listening>>();

/** An event leads back to its target, so a listener gets it as a view. */
function wrapListener(view: View, listener: object): Fn {
  const listeners = listenersBySignal.get(view.source) ?? new WeakMap<object, Listening>();
  const listening: Listening = listeners.get(listener) ?? {
    view,
    wrapper(event) {
      const guarded = listening.view.guard(event, "addEventListener()") as Event;
      if (isFunction(listener)) listener.call(listening.view.proxy, guarded);
      else (listener as EventListenerObject).handleEvent(guarded);
    },
  };
  listening.view = view;
  listenersBySignal.set(view.source, listeners.set(listener, listening));
  return listening.wrapper;
}

export const abortSignal: BuiltIn = {
  readers: {
    throwIfAborted: reader((view) => {
      const signal = view.proxy as AbortSignal;
      if (signal.aborted) throw signal.reason;
    }),
    addEventListener: reader((view, method, [type, listener, ...rest]) => {
      const wrapper = isObject(listener) ? wrapListener(view, listener) : listener;
      return method.call(view.source, type, wrapper, ...rest);
    }),
    removeEventListener: reader((view, method, [type, listener, ...rest]) => {
      const known = listenersBySignal.get(view.source)?.get(listener as object);
      return method.call(view.source, type, known?.wrapper ?? listener, ...rest);
    }),
  },
  contents: shownBy("aborted"),
};

export const abortController: BuiltIn = { readers: {}, contents: shownBy("signal") };

export const event: BuiltIn = {
  readers: { composedPath: part },
  contents: shownBy("defaultPrevented"),
};

export const blob: BuiltIn = { readers: { "arrayBuffer|bytes|slice|stream|text(Stream)?": fresh } };

/** A Request or a Response. Reading its body uses that up, so a view reads the body of a clone. */
export const message: BuiltIn = {
  readers: { clone: fresh },
  contents: shownBy("bodyUsed", "headers"),
};

export const textDecoder: BuiltIn = {
  readers: {
    // A decoder keeps the unfinished character of a stream, and any call would use that up.
    decode: reader((view, method, [bytes, options], entry) => {
      const isStreaming = (options as TextDecodeOptions | undefined)?.stream;
      if (isStreaming) view.refuseCall("decode", entry);
      const source = view.source as TextDecoder;
      const decoder = settings.mode === "throw" ? new TextDecoder(source.encoding, source) : source;
      return method.call(decoder, sourceOf(bytes), options);
    }),
  },
};
