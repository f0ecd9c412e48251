import { trailAt } from "../model/summary.js";
import { ANY, MAP_KEY, MAP_VALUE } from "../model/things.js";
import { NOTHING, union, type Value } from "../model/values.js";
import { makePair } from "../walk/iteration.js";
import { pick } from "../walk/properties.js";
import {
  argument,
  callBack,
  contents,
  fresh,
  iterated,
  itself,
  list,
  seek,
  doing,
  writing,
  type BuiltInCall,
  type Handler,
  type Methods,
} from "./handler.js";

const nothing: Handler = () => NOTHING;
const seekKey = (call: BuiltInCall): void => seek(call, MAP_KEY);
const seekMember = (call: BuiltInCall): void => seek(call, ANY);
const mapValue: Handler = (call) => pick(contents(call, MAP_VALUE));

/** A collection keeps one of each member, so adding one compares it with the others. */
function add({ frame, receiver, site }: BuiltInCall, key: string, member: Value): void {
  frame.log.note("needs-real", member, trailAt(site));
  frame.store(receiver, key, member);
}

function addEntry(call: BuiltInCall, value: Value): void {
  add(call, MAP_KEY, argument(call, 0));
  call.frame.store(call.receiver, MAP_VALUE, value);
}

export const mapMethods: Methods = {
  get: doing(seekKey, mapValue),
  has: doing(seekKey, nothing),
  keys: (call) => list(call, contents(call, MAP_KEY)),
  values: (call) => list(call, contents(call, MAP_VALUE)),
  "entries [Symbol.iterator]": (call) =>
    list(call, makePair(call.frame, call.site, contents(call, MAP_KEY), contents(call, MAP_VALUE))),
  forEach: doing(
    (call) =>
      callBack(
        call,
        0,
        () => [contents(call, MAP_VALUE), contents(call, MAP_KEY), call.receiver],
        argument(call, 1),
      ),
    nothing,
  ),

  set: writing(doing((call) => addEntry(call, argument(call, 1)), itself)),
  getOrInsert: writing(doing((call) => addEntry(call, argument(call, 1)), mapValue)),
  getOrInsertComputed: writing(
    doing(
      (call) =>
        addEntry(
          call,
          callBack(call, 1, () => [argument(call, 0)]),
        ),
      mapValue,
    ),
  ),
  delete: writing(doing(seekKey, nothing)),
  clear: writing(nothing),
};

export const setMethods: Methods = {
  has: doing(seekMember, nothing),
  "keys values [Symbol.iterator]": (call) => list(call, contents(call)),
  entries: (call) => list(call, makePair(call.frame, call.site, contents(call), contents(call))),
  forEach: doing(
    (call) =>
      callBack(call, 0, () => [contents(call), contents(call), call.receiver], argument(call, 1)),
    nothing,
  ),
  "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom": (
    call,
  ) => makeSet(call, union(contents(call), iterated(call, 0))),

  add: writing(doing((call) => add(call, ANY, argument(call, 0)), itself)),
  delete: writing(doing(seekMember, nothing)),
  clear: writing(nothing),
};

export function makeSet(call: BuiltInCall, members: Value): Value {
  call.frame.log.note("needs-real", members, trailAt(call.site));
  return list(call, members);
}

export function makeMap({ frame, site }: BuiltInCall, keys: Value, values: Value): Value {
  frame.log.note("needs-real", keys, trailAt(site));
  return frame.makeWith(site, { [MAP_KEY]: keys, [MAP_VALUE]: values });
}

export const pairListMethods: Methods = {
  "get getAll getSetCookie has keys values entries toString [Symbol.iterator]": fresh,
  forEach: doing((call) => callBack(call, 0, () => [NOTHING, NOTHING, call.receiver]), nothing),
  "append set delete sort": writing(nothing),
};
