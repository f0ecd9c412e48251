import { blame, brandError, report, settings } from "@constguard/core";
import { adviceOnWrite } from "./advice.js";
import { errorCodes, type ReadonlyErrorCode } from "./error-codes.js";
import { formatRoute, type Route } from "./route.js";

const messageOf = (operation: string, path: string, advice: string): string =>
  `Cannot ${operation}${operation.endsWith("()") ? " on" : ""} ${path}: ${advice}.`;

/**
 * A refused write, or another use of a read-only object that cannot work.
 *
 * @example
 * ```ts
 * try {
 *   (asReadonly({ tags: ["a"] }).tags as string[]).push("b");
 * } catch (error) {
 *   if (error instanceof ReadonlyError) console.log(error.code, error.operation, error.path);
 * }
 * ```
 */
export class ReadonlyError extends TypeError {
  /** The kind of error. Each code has an entry in the docs. */
  readonly code: ReadonlyErrorCode;
  /** What was tried: `set`, `delete`, `call push()`. */
  readonly operation: string;
  /** The route by which the object was last reached: `Order.items[2].price`. */
  readonly path: string;

  constructor(code: ReadonlyErrorCode, operation: string, path: string, className = "its class") {
    const advice = errorCodes[code].join(". ").replace("%", () => className);
    super(messageOf(operation, path, advice));
    this.code = code;
    this.operation = operation;
    this.path = path;
  }
}
brandError(ReadonlyError, "ReadonlyError");

/** An error whose advice fits its case better than that of its code does. */
export function advisedError(
  code: ReadonlyErrorCode,
  operation: string,
  route: Route,
  advice: string,
  entry: object,
): ReadonlyError {
  const error = new ReadonlyError(code, operation, formatRoute(route));
  error.message = messageOf(operation, error.path, advice);
  return blame(error, entry);
}

/** The stack of the error starts where `entry` was called. */
export function errorAt(
  code: ReadonlyErrorCode,
  operation: string,
  route: Route,
  className: string,
  entry: object,
): ReadonlyError {
  if (code === "readonly") {
    return advisedError(code, operation, route, adviceOnWrite(operation, route, entry), entry);
  }
  return blame(new ReadonlyError(code, operation, formatRoute(route), className), entry);
}

/** Throws. If it returns, the mode lets the operation through. */
export function violate(...details: Parameters<typeof errorAt>): void {
  if (settings.mode !== "off") report(errorAt(...details));
}
