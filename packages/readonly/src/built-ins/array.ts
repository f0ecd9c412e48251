import { isFunction } from "@constguard/core";
import { ArrayCursor, Cursor } from "./cursor.js";
import { formsOf, generic, reader, visit, visiting, type Reader } from "./reader.js";

const NO_TOTAL = {};

const reducing = reader((view, method, args) => {
  const [reducer] = args;
  if (!isFunction(reducer)) return method.call(view.source, reducer);
  const total = method.call(
    view.source,
    (sum: unknown, value: unknown, index: number) => {
      const guarded = view.guard(value, index);
      return sum === NO_TOTAL ? guarded : reducer(sum, guarded, index, view.proxy);
    },
    // Left to itself, the method would start from an unguarded element.
    args.length > 1 ? args[1] : NO_TOTAL,
  );
  // With nothing to reduce, this throws the method's own error.
  return total === NO_TOTAL ? method.call(view.source, reducer) : total;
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
