// The few built-ins and library functions that data cannot describe.
import type { Contract, Special } from "../../contracts/contract.js";
import { guardBy } from "../../contracts/ours.js";
import { trailAt } from "../../model/finding.js";
import { ANY, isPosition, ONE } from "../../model/keys.js";
import { isFromCaller, OUTSIDE } from "../../model/things.js";
import {
  argumentAt,
  argumentsOf,
  covers,
  inDoubt,
  isView,
  mapRefs,
  NOTHING,
  unguarded,
  union,
  UNKNOWN,
  valueOf,
  type Value,
} from "../../model/values.js";
import { spreadOf } from "./argument-lists.js";
import { bind } from "./bound.js";
import { toPrimitive } from "./conversions.js";
import { noteBytesIn } from "./native.js";
import { assign, defineProperty, getProperty, merge, setProperty } from "./object-specials.js";
import { argumentPlace, placesAt, valueAt, type Application } from "./places.js";
import { behind, valueOfShape } from "./shapes.js";

/** One that gives no value leaves the result to the rest of its contract. */
type Handler = (call: Application) => Value | undefined;

const apply: Handler = (call) => {
  const { frame, site, args } = call;
  const list = argumentPlace(call, 2);
  const inner = {
    site,
    receiver: argumentAt(args, 1),
    args: spreadOf(frame, list.value, list.type()),
  };
  return frame.invoke(argumentAt(args, 0), inner);
};

const reduce: Handler = (call) => {
  const { frame, site, args, receiver } = call;
  const hasStart = args.listed.length > 1;
  let total = hasStart ? argumentAt(args, 1) : valueAt(call, "this.*");
  frame.repeatedly(() => {
    const given = argumentsOf(total, valueAt(call, "this.*"), NOTHING, receiver);
    const next = frame.invoke(argumentAt(args, 0), { site, receiver: NOTHING, args: given });
    const isNew = !covers(total, next);
    total = union(total, next);
    return isNew;
  });
  return total;
};

/** `Promise.all` and `allSettled` keep each promise's place. */
const settle =
  (outcome: (call: Application, value: Value, key: string) => Value): Handler =>
  (call) => {
    const { frame, site } = call;
    const list = argumentAt(call.args, 0);
    const keys = new Set(
      list.flatMap(({ thing }) => frame.state.storedIn(thing).map(([key]) => key)),
    );
    const isLiteral = list.every(({ thing }) => thing.kind === "fresh" && thing.origin.isList);
    const length = argumentPlace(call, 0).type()?.tupleLength ?? 0;
    if (!isLiteral) for (let at = 0; at < length; at++) keys.add(String(at));
    const positions = isLiteral || length > 0 ? [...keys].filter(isPosition) : [];
    const others =
      isLiteral && keys.size === positions.length ? NOTHING : valueAt(call, "0.<each>");
    const later = positions.length > 0 ? inDoubt(others) : others;
    frame.needsReal(
      valueAt(call, "0.*").filter(({ thing }) => thing.kind === "given"),
      site,
    );
    return frame.makeWith(site, [
      ...positions.map((key) => [key, outcome(call, frame.read(list, key), key)] as const),
      [ANY, length > 0 ? NOTHING : outcome(call, later, ANY)],
    ]);
  };

/** Matching moves the `lastIndex` of a global or sticky pattern. A view keeps that to itself. */
const match: Handler = (call) => {
  const { frame, site } = call;
  const { ts, members, types } = frame.context;
  const [receiver] = placesAt(call, "this");
  const isOfString = receiver!.value.length === 0;
  const { value, node, type } = isOfString ? argumentPlace(call, 0) : receiver!;
  const isStateless = (): boolean | undefined =>
    node &&
    members
      .sourcesOf(node)
      ?.every(
        (each) =>
          ts.isRegularExpressionLiteral(each) && !/[gy]\w*$/.test(each.text.split("/").at(-1)!),
      );
  if (!frame.task.isThorough) return undefined;
  if (isOfString && !type()?.isPlatform(/^RegExp$/))
    toPrimitive(frame, site, value, type() ?? types.any);
  if (!isStateless()) frame.log.write(inDoubt(value), trailAt(site));
  return undefined;
};

/** A typed array or a DataView over a buffer is a window on it. Over anything else it is a copy. */
const window: Handler = (call) => {
  const { value, type } = argumentPlace(call, 0);
  if (value.length > 0 && type()?.isPlatform(/ArrayBuffer$/)) {
    call.frame.needsReal(value, call.site);
    return value;
  }
  valueAt(call, "0.<each>");
  return valueOfShape(call, "new");
};

/** A decoder keeps the unfinished character of a stream. Its view can read the view of bytes. */
const decode: Handler = (call) => {
  const { frame, site, receiver, args, given } = call;
  const isStreaming = frame.context.decorators.flag(given?.[1], "stream");
  const mayBeStreaming = isStreaming === undefined && args.listed.length > 1;
  if (isStreaming) frame.log.write(receiver, trailAt(site));
  else if (mayBeStreaming) frame.log.write(inDoubt(receiver), trailAt(site));
  const { value, node } = argumentPlace(call, 0);
  frame.needsReal(union(receiver, value), site);
  if (!node || receiver.some(isView)) return NOTHING;
  // A caller that has a view of the bytes may have one of the decoder too.
  const mayBeView = receiver.some(({ thing }) => isFromCaller(thing));
  noteBytesIn(frame, node, mayBeView ? value.filter(isView) : value);
  return NOTHING;
};

/** `this` is what holds the promise's value. Whoever awaits the promise may do anything with that. */
const resolving: Contract = { keeps: { "this.*": "0" }, handsOver: "0" };

const promise: Handler = ({ frame, site, args }) => {
  const outcome = frame.makeList(site, NOTHING, "outcome");
  const resolve = bind(frame, site, frame.knownValue(resolving), outcome, argumentsOf());
  const call = { site, receiver: NOTHING, args: argumentsOf(resolve, UNKNOWN) };
  frame.invoke(argumentAt(args, 0), call);
  return union(frame.read(outcome, ONE), UNKNOWN);
};

const asReadonly: Handler = (call) => {
  const { frame, given } = call;
  const isShallow = frame.context.decorators.flag(given?.[1], "deep") === false;
  const { value, type } = argumentPlace(call, 0);
  const isLost = value.length === 0 && type()?.isPrimitive === false;
  return behind(
    isLost ? valueOf(OUTSIDE) : value,
    guardBy(isShallow ? "shallow" : "view", "asReadonly"),
  );
};

const assertUnchanged: Handler = ({ frame, site, args }) => {
  const compared = behind(argumentAt(args, 0), guardBy("compared", "assertUnchanged"));
  const call = { site, receiver: NOTHING, args: argumentsOf(compared) };
  return mapRefs(frame.invoke(argumentAt(args, 1), call), (ref) =>
    isView(ref) ? ref : unguarded(ref),
  );
};

const reset: Handler = ({ frame, site, args }) => {
  // An instance of a `@readonly` class has no other owner, and a comparison does not look at caches.
  const targets = argumentAt(args, 0);
  const refused = targets.filter(
    (ref) => ref.guard && /^(view|shallow|watched)$/.test(ref.guard.kind),
  );
  const open = targets.filter(({ guard }) => !guard);
  frame.log.write(union(union(refused, open), inDoubt(targets)), trailAt(site));
  return NOTHING;
};

export const specials: Readonly<Record<Special, Handler>> = {
  apply,
  assign,
  asReadonly,
  assertUnchanged,
  decode,
  defineProperty,
  getProperty,
  match,
  merge,
  promise,
  reduce,
  reset,
  setProperty,
  settleAll: settle((_, value) => value),
  settleEach: settle(({ frame, site }, value, key) =>
    frame.makeWith(site, [["value", value]], key),
  ),
  unwrap: ({ args }) => inDoubt(mapRefs(argumentAt(args, 0), unguarded)),
  window,
};
