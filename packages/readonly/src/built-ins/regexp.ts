import { settings } from "@constguard/core";
import type { BuiltIn, View } from "../model/view.js";
import { fresh, reader } from "./reader.js";

// Matching writes `lastIndex`, so it runs on a copy. The view keeps a position of its own, without
// which `while (pattern.exec(text))` would never end. It follows the owner's when that moves.
const positions = new WeakMap<View, { readonly owners: number; readonly own: number }>();

function positionOf(view: View): number {
  const { lastIndex } = view.source as RegExp;
  const position = positions.get(view);
  return position?.owners === lastIndex ? position.own : lastIndex;
}

export const regExp: BuiltIn = {
  readers: {
    toString: fresh,
    "exec|test|Symbol.(match|matchAll|replace|search|split)": reader((view, method, args) => {
      const source = view.source as RegExp;
      if (settings.mode !== "throw") return method.apply(source, args);
      const copy = Object.assign(new RegExp(source), view.proxy, { lastIndex: positionOf(view) });
      const result = method.apply(Object.setPrototypeOf(copy, Object.getPrototypeOf(source)), args);
      positions.set(view, { owners: source.lastIndex, own: copy.lastIndex });
      return result;
    }),
  },
  // Only `compile` changes these.
  contents: {
    read: (source) => [(source as RegExp).source, (source as RegExp).flags],
    /** @mutates source */
    write(source, [pattern, flags]) {
      const { lastIndex } = source as RegExp;
      RegExp.prototype.compile.call(source, pattern as string, flags as string);
      Reflect.set(source, "lastIndex", lastIndex);
    },
  },
  getters: [
    ["lastIndex", positionOf],
    [Symbol.toStringTag, () => "RegExp"],
  ],
};
