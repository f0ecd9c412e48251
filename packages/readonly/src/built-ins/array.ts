import { isFunction, isObject } from "@constguard/core";
import type { Reader } from "../model/view.js";
import { ArrayCursor, Cursor } from "./cursor.js";
import { formsOf, generic, reader, visit, visiting } from "./reader.js";

// A loop of our own spares each element a second callback.
const reducing = reader((view, method, args) => {
  const [reducer] = args;
  const list = view.source as unknown[];
  if (!isFunction(reducer)) return method.call(list, reducer);
  const { length } = list;
  const step = method.name === "reduce" ? 1 : -1;
  let hasTotal = args.length > 1;
  let total = args[1];
  for (let at = step > 0 ? 0 : length - 1; at >= 0 && at < length; at += step) {
    let value = list[at];
    if (isObject(value)) value = view.guard(value, at);
    else if (value === undefined && !(at in list)) continue;
    total = hasTotal ? reducer(total, value, at, view.proxy) : value;
    hasTotal = true;
  }
  // With nothing to reduce, this throws the method's own error.
  return hasTotal ? total : method.call(list, reducer);
});

const searching = reader((view, method, [wanted, ...rest]) => {
  let found: unknown;
  for (const form of formsOf(wanted)) {
    found = method.call(view.source, form, ...rest);
    if (found !== false && found !== -1) break;
  }
  return found;
});

/** The readers that take a callback. Typed arrays have them too. */
export const callbackReaders: Record<string, Reader> = {
  "every|flatMap|forEach|map|some|find(Last)?Index": visiting,
  "reduce(Right)?": reducing,
};

export const arrayReaders: Record<string, Reader> = {
  ...callbackReaders,
  "find(Last)?": reader((view, method, args) => view.guard(visit(view, method, args))),
  filter: reader((view, method, args) => {
    const kept = visit(view, method, args) as unknown[];
    for (let at = 0; at < kept.length; at++) kept[at] = view.guard(kept[at]);
    return kept;
  }),
  "includes|indexOf|lastIndexOf": searching,
  "values|Symbol.iterator": reader((view) => new ArrayCursor(view)),
  entries: reader((view, method) => {
    const guard = (entry: unknown): unknown => {
      const [index, value] = entry as [number, unknown];
      return [index, view.guard(value, index)];
    };
    return new Cursor(method.call(view.source) as Iterator<unknown>, guard);
  }),
  "at|concat|flat|join|keys|slice|with|to(LocaleString|String|Reversed|Sorted|Spliced)": generic,
};
