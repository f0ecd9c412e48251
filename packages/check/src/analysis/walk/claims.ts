// A reference that passes to a looser type remembers what its first type forbade.
import type ts from "typescript";
import { cached } from "../../model/cache.js";
import { allOf, DEEP } from "../../model/keys.js";
import {
  EXEMPT,
  isCallable,
  isPathless,
  OUTSIDE,
  type Ref,
  type TypeClaim,
} from "../../model/things.js";
import { mapRefs, refTo, union, withTraits, type Value } from "../../model/values.js";
import { bare, isCast, isThisOrSuper } from "../../source/syntax.js";
import type { Type } from "../../source/type.js";
import { perFrame, type Call, type Frame } from "./frame.js";

const claimsOf = perFrame(({ context: { marks, types } }) =>
  cached((node: ts.Node): TypeClaim => {
    const total: TypeClaim = { node, refs: new Map(), forbids: () => true, below: () => total };
    const claimBy = cached((type: Type): TypeClaim => {
      const below = (key: string): TypeClaim | undefined => {
        // What `DeepReadonly` hides, such as a private field, is read-only too.
        const part = key === DEEP ? undefined : type.below(allOf(key));
        if (part) return claimBy(part);
        return marks.isViewType(type) ? total : undefined;
      };
      const forbids = (key: string | undefined): boolean => type.forbids(key);
      return { node, refs: new Map(), forbids, below: cached(below) };
    });
    // Most objects are never written, and it costs time to ask for a type.
    const claim = (): TypeClaim => claimBy(types.of(node));
    return {
      node,
      refs: new Map(),
      forbids: (key) => claim().forbids(key),
      below: (key) => claim().below(key),
    };
  }),
);

/** `value`, which came from `expression`, with the claim of that expression's type. */
export function claimed(frame: Frame, value: Value, expression: ts.Expression): Value {
  const { ts } = frame;
  if (value.length === 0 || frame.task.isThorough || isCast(ts, expression)) return value;
  const node = bare(ts, expression);
  const isObject = ({ thing }: Ref): boolean => thing !== EXEMPT && !isCallable(thing);
  if (isThisOrSuper(ts, node) || !value.some(isObject)) return value;
  const claim = claimsOf(frame)(node);
  const canCarry = (ref: Ref): boolean => ref.isCertain && !isPathless(ref.thing);
  const known = mapRefs(value, (ref) =>
    canCarry(ref) && !ref.claim ? withTraits(ref, { claim }) : ref,
  );
  if (value.some(canCarry)) return known;
  // The type speaks for the object, wherever that came from.
  const traits = { isCertain: true, guard: undefined, copy: undefined, claim };
  return union(known, [refTo(frame.root({ kind: "outside" }), traits)]);
}

export function withClaimedArguments(frame: Frame, call: Call): Call {
  const { given, args } = call;
  if (!given || given.some(frame.ts.isSpreadElement)) return call;
  const listed = args.listed.map((value, at) =>
    given[at] ? claimed(frame, value, given[at]) : value,
  );
  return { ...call, args: { listed, rest: args.rest } };
}

export const withoutClaims = (value: Value): Value =>
  mapRefs(value, (ref) => {
    const { thing, claim, guard } = ref;
    const isStandIn = thing.kind === "given" && thing.root.kind === "outside" && thing !== OUTSIDE;
    if (isStandIn) return OUTSIDE.ref(false, guard);
    return claim ? withTraits(ref, { claim: undefined }) : ref;
  });
