// Finds the objects that a contract's places name, at one call.
import type ts from "typescript";
import type { Places } from "../../contracts/contract.js";
import { cached } from "../../model/cache.js";
import { allOf, DEEP, isElementKey, ONE } from "../../model/keys.js";
import {
  argumentAt,
  inDoubt,
  NOTHING,
  pick,
  union,
  unionOver,
  UNKNOWN,
  valueOf,
  type Value,
} from "../../model/values.js";
import { bare } from "../../source/syntax.js";
import type { Type } from "../../source/type.js";
import type { Call, Frame } from "./frame.js";
import { contentsOf, iterate } from "./iteration.js";

/** A call to which a contract is being applied. */
export interface Application extends Call {
  readonly frame: Frame;
  /** What its callbacks have returned so far. */
  called: Value;
}

/** Some objects at a call, with what is known of their type. */
export interface Place {
  readonly value: Value;
  /** The argument or the receiver that they are, as it is written. */
  readonly node?: ts.Expression;
  /** For the holder of a path's last key, that key. */
  readonly key?: string;
  type(): Type | undefined;
}

const NO_TYPE = (): undefined => undefined;

const parse = cached((places: Places): string[][] =>
  places
    .split(" ")
    .filter((place) => place !== "")
    .map((place) => place.split(".")),
);

export function placesAt(call: Application, places: Places | undefined): Place[] {
  if (!places) return [];
  return parse(places).flatMap(([root, ...keys]) =>
    rootsAt(call, root!).map((start) =>
      keys.reduce((place, key) => below(call, place, key), start),
    ),
  );
}

export const valueAt = (call: Application, places: Places | undefined): Value =>
  places ? unionOver(placesAt(call, places), ({ value }) => value) : NOTHING;

function written({ frame }: Application, value: Value, node: ts.Expression | undefined): Place {
  return { value, node, type: () => node && frame.context.types.of(node) };
}

export function argumentPlace(call: Application, index: number): Place {
  const { frame, given, args } = call;
  const isInPlace = given?.slice(0, index + 1).every((each) => !frame.ts.isSpreadElement(each));
  return written(call, argumentAt(args, index), isInPlace ? given?.[index] : undefined);
}

function rootsAt(call: Application, root: string): Place[] {
  const { frame, site, args } = call;
  if (root === "this") return [written(call, call.receiver, call.object)];
  if (root === "called") return [{ value: call.called, type: NO_TYPE }];
  if (root === "other") return [{ value: UNKNOWN, type: NO_TYPE }];
  if (root === "new")
    return [{ value: valueOf(frame.make(site, { isDeep: true }, "new")), type: NO_TYPE }];
  const index = Number.parseInt(root, 10);
  if (!root.endsWith("+")) return [argumentPlace(call, index)];
  const listed = args.listed.slice(index).map((_, at) => argumentPlace(call, index + at));
  return args.rest.length > 0 ? [...listed, { value: args.rest, type: NO_TYPE }] : listed;
}

export function below(call: Application, place: Place, key: string): Place {
  const { frame, site } = call;
  const { value } = place;
  if (value.length === 0) return { value, type: NO_TYPE };
  if (key === "<flat>") return flattened(frame, place);
  if (key === "<each>?") {
    const all = below(call, place, "<each>");
    return { ...all, value: pick(all.value) };
  }
  if (key === "<each>") {
    const type = (): Type => place.type() ?? frame.context.types.any;
    const element = (): Type | undefined =>
      type().elements?.length === 1 ? type().elements![0] : undefined;
    return { value: iterate(frame, place.node ?? site, value, type), type: element };
  }
  if (/^[@^]\d/.test(key)) return alongPath(call, place, Number(key.slice(1)), key.startsWith("^"));
  const type = (): Type | undefined => (key === DEEP ? undefined : place.type()?.below(allOf(key)));
  if (!isElementKey(key) || key === DEEP) return { value: frame.read(value, key), type };
  const outer = place.type();
  if (outer && !outer.elements) {
    if (outer.holdsPrimitives) return { value: NOTHING, type };
    const { mutableKeys } = frame.context.marks;
    const mayBeFree = mutableKeys.size > 0 && outer.keys.some((each) => mutableKeys.has(each));
    if (mayBeFree) return { value: inDoubt(frame.read(value, key)), type };
  }
  return { value: contentsOf(frame, value, outer, key), type };
}

/** The elements of each array among some objects, and any other object as it is. */
function flattened(frame: Frame, place: Place): Place {
  const type = place.type();
  if (type?.isIndexed)
    return { value: contentsOf(frame, place.value, type), type: () => type.elements?.[0] };
  if (type && !type.isAny && type.parts.every((part) => !part.isIndexed)) return place;
  const value = unionOver(place.value, (ref) => {
    const elements = frame.read([ref], "*");
    if (ref.thing.kind !== "fresh") return union([ref], elements);
    return ref.thing.origin.isList ? elements : [ref];
  });
  return { value, type: NO_TYPE };
}

/** The keys in an argument such as `"a.b[0]"` or `["a", key]`. One that is not known is `ONE`. */
function pathIn({ frame }: Application, node: ts.Expression | undefined): string[] | undefined {
  const { ts, types } = frame.context;
  const inner = node && bare(ts, node);
  if (inner && ts.isArrayLiteralExpression(inner) && !inner.elements.some(ts.isSpreadElement)) {
    return inner.elements.map((element) => types.keyIn(element) ?? ONE);
  }
  const text =
    inner && ts.isTemplateExpression(inner)
      ? [inner.head, ...inner.templateSpans.map(({ literal }) => literal)]
          .map((piece) => piece.text)
          .join(ONE)
      : inner && types.keyIn(inner);
  const keys = text?.split(/[.[\]]+/).filter((key) => key !== "");
  return keys?.map((key) => (key.includes(ONE) ? ONE : key));
}

function alongPath(call: Application, start: Place, index: number, isHolder: boolean): Place {
  const path = argumentPlace(call, index);
  // An iteratee is a path or a function.
  if (path.type()?.isCallable) return { value: NOTHING, type: NO_TYPE };
  const keys = pathIn(call, path.node);
  if (!keys) {
    const deeper = inDoubt(below(call, start, DEEP).value);
    const first = isHolder ? start.value : below(call, start, ONE).value;
    return { value: union(first, deeper), type: NO_TYPE };
  }
  const end = (isHolder ? keys.slice(0, -1) : keys).reduce(
    (it, key) => below(call, it, key),
    start,
  );
  const last = keys.at(-1);
  return isHolder && last !== ONE ? { ...end, key: last } : end;
}
