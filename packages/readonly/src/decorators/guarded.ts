import {
  addRule,
  bareOrCalled,
  checkOptions,
  flag,
  misplaced,
  onConstructed,
  type Member,
  type OnClass,
  type OnPrivateAccessor,
} from "@constguard/core";
import { planFor } from "../proxy/plan.js";
import { guardAccessor } from "./fields.js";
import { lockFields, lockStatics } from "./lock-fields.js";

export interface GuardedOptions {
  /** `true` makes a view allow only the `@readonly`, `@nonmutating` and `@mutable` methods. */
  strict?: boolean;
}

type Places = OnClass & OnPrivateAccessor;

export interface GuardedDecorator extends Places {
  (): Places;
  (options: GuardedOptions): OnClass;
}

function decorate(member: Member, { strict }: GuardedOptions): void {
  if (member.kind === "class") {
    addRule(member, strict === undefined ? { locks: true } : { locks: true, strict });
    onConstructed(
      member,
      (construction) => {
        lockFields(construction, planFor(construction.instance).constness === "readonly");
      },
      lockStatics,
    );
  } else if (member.kind === "accessor" && member.isPrivate && strict === undefined) {
    // Its owner may do anything, which leaves only what holds during a watched call.
    guardAccessor(member, { deep: false, reassign: true });
  } else {
    misplaced("guarded", member, 'Put it on the class, or bare on an "accessor #field".');
  }
}

/**
 * On a class, its `@readonly` fields are free in the constructor and locked when that ends. With no
 * such field and no `strict`, it guards nothing. An `accessor #field` is read-only during watched
 * calls.
 *
 * @example
 * ```ts
 * @guarded
 * class Order {
 *   @readonly items: string[] = [];
 *   constructor() {
 *     this.items.push("tea");
 *   }
 * }
 * console.log(isReadonly(new Order().items)); // true
 * ```
 */
export const guarded = ((...args: unknown[]) =>
  bareOrCalled(args, (given) => {
    const options = checkOptions<GuardedOptions>("@guarded", { strict: flag }, given);
    return (member) => decorate(member, options);
  })) as GuardedDecorator;
