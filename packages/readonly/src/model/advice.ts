// Which fix fits a refused write. Only the wording of an error depends on what is guessed here.
import { blame, ownRules } from "@constguard/core";
import { errorCodes } from "./error-codes.js";
import { rootOf, type Route, type RouteClass, type Step } from "./route.js";

/** A field of an instance that a route passes through. */
interface Field {
  readonly type: RouteClass;
  readonly key: Step;
}

function lastFieldOn(route: Route): Field | undefined {
  for (let at = route; at.from; at = at.from) {
    if (at.from.type?.isClass) return { type: at.from.type, key: at.step };
  }
  return undefined;
}

/** Before a frame's file, V8 writes `at Range.get range [as range] (`, and Firefox `get range@`. */
const FUNCTION_IN_FRAME = /^\s*(?:at )?(?:async )?(?:[\w$]+\.)?(?:get )?([\w$]+)/;

/** Whether the line that called `entry` is in a package, or in a member of the class. */
function isCalledFromInside({ levels }: RouteClass, entry: object): boolean {
  const frame = /.*:\d.*/.exec(String(blame(new Error(), entry).stack))?.[0] ?? "";
  const name = FUNCTION_IN_FRAME.exec(frame)?.[1];
  const isMember = name !== undefined && levels.some(({ object }) => Object.hasOwn(object, name));
  return isMember || frame.includes("node_modules");
}

/** For a class that fills a cache of its own, and that the user may be unable to decorate. */
function adviceForLibrary(route: Route, entry: object): string | undefined {
  const field = lastFieldOn(route);
  if (!field || typeof field.key !== "string" || field.key.endsWith(")")) return undefined;
  const { type, key } = field;
  const isDecorated = type.levels.some(({ object }) => ownRules(object)?.size);
  if (isDecorated) return undefined;
  // The table has exempted the caches of the classes that it lists, so this field holds data.
  if (type.library) return "Change a copy()";
  if (!isCalledFromInside(type, entry)) return undefined;
  // A cache is filled or replaced. A Date that is changed in place is the object's value.
  if (route.type?.name === "Date") return "Change a copy()";
  const line = `defineGuard(${type.name}, { mutable: [${JSON.stringify(key)}] })`;
  return `Change a copy() or, if the field is only a cache, allow it with ${line}`;
}

function fixFor(operation: string, route: Route, entry: object): string {
  if (operation === "freeze") return "Pass a copy() to the code that freezes it";
  const method = rootOf(route).origin?.method;
  if (method?.calls === 0) {
    const offer = `If callers may change what ${method.name} returns, mark it @nonmutating instead`;
    return `${offer}; else change a copy()`;
  }
  return adviceForLibrary(route, entry) ?? errorCodes.readonly[1];
}

/** The problem, what caused it, and the fix. */
export function adviceOnWrite(operation: string, route: Route, entry: object): string {
  const cause = rootOf(route).origin?.guard ?? "asReadonly()";
  return `${errorCodes.readonly[0]}. ${cause} made it so. ${fixFor(operation, route, entry)}`;
}
