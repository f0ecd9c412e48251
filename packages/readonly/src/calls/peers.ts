import { viewBehind } from "../model/scope.js";
import type { Plan, View } from "../model/view.js";
import type { Lender } from "./lend.js";

/** Whether `other` is of one of these classes, and so may share their private names. */
export const isPeer = (plan: Plan, other: View | undefined): other is View =>
  other !== undefined &&
  plan.levels.some(({ object }) => Object.prototype.isPrototypeOf.call(object, other.source));

/** Lends real peers, alone or in a list, to code such as `this.parent.#id`. `watch` gets each. */
export function peerLender(plan: Plan, watch: (peer: View) => void): Lender {
  const realIfPeer: Lender = (value) => {
    const view = viewBehind(value);
    if (!isPeer(plan, view)) return value;
    watch(view);
    return view.source;
  };
  return (value) => {
    const holdsPeers = Array.isArray(value) && value.some((item) => isPeer(plan, viewBehind(item)));
    // A write to this list would be lost, so it must fail.
    return holdsPeers ? Object.freeze(value.map(realIfPeer)) : realIfPeer(value);
  };
}
