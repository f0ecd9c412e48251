// Vue stores `toRaw(value)` in place of what is assigned to a reactive object, unless the value says
// that it is read-only. A view of the raw object would not be tracked, so a view of Vue's proxy
// says so. Vue then asks its `__v_raw` whether it is reactive, and goes on unwrapping until that
// mark is missing. The answer is a second view of the same proxy, which has no such mark.
import type { Key } from "@constguard/core";
import { deepScope } from "../model/scope.js";
import type { GetTrap, Scope, View } from "../model/view.js";
import { rawOf } from "./vue.js";

const rawScope: Scope = { views: new WeakMap(), deep: true };

function rawViewOf(view: View): object {
  const raw = view.viewOf(view.source, rawScope)!;
  raw.follow(view.route);
  return raw.proxy;
}

/** The `get` trap of a view, with the marks that Vue reads if the source is a proxy of Vue's. */
export function withVueMarks(view: View, usual: GetTrap): GetTrap {
  const { source, scope } = view;
  if (!rawOf(source)) return usual;
  // Vue's own form of this method tracks the key on `this`.
  const hasOwnProperty = (key: Key): boolean => key in source && Object.hasOwn(source, key);
  return (standIn, key, receiver) => {
    if (key === "__v_isReadonly" && scope === deepScope) return true;
    if (key === "__v_raw" && scope === deepScope) return rawViewOf(view);
    if (key === "__v_raw" && scope === rawScope) return undefined;
    if (key === "hasOwnProperty" && !scope.opened) return hasOwnProperty;
    return usual.call(view, standIn, key, receiver);
  };
}
