// For the length of a watched call, the fields of the real object hold views. So a write at any
// depth is refused at its line, and the data behind them need not be recorded.
import { chainOf, isObject, ownRules, ownValue, type Key } from "@constguard/core";
import { holderOf } from "../libraries/holders.js";
import { deepScope } from "../model/scope.js";
import type { View } from "../model/view.js";
import type { Extent } from "../snapshot/layout.js";
import { interceptSetter } from "./setters.js";

/** Puts back one thing that was lent. */
export type TakeBack = () => void;

/** What code gets for a field, given the field's view. */
export type Lender = (guarded: unknown) => unknown;

/** The setter of a `@readonly` field refuses a watched call by itself. */
const isDecoratedField = (source: object, key: Key): boolean =>
  chainOf(source).some((level) => ownRules(level)?.get(key)?.stores);

type Swap = (real: object, key: Key) => unknown;

function lendProperties({ source, plan }: View, swap: Swap, takeBacks: TakeBack[]): void {
  // A view for each element would cost far more than a record of them.
  if (Array.isArray(source) || ArrayBuffer.isView(source)) return;
  for (const key of Reflect.ownKeys(source)) {
    if (plan.mutableKeys.has(key)) continue;
    const { value: real, set } = Reflect.getOwnPropertyDescriptor(source, key)!;
    if (set && !isDecoratedField(source, key)) lendSetter(source, key, takeBacks);
    const lent = isObject(real) ? swap(real, key) : real;
    if (Object.is(lent, real)) continue;
    const isLent = Reflect.defineProperty(source, key, { value: lent });
    if (!isLent) continue;
    takeBacks.push(() => {
      if (ownValue(source, key) === lent) Reflect.defineProperty(source, key, { value: real });
    });
  }
}

function lendAccessors({ source, plan }: View, swap: Swap, takeBacks: TakeBack[]): void {
  for (const [key, { get, set }] of plan.accessors) {
    const real = get.call(source);
    if (!isObject(real)) continue;
    const lent = swap(real, key);
    set.call(source, lent);
    takeBacks.push(() => {
      if (get.call(source) === lent) set.call(source, real);
    });
  }
}

function lendSetter(holder: object, key: Key, takeBacks: TakeBack[]): void {
  const restore = interceptSetter(holder, key);
  if (restore) takeBacks.push(restore);
}

/** Puts views in the fields of a view's source, and adds to `takeBacks` how to undo that. */
export function lend(view: View, extent: Extent, takeBacks: TakeBack[], lender?: Lender): void {
  // To lend a reactive object's fields would set off its watchers. Its record has to do.
  if (holderOf(view.source) !== view.source) return;
  // A private cache may keep what is lent, and the owner must not find an ended borrow there.
  const lasting = (view.scope.opened && view.viewOf(view.source, deepScope)) || view;
  const swap: Swap = (real, key) => {
    const guarded = lasting.guard(real, key);
    return lender ? lender(guarded) : guarded;
  };
  lendAccessors(view, swap, takeBacks);
  if (extent === "accessor fields") return;
  lendProperties(view, swap, takeBacks);
  for (const { holder, key } of view.plan.setters) lendSetter(holder, key, takeBacks);
}
