import {
  addRule,
  bareOrCalled,
  checkOptions,
  misplaced,
  type Member,
  type OnAccessor,
  type OnClass,
  type OnField,
  type OnMethod,
  type OnPrivateField,
} from "@constguard/core";
import { makeMutable } from "./const-method.js";

type Places = OnClass & OnField & OnPrivateField & OnAccessor & OnMethod;

export interface MutableDecorator extends Places {
  (): Places;
}

function decorate(member: Member): void {
  const { kind } = member;
  if (kind === "getter" || kind === "setter" || kind === "parameter") {
    misplaced("mutable", member, "Put it on the field that changes, or on a method or a class.");
  }
  const stores = kind === "field" || kind === "accessor" ? kind : undefined;
  addRule(member, { constness: "mutable", stores });
  if (kind === "method") makeMutable(member);
}

/**
 * A field stays writable through a view, its contents too. A method runs on the real object. An
 * instance of such a class is never guarded.
 *
 * @example
 * ```ts
 * class Catalogue {
 *   @mutable hits: Mutable<number> = 0;
 * }
 * console.log(++asReadonly(new Catalogue()).hits); // 1
 * ```
 */
export const mutable = ((...args: unknown[]) =>
  bareOrCalled(args, (options) => {
    checkOptions("@mutable", {}, options);
    return decorate;
  })) as MutableDecorator;
