import { trailAt } from "../model/summary.js";
import { ANY, COPIED, OUTSIDE } from "../model/things.js";
import { argumentsOf, inDoubt, NOTHING, union, valueOf, type Value } from "../model/values.js";
import { literalKey } from "../project/syntax.js";
import { makePair } from "../walk/iteration.js";
import { asOperand } from "../walk/operators.js";
import { readProperty, writeProperty, type Property } from "../walk/properties.js";
import {
  allArguments,
  argument,
  callBack,
  fresh,
  iterated,
  list,
  typeOfArgument,
  type BuiltInCall,
  type Handler,
  type Methods,
} from "./handler.js";

/** The property that the first two arguments name. */
function namedProperty(call: BuiltInCall): Property {
  const { frame, site, given } = call;
  const type = typeOfArgument(call, 0) ?? frame.project.types.checker.getAnyType();
  return {
    site,
    receiver: argument(call, 0),
    type,
    key: given[1] && literalKey(frame.ts, given[1]),
  };
}

function keysOfArgument(call: BuiltInCall, index: number): string[] {
  const type = typeOfArgument(call, index);
  const parts = type ? call.frame.project.types.partsOf(type) : [];
  return parts.flatMap((part) => part.getProperties()).map(({ name }) => name);
}

/** The values of an object's own properties, which may include those of `@mutable` fields. */
function ownValues(call: BuiltInCall): Value {
  const { mutableKeys } = call.frame.project.marks;
  const values = call.frame.read(argument(call, 0), ANY);
  return keysOfArgument(call, 0).some((key) => mutableKeys.has(key)) ? inDoubt(values) : values;
}

const assign: Handler = (call) => {
  const { frame, site, args } = call;
  const target = argument(call, 0);
  const written: string[] = [];
  [...args.listed.slice(1), args.rest].forEach((source, index) => {
    const declared = keysOfArgument(call, index + 1);
    const held = target.flatMap(({ thing }) => frame.state.storedIn(thing).map(([key]) => key));
    const literal = source.flatMap(({ thing }) => frame.state.storedIn(thing).map(([key]) => key));
    for (const key of new Set([...held, ...literal].filter((each) => each !== COPIED))) {
      const value = frame.read(source, key);
      const isCopied = declared.includes(key);
      frame.store(target, key, isCopied ? value : union(frame.read(target, key), inDoubt(value)));
    }
    frame.store(target, COPIED, source);
    written.push(...declared);
  });
  const isFree =
    written.length > 0 && written.every((key) => frame.project.marks.mutableKeys.has(key));
  frame.log.write(isFree ? inDoubt(target) : target, trailAt(site));
  return target;
};

const changing: Handler = (call) => {
  const { frame, site } = call;
  frame.log.write(argument(call, 0), trailAt(site));
  frame.storeAnywhere(argument(call, 0), inDoubt(frame.reachable(allArguments(call, 1))));
  return argument(call, 0);
};

const defineProperty: Handler = (call) => {
  const descriptor = argument(call, 2);
  const accessors = union(call.frame.read(descriptor, "get"), call.frame.read(descriptor, "set"));
  if (accessors.length > 0) call.frame.reachUnknown(accessors, trailAt(call.site));
  writeProperty(call.frame, namedProperty(call), call.frame.read(descriptor, "value"));
  return argument(call, 0);
};

const freeze: Handler = (call) => {
  call.frame.log.freeze(argument(call, 0), trailAt(call.given[0] ?? call.site));
  return argument(call, 0);
};

const shared: Methods = {
  defineProperty,
  "setPrototypeOf defineProperties": changing,
  "freeze seal preventExtensions": freeze,
  getPrototypeOf: () => valueOf(OUTSIDE),
  "getOwnPropertyDescriptor getOwnPropertyDescriptors": (call) => {
    call.frame.needsReal(argument(call, 0), call.site);
    const descriptor = call.frame.makeWith(call.site, { value: ownValues(call) }, "descriptor");
    return union(descriptor, list(call, descriptor));
  },
  // The view of a Date looks frozen.
  "isFrozen isSealed isExtensible": (call) => {
    call.frame.needsReal(argument(call, 0), call.site);
    return NOTHING;
  },
};

export const objectFunctions: Methods = {
  ...shared,
  assign,
  "keys getOwnPropertyNames getOwnPropertySymbols hasOwn": fresh,
  values: (call) =>
    list(
      call,
      call.frame.project.types.holdsPrimitives(call.frame.project.types.of(call.site))
        ? NOTHING
        : ownValues(call),
    ),
  entries: (call) => list(call, makePair(call.frame, call.site, NOTHING, ownValues(call))),
  fromEntries: (call) => list(call, call.frame.read(iterated(call, 0), "1")),
  create: (call) => {
    const made = call.frame.make(call.site);
    const described = call.frame.read(call.frame.read(argument(call, 1), ANY), "value");
    call.frame.state.initialise(
      made,
      COPIED,
      argument(call, 0).filter(({ thing }) => thing !== OUTSIDE),
    );
    call.frame.state.initialise(made, ANY, described);
    return valueOf(made);
  },
  groupBy: (call) => {
    const items = iterated(call, 0);
    callBack(call, 1, () => [items]);
    return list(call, call.frame.makeList(call.site, items, "group"));
  },
  is: (call) => {
    const [left, right] = [0, 1].map((index) =>
      asOperand(call.frame, call.given[index], argument(call, index)),
    );
    call.frame.log.compare(left!, right!, trailAt(call.site));
    return NOTHING;
  },
};

export const reflectFunctions: Methods = {
  ...shared,
  "has ownKeys": fresh,
  get: (call) => readProperty(call.frame, namedProperty(call)),
  "set deleteProperty": (call) => {
    writeProperty(call.frame, namedProperty(call), argument(call, 2));
    return NOTHING;
  },
  apply: (call) => {
    const { frame, site } = call;
    const args = {
      ...argumentsOf(frame.read(argument(call, 2), "0")),
      rest: frame.read(argument(call, 2), ANY),
    };
    return frame.invoke(argument(call, 0), { site, receiver: argument(call, 1), args });
  },
};
