// For the length of a watched call, the fields of the real object hold views. So a write at any
// depth is refused at its line, and the data behind them need not be recorded.
import { chainOf, isObject, ownRules, ownValue, type Key } from "@constguard/core";
import { deepScope } from "../model/scope.js";
import type { View } from "../model/view.js";
import { isAccessorAt, keyAt, type Recorded } from "../snapshot/record.js";
import { interceptSetter } from "./setters.js";

/** Puts back one thing that was lent. */
export type TakeBack = () => void;

/** What code gets for a field, given the field's view. */
export type Lender = (guarded: unknown) => unknown;

/** The setter of a `@readonly` field refuses a watched call by itself. */
const isDecoratedField = (source: object, key: Key): boolean =>
  chainOf(source).some((level) => ownRules(level)?.get(key)?.stores);

type Swap = (real: object, key: Key) => unknown;

/**
 * Gives the value that the property has from now on.
 *
 * @mutates source, takeBacks
 */
function lendProperty(
  source: object,
  key: Key,
  real: object,
  swap: Swap,
  takeBacks: TakeBack[],
): unknown {
  const lent = swap(real, key);
  if (lent === real) return real;
  const isLent = Reflect.defineProperty(source, key, { value: lent });
  if (!isLent) return real;
  takeBacks.push(() => {
    if (ownValue(source, key) === lent) Reflect.defineProperty(source, key, { value: real });
  });
  return lent;
}

/** @mutates takeBacks */
function lendProperties(recorded: Recorded, swap: Swap, takeBacks: TakeBack[]): void {
  const { object: source, shape, values } = recorded;
  // A view for each element would cost far more than a record of them.
  if (Array.isArray(source) || ArrayBuffer.isView(source)) return;
  for (let at = 0; at < shape!.flags.length; at++) {
    const value = values[at];
    if (!isObject(value)) continue;
    const key = keyAt(recorded, at) as Key;
    if (!isAccessorAt(recorded, at)) values[at] = lendProperty(source, key, value, swap, takeBacks);
    else if ((value as PropertyDescriptor).set && !isDecoratedField(source, key)) {
      lendSetter(source, key, takeBacks);
      values[at] = Reflect.getOwnPropertyDescriptor(source, key);
    }
  }
}

/** @mutates takeBacks */
function lendAccessors(recorded: Recorded, swap: Swap, takeBacks: TakeBack[]): void {
  const { object: source, shape, values, layout } = recorded;
  let at = shape!.flags.length;
  for (const { key, get, set } of layout.fields) {
    const real = values[at];
    if (isObject(real)) {
      const lent = swap(real, key);
      set.call(source, lent);
      values[at] = lent;
      takeBacks.push(() => {
        if (get.call(source) === lent) set.call(source, real);
      });
    }
    at++;
  }
}

/**
 * @mutates takeBacks, holder
 */
function lendSetter(holder: object, key: Key, takeBacks: TakeBack[]): void {
  const restore = interceptSetter(holder, key);
  if (restore) takeBacks.push(restore);
}

/**
 * Puts views in the fields of a view's source and in its record, and adds to `takeBacks` how to
 * undo that.
 * @mutates takeBacks
 */
export function lend(view: View, recorded: Recorded, takeBacks: TakeBack[], lender?: Lender): void {
  // To lend a reactive object's fields would set off its watchers. Its record has to do.
  if (recorded.object !== view.source) return;
  // A private cache may keep what is lent, and the owner must not find an ended borrow there.
  const lasting = (view.scope.opened && view.viewOf(view.source, deepScope)) || view;
  const swap: Swap = (real, key) => {
    const guarded = lasting.guard(real, key);
    return lender ? lender(guarded) : guarded;
  };
  lendAccessors(recorded, swap, takeBacks);
  if (recorded.layout.extent === "accessor fields") return;
  lendProperties(recorded, swap, takeBacks);
  for (const { holder, key } of view.plan.setters) lendSetter(holder, key, takeBacks);
}
