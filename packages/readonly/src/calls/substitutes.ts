// A source may be another library's proxy, which hands out functions of its own in place of a
// built-in's methods. They would take a view for that proxy, so they count as the built-in's.
import { isFunction, ownValue, type Fn, type Key } from "@constguard/core";
import { addedArrayWriters } from "../libraries/table.js";
import type { Level, Plan } from "../model/view.js";

/** The library may hold an object in another form than it hands out, and only it knows both. */
const SEARCHES: readonly Key[] = ["includes", "indexOf", "lastIndexOf"];

function isMethodOf({ object, system }: Level, key: Key): boolean {
  if (system === "Array" && addedArrayWriters.includes(key)) return true;
  return system !== undefined && isFunction(ownValue(object, key));
}

/** The built-in's level whose method `fn` stands for, and the function to read with. */
export function substituted(plan: Plan, fn: Fn, key: Key): { level: Level; read: Fn } | undefined {
  const level = plan.levels.find((it) => isMethodOf(it, key));
  if (!level || !plan.builtIn) return undefined;
  const native = ownValue(level.object, key);
  // An array's own methods work on any proxy, whose traps then see each read.
  const isNativeEnough = plan.builtIn.isGeneric && !SEARCHES.includes(key);
  return { level, read: isNativeEnough && isFunction(native) ? native : fn };
}
