import type { Class } from "../objects.js";
import type { Member } from "./member.js";
import { isStandardCall } from "./standard.js";

/** Runs `action` once the static fields of the class exist. */
export type AfterStatics = (action: () => void) => void;

/** Puts what `replace` returns in the place of a decorated class. */
export function replaceClass(
  member: Member,
  replace: (type: Class, afterStatics: AfterStatics) => Class,
): void {
  member.answer((args) => {
    const [type, context] = args as [Class, ClassDecoratorContext];
    if (!isStandardCall(args)) return replace(type, (action) => action());
    // The compiler gives the metadata to the last class only. Rules belong with their members.
    Object.defineProperty(type, Symbol.metadata, { value: context.metadata, configurable: true });
    return replace(type, (action) => context.addInitializer(action));
  });
}
