import type { Plan } from "../plan.js";
import { viewBehind } from "../scope.js";
import type { View } from "../view.js";
import type { Lender } from "./loan.js";

/** Whether `other` is of one of these classes, and so may share their private names. */
export const isPeer = (plan: Plan, other: View | undefined): other is View =>
  !!other && plan.levels.some(({ object }) => ({}).isPrototypeOf.call(object, other.source));

/** Lends real peers, alone or in a list, to code such as `this.parent.#id`. */
export function peerLender(plan: Plan): Lender {
  const real: Lender = (value, watch) => {
    const view = viewBehind(value);
    return isPeer(plan, view) ? (watch(value), view.source) : value;
  };
  return (value, watch) =>
    Array.isArray(value) && value.some((item) => isPeer(plan, viewBehind(item)))
      ? // A write to this list would be lost, so it must fail.
        Object.freeze(value.map((item) => real(item, watch)))
      : real(value, watch);
}
