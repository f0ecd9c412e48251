import type { Key } from "@constguard/core";
import type { View } from "../model/view.js";

interface Pair {
  readonly get: () => unknown;
  readonly set: (value: unknown) => boolean;
}

const pairsByView = new WeakMap<View, Map<Key, Pair>>();

/**
 * The getter and setter that a view's descriptor shows for `key`, the same ones each time. The real
 * ones may hold the real object in a closure.
 */
export function accessorsOf(view: View, key: Key): Pair {
  const pairs = pairsByView.get(view) ?? new Map<Key, Pair>();
  if (!pairs.has(key)) {
    const get = (): unknown => view.get(view, key, view.proxy);
    const set = (value: unknown): boolean => view.write(key, value, set);
    pairsByView.set(view, pairs.set(key, { get, set }));
  }
  return pairs.get(key)!;
}
