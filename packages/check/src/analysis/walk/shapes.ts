import type { Shape } from "../../contracts/contract.js";
import { idOf } from "../../model/cache.js";
import { initialise } from "../../model/stores.js";
import { EXEMPT, OUTSIDE, type Guard } from "../../model/things.js";
import {
  argumentAt,
  guarded,
  inDoubt,
  union,
  unionOver,
  valueOf,
  type Value,
} from "../../model/values.js";
import { copyInto, shared } from "./copies.js";
import { placesAt, valueAt, type Application } from "./places.js";

/** `value` behind a guard. Whichever object an unknown value is, the guard is sure to be there. */
export function behind(value: Value, guard: Guard): Value {
  const isUnknown = value.length > 0 && value.every(({ isCertain }) => !isCertain);
  return guarded(isUnknown ? union(value, valueOf(OUTSIDE)) : value, guard);
}

/** The value that a contract describes, at one call. */
export function valueOfShape(call: Application, shape: Shape | undefined): Value {
  const { frame, site } = call;
  const of = (inner: Shape): Value => valueOfShape(call, inner);
  if (shape === undefined || typeof shape === "string") return valueAt(call, shape);
  if (isAnyOf(shape)) return unionOver(shape, of);
  const part = String(idOf(shape));
  if ("list" in shape) return frame.makeList(site, of(shape.list), part);
  if ("copiedList" in shape) return frame.makeList(site, shared(of(shape.copiedList), site), part);
  if ("object" in shape || "copiedObject" in shape) {
    const isCopy = "copiedObject" in shape;
    const cells = Object.entries(isCopy ? shape.copiedObject : shape.object).map(
      ([key, inner]) => [key, isCopy ? shared(of(inner), site) : of(inner)] as const,
    );
    return frame.makeWith(site, cells, part);
  }
  if ("copyOf" in shape) {
    const cells = new Map<string, Value>();
    for (const { value, type } of placesAt(call, shape.copyOf)) {
      copyInto(frame, cells, site, value, () => type() ?? frame.context.types.any);
    }
    const copy = frame.make(site, {}, part);
    for (const [key, value] of cells) initialise(frame.state, copy, key, value);
    return valueOf(copy);
  }
  if ("held" in shape)
    return valueOf(frame.root({ kind: "held", node: site, holding: shape.held }));
  if ("free" in shape) return valueOf(EXEMPT);
  if ("does" in shape) return frame.knownValue(shape.does);
  if ("guarded" in shape) return behind(of(shape.guarded), shape.by);
  if ("perhaps" in shape) return inDoubt(of(shape.perhaps));
  if ("unlessByPath" in shape) {
    const value = of(shape.unlessByPath);
    return hasLongPath(call) ? inDoubt(value) : value;
  }
  return of(argumentAt(call.args, shape.ifGiven).length > 0 ? shape.then : shape.otherwise);
}

/** Whether an argument after the first, or an element of one, is a text such as `"a.b"`. */
function hasLongPath({ frame, given = [] }: Application): boolean {
  const { ts, types } = frame.context;
  return given.slice(1).some((argument) => {
    const sources = frame.context.members.sourcesOf(argument) ?? [];
    const texts = sources.flatMap((it) => (ts.isArrayLiteralExpression(it) ? it.elements : [it]));
    return texts.some((each) => /[.[]/.test(types.keyIn(each) ?? ""));
  });
}

const isAnyOf = (shape: Shape): shape is readonly Shape[] => Array.isArray(shape);
