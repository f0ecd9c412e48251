import { isFunction } from "../objects.js";
import { isClass } from "../source-text/functions.js";
import { isLegacyMemberCall, legacy } from "./legacy.js";
import type { Member } from "./member.js";
import { isStandardCall, standard } from "./standard.js";

/** Whether a compiler made this call, as opposed to a user passing options or a function. */
export const isDecoratorCall = (args: unknown[]): boolean =>
  isStandardCall(args) || isLegacyMemberCall(args) || (isFunction(args[0]) && isClass(args[0]));

/** A decorator for either dialect. */
export const decorator =
  (decorate: (member: Member) => void) =>
  (...args: unknown[]): unknown =>
    (isStandardCall(args) ? standard : legacy)(args, decorate);

/** Serves `@name` and `@name(...options)` alike. `prepare` checks the options. */
export function bareOrCalled(
  args: unknown[],
  prepare: (...options: unknown[]) => (member: Member) => void,
): unknown {
  return isFunction(args[0]) || isDecoratorCall(args)
    ? decorator(prepare())(...args)
    : decorator(prepare(...args));
}

/** Does nothing, bare or called, in either dialect. */
export const inertDecorator = (...args: unknown[]): unknown =>
  isFunction(args[0]) || isDecoratorCall(args) ? undefined : () => {};

export function misplaced(name: string, { label }: Member, advice: string): never {
  throw new TypeError(`@${name} cannot go on ${label}. ${advice}`);
}
