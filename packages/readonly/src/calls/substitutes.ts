// A source may be another library's proxy, which hands out functions of its own in place of a
// built-in's methods. They would take a view for that proxy, so they count as the built-in's.
import { isFunction, ownValue, type Fn, type Key } from "@constguard/core";
import type { Level, Plan } from "../model/view.js";

/** The library may hold an object in another form than it hands out, and only it knows both. */
const SEARCHES: readonly Key[] = ["includes", "indexOf", "lastIndexOf"];

/** The built-in's level whose method `fn` stands for, and the function to read with. */
export function substituted(plan: Plan, fn: Fn, key: Key): { level: Level; read: Fn } | undefined {
  const level = plan.levels.find(({ object, system }) => system && Object.hasOwn(object, key));
  const native = level && ownValue(level.object, key);
  if (!level || !plan.builtIn || !isFunction(native)) return undefined;
  // An array's own methods work on any proxy, whose traps then see each read.
  const isNativeEnough = plan.builtIn.isGeneric && !SEARCHES.includes(key);
  return { level, read: isNativeEnough ? native : fn };
}
