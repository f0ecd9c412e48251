import { trailAt } from "../model/summary.js";
import { ANY } from "../model/things.js";
import { NOTHING, union, unionOver, type Value } from "../model/values.js";
import { toPrimitive } from "../walk/conversions.js";
import { makePair } from "../walk/iteration.js";
import { pick } from "../walk/properties.js";
import {
  allArguments,
  argument,
  callBack,
  contents,
  fresh,
  itself,
  list,
  seek,
  doing,
  typeOfArgument,
  visit,
  writing,
  type BuiltInCall,
  type Handler,
  type Methods,
} from "./handler.js";

const copied: Handler = (call) => list(call, contents(call));
const element: Handler = (call) => pick(contents(call));

const sort = (call: BuiltInCall): void => {
  if (argument(call, 0).length > 0) callBack(call, 0, () => [contents(call), contents(call)]);
  else join(call);
};

const join = ({ frame, site, receiver, type }: BuiltInCall): void =>
  type && toPrimitive(frame, site, receiver, type);

/** Puts the arguments from `index` on into the list, and may move what is there. */
const insert =
  (index: number) =>
  (call: BuiltInCall): void =>
    call.frame.storeAnywhere(call.receiver, union(contents(call), allArguments(call, index)));

const reduce: Handler = (call) => {
  const start = call.args.listed.length > 1 ? argument(call, 1) : contents(call);
  return union(
    start,
    callBack(call, 0, (total) => [union(start, total), contents(call), NOTHING, call.receiver]),
  );
};

/** The elements of each array in `value`, and anything else in it as it is. */
function flattened({ frame, site }: BuiltInCall, value: Value): Value {
  const { types } = frame.project;
  if (types.holdsPrimitives(types.of(site))) return NOTHING;
  return unionOver(value, (ref) => {
    const elements = frame.read([ref], ANY);
    if (ref.thing.kind !== "fresh") return union([ref], elements);
    return ref.thing.origin.isList ? elements : [ref];
  });
}

const concat: Handler = (call) => {
  const { types } = call.frame.project;
  const added = call.args.listed.map((value, index) => {
    const type = typeOfArgument(call, index);
    const isList = type && types.partsOf(type).every((part) => part.getNumberIndexType());
    return isList ? call.frame.read(value, ANY) : flattened(call, value);
  });
  const elements = union(contents(call), ...added, flattened(call, call.args.rest));
  return list(call, types.holdsPrimitives(types.of(call.site)) ? NOTHING : elements);
};

const visiting: Methods = {
  "forEach every some findIndex findLastIndex": doing(visit, () => NOTHING),
  "find findLast": doing(visit, element),
  filter: doing(visit, copied),
  map: (call) => list(call, visit(call)),
  flatMap: (call) => list(call, flattened(call, visit(call))),
  "reduce reduceRight": reduce,
};

export const arrayMethods: Methods = {
  ...visiting,
  at: element,
  "slice toReversed values [Symbol.iterator]": copied,
  toSorted: doing(sort, copied),
  "with toSpliced": (call) => list(call, union(contents(call), allArguments(call, 1))),
  concat,
  flat: (call) => list(call, flattened(call, flattened(call, contents(call)))),
  entries: (call) => list(call, makePair(call.frame, call.site, NOTHING, contents(call))),
  keys: fresh,
  "join toString toLocaleString": doing(join, () => NOTHING),
  "includes indexOf lastIndexOf": doing(
    (call) => seek(call, ANY),
    () => NOTHING,
  ),

  push: writing(
    doing(
      (call) => call.frame.store(call.receiver, ANY, allArguments(call)),
      () => NOTHING,
    ),
  ),
  unshift: writing(doing(insert(0), () => NOTHING)),
  pop: writing(element),
  shift: writing(doing(insert(0), element)),
  splice: writing(doing(insert(2), copied)),
  "fill reverse copyWithin": writing(doing(insert(0), itself)),
  sort: writing(doing(sort, doing(insert(1), itself))),
};

export const typedArrayMethods: Methods = {
  ...visiting,
  "subarray valueOf": itself,
  "at entries includes indexOf join keys lastIndexOf slice values with [Symbol.iterator]": fresh,
  "toLocaleString toString toReversed toBase64 toHex": fresh,
  toSorted: doing(sort, fresh),
  "set fill reverse copyWithin setFromBase64 setFromHex": writing(itself),
  sort: writing(doing(sort, itself)),
};

export const bufferMethods: Methods = {
  ...typedArrayMethods,
  // Unlike other typed arrays, a Buffer shares its memory with its slices.
  slice: itself,
  copy: doing(
    (call) => call.frame.log.write(argument(call, 0), trailAt(call.site)),
    () => NOTHING,
  ),
  "compare equals toJSON read*": fresh,
  "write* swap*": writing(itself),
};

/** Taking from an iterator uses it up. */
export const iteratorMethods: Methods = {
  ...Object.fromEntries(
    Object.entries(visiting).map(([names, handler]) => [names, writing(handler)]),
  ),
  "[Symbol.iterator] [Symbol.asyncIterator]": itself,
  "take drop toArray": writing(copied),
  "next return throw": writing((call) => {
    const { frame, site } = call;
    frame.escape(argument(call, 0));
    return frame.makeWith(site, { value: contents(call) });
  }),
};
