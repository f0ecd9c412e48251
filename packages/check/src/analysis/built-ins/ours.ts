import { trailAt } from "../model/summary.js";
import { OUTSIDE, type Guard } from "../model/things.js";
import {
  argumentsOf,
  guarded,
  inDoubt,
  isView,
  mapRefs,
  NOTHING,
  unguarded,
  union,
  UNKNOWN,
  valueOf,
  type Value,
} from "../model/values.js";
import {
  allArguments,
  argument,
  fresh,
  doing,
  type BuiltInCall,
  type Handler,
  type Methods,
} from "./handler.js";

const viewBy = (name: string): Guard => ({ kind: "view", reason: `${name}() made a view` });

function callWith({ frame, site }: BuiltInCall, callee: Value, value: Value): Value {
  return frame.invoke(callee, { site, receiver: NOTHING, args: argumentsOf(value) });
}

const asReadonly: Handler = (call) => {
  const isShallow = call.frame.project.marks.flag(call.given[1], "deep") === false;
  const guard = viewBy("asReadonly");
  return guarded(argument(call, 0), isShallow ? { ...guard, kind: "shallow" } : guard);
};

/** What `copy` and `unwrap` return for a view differs from what they return for its source. */
const needsReal = (call: BuiltInCall): void => call.frame.needsReal(allArguments(call), call.site);

/** constguard's own functions. */
export const ourFunctions: Methods = {
  asReadonly,
  borrow: (call) => callWith(call, argument(call, 1), guarded(argument(call, 0), viewBy("borrow"))),
  assertUnchanged: (call) => {
    const guard: Guard = { kind: "compared", reason: "assertUnchanged() compares it" };
    const result = callWith(call, argument(call, 1), guarded(argument(call, 0), guard));
    return mapRefs(result, (ref) => (isView(ref) ? ref : unguarded(ref)));
  },
  withReadonlyArgs: (call) => {
    const { frame, site } = call;
    const args = { listed: [], rest: guarded(valueOf(OUTSIDE), viewBy("withReadonlyArgs")) };
    frame.perhaps(() => frame.invoke(argument(call, 0), { site, receiver: UNKNOWN, args }));
    frame.reachUnknown(argument(call, 0), trailAt(site));
    return UNKNOWN;
  },
  unwrap: (call) => inDoubt(mapRefs(argument(call, 0), unguarded)),
  copy: doing(needsReal, fresh),
  isReadonly: doing(needsReal, () => NOTHING),
  "same isInitialized": () => NOTHING,
  reset: (call) => {
    // An instance of a `@readonly` class has no other owner, and so can be reset.
    const refused = argument(call, 0).filter((ref) => ref.guard?.kind !== "sealed");
    const isRefused = (ref: Value[number]): boolean => ref.guard?.kind !== "compared";
    call.frame.log.write(
      union(refused.filter(isRefused), inDoubt(argument(call, 0))),
      trailAt(call.site),
    );
    return NOTHING;
  },
};
