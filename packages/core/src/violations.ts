import { isObject } from "./objects.js";
import { settings, type Violation } from "./settings.js";
import { shared } from "./shared.js";

const warnedPlaces = shared("warnedPlaces", new Set<string>());

/** Errors whose stack starts in our own code, so that its first frame is the same for them all. */
const uncut = new WeakSet<Error>();

/** The lines of a stack that name a file and a line, in any engine's format. */
function framesOf(error: Error): string[] {
  const lines = String(error.stack).replace(error.message, "").split("\n");
  return lines.filter((line) => /:\d/.test(line));
}

function placeOf(error: Violation): string {
  const frames = framesOf(error);
  if (frames.length === 0) return error.code + error.message;
  return error.code + (uncut.has(error) ? frames.join() : frames[0]);
}

/** Throws the violation, or reports it and returns so that the operation can go ahead. */
export function report(error: Violation): void {
  const { mode, onViolation } = settings;
  if (mode === "throw") throw error;
  if (mode === "off") return;
  if (onViolation) return onViolation(error);
  const place = placeOf(error);
  if (!warnedPlaces.has(place)) console.warn(error);
  warnedPlaces.add(place);
}

/**
 * A built-in such as Object.assign leaves a frame with no line on top.
 *
 * @mutates error
 */
function dropBuiltInFrames(error: Error): void {
  const [heading, ...frames] = String(error.stack).split(/(?=\n +at )/);
  const firstWithLine = frames.findIndex((frame) => !frame.endsWith("(<anonymous>)"));
  if (firstWithLine > 0) error.stack = heading + frames.slice(firstWithLine).join("");
}

/**
 * Cuts the stack so that it starts at the line which called `entry`.
 *
 * @mutates error
 */
export function blame<T extends Error>(error: T, entry: object): T {
  const host = Error as { captureStackTrace?: (error: Error, entry?: object) => void };
  host.captureStackTrace?.(error, entry);
  // The cut takes every frame if `entry` has none. On Bun and Safari, a call that ends a function
  // takes over that function's frame.
  if (!host.captureStackTrace || framesOf(error).length === 0) {
    host.captureStackTrace?.(error);
    uncut.add(error);
  }
  dropBuiltInFrames(error);
  return error;
}

/**
 * Names an error class, and makes `instanceof` accept its twin from another copy.
 *
 * @mutates type
 */
export function brandError(type: { prototype: Error }, name: string): void {
  const brand = Symbol.for(`constguard.${name}`);
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [brand]: { value: true },
  });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof type, value: unknown): boolean {
      if (!isObject(value)) return false;
      if (this === type) return brand in value;
      // A subclass inherits this method, and has no twin.
      return Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}
