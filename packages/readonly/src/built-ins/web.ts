// The types that browsers define, and that other runtimes have taken over.
import { isFunction, isObject, settings, sourceOf, type Fn } from "@constguard/core";
import type { BuiltIn } from "../model/view.js";
import { fresh, part, reader, visiting } from "./reader.js";

/** State that shows in these getters, and that nothing can set back. */
const shownBy = (...keys: string[]): BuiltIn["contents"] => ({
  read: (source) => keys.map((key) => Reflect.get(source, key)),
});

export const url: BuiltIn = {
  readers: { "toString|toJSON": fresh },
  contents: {
    read: (source) => [(source as URL).href],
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
    write(source, contents) {
      const list = source as Headers;
      for (const name of [...list.keys()]) list.delete(name);
      for (let at = 0; at < contents.length; at += 2) {
        list.append(contents[at] as string, contents[at + 1] as string);
      }
    },
  },
};

// An event leads back to its target. A listener keeps one wrapper, so that it can be removed.
const listeners = new WeakMap<object, Fn>();

export const abortSignal: BuiltIn = {
  readers: {
    throwIfAborted: reader((view) => {
      const signal = view.proxy as AbortSignal;
      if (signal.aborted) throw signal.reason;
    }),
    "(add|remove)EventListener": reader((view, method, [type, listener, ...rest]) => {
      if (isObject(listener) && !listeners.has(listener)) {
        listeners.set(listener, (event) => {
          const guarded = view.guard(event, "addEventListener()") as Event;
          if (isFunction(listener)) listener.call(view.proxy, guarded);
          else (listener as EventListenerObject).handleEvent(guarded);
        });
      }
      return method.call(view.source, type, listeners.get(listener as object) ?? listener, ...rest);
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
