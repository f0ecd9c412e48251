import {
  addRule,
  bareOrCalled,
  checkOptions,
  flag,
  misplaced,
  wrapFromParameter,
  type Member,
  type OnAccessor,
  type OnClass,
  type OnField,
  type OnGetter,
  type OnMethod,
  type OnParameter,
} from "@constguard/core";
import { withConstArguments } from "./const-arguments.js";
import { makeConst } from "./const-method.js";
import { guardAccessor, guardField } from "./fields.js";
import { makeReadonlyClass } from "./readonly-class.js";

export interface ReadonlyFieldOptions {
  /** `false` leaves the contents writable. */
  deep?: boolean;
  /** `true` lets the field be assigned again. */
  reassign?: boolean;
}

type Places = OnClass & OnField & OnAccessor & OnMethod & OnGetter & OnParameter;

export interface ReadonlyDecorator extends Places {
  (): Places;
  (options: ReadonlyFieldOptions): OnField & OnAccessor;
}

function decorate(member: Member, options: ReadonlyFieldOptions): void {
  const { kind, key, index } = member;
  if (kind === "field" || kind === "accessor") {
    if (kind === "field" && member.isPrivate) {
      misplaced("readonly", member, `Write "@readonly accessor ${String(key)}".`);
    }
    const { deep = true, reassign = false } = options;
    const rule = { constness: "readonly", stores: kind, deep, reassign } as const;
    addRule(member, rule);
    return (kind === "field" ? guardField : guardAccessor)(member, rule);
  }
  if (Object.keys(options).length) {
    misplaced("readonly({ … })", member, "Its options are for fields. Write a bare @readonly.");
  }
  if (kind === "setter") misplaced("readonly", member, "Put it on the getter, or on a field.");
  if (kind === "class") return makeReadonlyClass(member);
  if (kind === "parameter") {
    const isConst = (position: number): boolean => position === index;
    const which = { key, guard: "@readonly on a parameter of", isConst };
    return wrapFromParameter(member, (fn) => withConstArguments(fn, which));
  }
  addRule(member, { constness: "readonly" });
  makeConst(member);
}

/**
 * On a class, `new` returns a view. A field is set once, and reads as a view. In a method or a
 * getter, `this` is a view. With legacy decorators, a parameter arrives as a view.
 *
 * @example
 * ```ts
 * @readonly
 * class Point {
 *   constructor(readonly x: number) {}
 * }
 * console.log(isReadonly(new Point(1))); // true
 * ```
 */
export const readonly = ((...args: unknown[]) =>
  bareOrCalled(args, (given) => {
    const rules = { deep: flag, reassign: flag };
    const options = checkOptions<ReadonlyFieldOptions>("@readonly", rules, given);
    if (options.deep === false && options.reassign) {
      throw new TypeError("@readonly({ deep: false, reassign: true }) guards nothing. Drop one.");
    }
    return (member) => decorate(member, options);
  })) as ReadonlyDecorator;
