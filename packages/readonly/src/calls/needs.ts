// What the source text of a class says about the objects that its members need.
import {
  hasFriends,
  hiddenStateOf,
  innermost,
  isBarePair,
  isFunction,
  ownValue,
  stateUseOf,
  type Accessor,
  type Fn,
  type Key,
  type StateUse,
} from "@constguard/core";
import { builtIns } from "../built-ins/table.js";
import type { Level, Plan } from "../model/view.js";

/** A class holds its static members itself. */
function typeOf({ object, system }: Level): object[] {
  const type = isFunction(object) ? object : ownValue(object, "constructor");
  return isFunction(type) && !system ? [type] : [];
}

const knownUses = new WeakMap<Plan["levels"], WeakMap<Fn, StateUse>>();

/** How the function that the user wrote, found under `key`, uses hidden state. */
export function stateUseIn({ levels }: Plan, fn: Fn, key: Key): StateUse {
  let uses = knownUses.get(levels);
  if (!uses) {
    uses = new WeakMap();
    knownUses.set(levels, uses);
  }
  let use = uses.get(fn);
  if (!use) {
    const isStatic = isFunction(levels[0]?.object);
    use = stateUseOf(innermost(fn), { types: levels.flatMap(typeOf), key, isStatic });
    uses.set(fn, use);
  }
  return use;
}

/** Whether the methods of this level of the platform reject a proxy. */
export const checksReceiver = ({ system }: Level, { builtIn }: Plan): boolean =>
  system !== undefined && !(builtIns.get(system) ?? builtIn)?.isGeneric;

/** Members that were assigned to a prototype are not in the text of any class. */
function hasHiddenMember(plan: Plan, { object }: Level): boolean {
  return Reflect.ownKeys(object).some((key) => {
    const { value, get, set } = Reflect.getOwnPropertyDescriptor(object, key)!;
    const members = key === "constructor" ? [] : [value, get, set].filter(isFunction);
    return members.some((member) => stateUseIn(plan, member, key).isHidden === "yes");
  });
}

/** Whether user code certainly keeps state for these objects outside their properties. */
export const hidesState = (plan: Plan): boolean =>
  plan.levels.flatMap(typeOf).some((type) => hiddenStateOf(type) === "yes") ||
  plan.levels.some((level) => !level.system && hasHiddenMember(plan, level));

/** Whether there is any sign that one of the class's functions would reject a proxy. */
export const mayHideState = (plan: Plan): boolean =>
  plan.readers !== undefined ||
  plan.levels.some((level) => checksReceiver(level, plan)) ||
  plan.levels.flatMap(typeOf).some((type) => hiddenStateOf(type) === "maybe") ||
  hidesState(plan);

/** Whether a function that takes such an object as an argument may look up its hidden state. */
export const mayHaveFriends = ({ levels }: Plan): boolean =>
  levels.flatMap(typeOf).some(hasFriends);

/** The bare getter and setter, if they only fetch and store one private field. */
export function autoAccessor(plan: Plan, key: Key, pair: PropertyDescriptor): Accessor | undefined {
  if (!pair.get || !pair.set) return undefined;
  const [get, set] = [innermost(pair.get), innermost(pair.set as Fn)];
  const isBare = isBarePair(get, set) && stateUseIn(plan, get, key).isOnlyPrivate;
  return isBare ? { get, set } : undefined;
}
