import type { Guard } from "../model/things.js";
import type { Contracts, Shape } from "./contract.js";

export const guardBy = (kind: Guard["kind"], name: string): Guard => ({
  kind,
  mark: { name: `${name}()`, on: "call", subject: "" },
});

const viewOf = (guarded: Shape, name: string): Shape => ({ guarded, by: guardBy("view", name) });

/** constguard's own functions. */
export const ourFunctions: Contracts = {
  asReadonly: { special: "asReadonly" },
  borrow: { calls: [{ fn: "1", args: [viewOf("0", "borrow")], isOnce: true }], result: "called" },
  assertUnchanged: { special: "assertUnchanged" },
  withReadonlyArgs: {
    calls: [{ fn: "0", rest: viewOf("other", "withReadonlyArgs"), receiver: "other" }],
    handsOver: "0",
    result: "other",
  },
  unwrap: { special: "unwrap" },
  // These two answer differently for a view and for its source.
  copy: { needsAllReal: "0+", result: "new" },
  isReadonly: { needsAllReal: "0+" },
  "same isInitialized": {},
  reset: { special: "reset" },
};
