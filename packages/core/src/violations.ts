import { isObject } from "./objects.js";
import { settings, type Violation } from "./settings.js";
import { shared } from "./shared.js";

const warnedPlaces = shared("warnedPlaces", new Set<string>());

/** Throws the violation, or reports it and returns so that the operation can go ahead. */
export function report(error: Violation): void {
  const { mode, onViolation } = settings;
  if (mode === "throw") throw error;
  if (mode === "off") return;
  if (onViolation) return onViolation(error);
  const frames = String(error.stack).replace(error.message, "");
  const place = error.code + (/.*:\d.*/.exec(frames) ?? error.message);
  if (!warnedPlaces.has(place)) console.warn(error);
  warnedPlaces.add(place);
}

/** Cuts the stack so that it starts at the line which called `entry`. */
export function blame<T extends Error>(error: T, entry: object): T {
  const host = Error as { captureStackTrace?: (error: Error, entry: object) => void };
  host.captureStackTrace?.(error, entry);
  // A built-in such as Object.assign leaves a frame with no line on top.
  const frames = String(error.stack).split(/(?=\n +at )/);
  while (frames[1]?.endsWith("(<anonymous>)")) frames.splice(1, 1);
  error.stack = frames.join("");
  return error;
}

/** Names an error class, and makes `instanceof` accept its twin from another copy. */
export function brandError(type: { prototype: Error }, name: string): void {
  const brand = Symbol.for(`constguard.${name}`);
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [brand]: { value: true },
  });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof type, value: unknown): boolean {
      if (!isObject(value)) return false;
      return this === type ? brand in value : {}.isPrototypeOf.call(this.prototype, value);
    },
  });
}
