// What `defineGuard` and the table of libraries exempt, as part of a plan.
import { exemptions, ownRules, ruleBook, type Exemption, type Key } from "@constguard/core";
import type { Entry } from "../libraries/entry.js";
import type { Level, Plan } from "../model/view.js";

export function addMutableKey(plan: Plan, key: Key): void {
  plan.mutableKeys.add(key);
  plan.accessors.delete(key);
  plan.getters ??= new Map();
  plan.getters.set(key, (view) => Reflect.get(view.source, key));
}

/**
 * It counts as decorators on the class would, so those of a subclass win. `seen` has their keys.
 *
 * @mutates seen
 */
export function addExemption(plan: Plan, exemption: Exemption | undefined, seen: Set<Key>): void {
  if (exemption === true) {
    if (plan.constness) return;
    plan.constness = "mutable";
    // An instance may have got its view before the class was exempted.
    plan.reached = (view) => view.source;
    return;
  }
  const isDecorated = (key: Key): boolean =>
    plan.levels.some(({ object }) => ownRules(object)?.get(key)?.constness === "readonly");
  for (const key of exemption ?? []) {
    if (seen.has(key) && isDecorated(key)) continue;
    seen.add(key);
    addMutableKey(plan, key);
  }
}

/**
 * What is left of a library's entry beside the user's `defineGuard`. `readers` replaces all of it.
 * A list of fields adds to the entry's, and replaces its exemption of the whole class.
 */
export function yieldToUser(entry: Entry | undefined, levels: readonly Level[]): Entry | undefined {
  if (levels.some(({ object }) => ruleBook.readers.has(object))) return undefined;
  const isReplaced = entry?.mutable === true && levels.some(({ object }) => exemptions.has(object));
  return isReplaced ? undefined : entry;
}
