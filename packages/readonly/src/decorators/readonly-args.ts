import { bareOrCalled, misplaced, type OnMethod } from "@constguard/core";
import { withConstArguments } from "./const-arguments.js";

export interface ReadonlyArgsDecorator extends OnMethod {
  (...positions: number[]): OnMethod;
}

/**
 * The arguments of a method arrive as views: all of them, or those at the given positions.
 *
 * @example
 * ```ts
 * class Printer {
 *   @readonlyArgs(0) print(lines: string[]): boolean {
 *     return isReadonly(lines);
 *   }
 * }
 * console.log(new Printer().print([])); // true
 * ```
 */
export const readonlyArgs = ((...args: unknown[]) =>
  bareOrCalled(args, (...positions) => {
    if (!positions.every((at) => Number.isInteger(at) && (at as number) >= 0)) {
      throw new TypeError("@readonlyArgs takes positions from 0, as in @readonlyArgs(0, 2).");
    }
    const isConst = (at: number): boolean => !positions.length || positions.includes(at);
    return (member) => {
      if (member.kind !== "method") {
        misplaced("readonlyArgs", member, "Put it on a method, or write @readonly here.");
      }
      const which = { key: member.key, guard: "@readonlyArgs on", isConst };
      member.wrapFunction((fn) => withConstArguments(fn, which));
    };
  })) as ReadonlyArgsDecorator;
