import {
  addRule,
  behindCache,
  CLASS_RULE,
  declaredPrototype,
  innermost,
  isFunction,
  isObject,
  onConstructed,
  ownRules,
  ownValue,
  settings,
  type Class,
  type Construction,
  type Member,
} from "@constguard/core";
import { needsOf } from "../calls/hidden-state.js";
import { planFor } from "../plan.js";
import { violate } from "../readonly-error.js";
import { rootRoute } from "../route.js";
import { deepScope, viewBehind } from "../scope.js";
import { viewIn } from "../view.js";
import { withConstArguments } from "./const-method.js";
import { lockFields } from "./fields.js";

function seal(instance: object): object {
  const view = viewIn(deepScope, instance)!;
  view.ownerless = true;
  return view.reach();
}

const declaredReadonly = new WeakSet<object>();

function finish(construction: Construction): object | void {
  const { instance, decorated, unfinished } = construction;
  const { constness, name } = planFor(instance);
  if (constness === "readonly" && !declaredReadonly.has(Object.getPrototypeOf(instance))) {
    const prototype = unfinished[0] ?? declaredPrototype(decorated.prototype);
    if (!ownRules(prototype)?.get(CLASS_RULE)?.constness) {
      violate("undeclared-subclass", "construct", rootRoute(name), name, decorated);
      return lockFields(construction);
    }
    declaredReadonly.add(Object.getPrototypeOf(instance));
  }
  const isSealed = constness === "readonly" && settings.mode !== "off";
  lockFields(construction, isSealed);
  if (isSealed) return seal(instance);
}

/**
 * Legacy decorators run after the static fields, so `static ZERO = new Money(0)` has built an
 * unguarded instance. This replaces those, in a static field or in plain data that one holds.
 */
function sealEarlyInstances(holder: object, type: Class, seen: Set<object>): void {
  const adopt = (value: unknown): unknown => {
    if (!isObject(value) || isFunction(value) || viewBehind(value)) return value;
    const prototype = Object.getPrototypeOf(value);
    if (prototype === declaredPrototype(type.prototype) || prototype === type.prototype) {
      Reflect.setPrototypeOf(value, type.prototype);
      return seal(value);
    }
    if (!seen.has(value) && !planFor(value).isClass)
      sealEarlyInstances(value, type, seen.add(value));
    return value;
  };
  if (holder instanceof Map) holder.forEach((value, key) => holder.set(key, adopt(value)));
  if (ArrayBuffer.isView(holder)) return;
  for (const key of Object.keys(holder)) {
    const { value } = Reflect.getOwnPropertyDescriptor(holder, key)!;
    if (isObject(value)) Reflect.defineProperty(holder, key, { value: adopt(value) });
  }
}

export function makeReadonlyClass(member: Member): void {
  addRule(member, { constness: "readonly", locks: true });
  const type = onConstructed(member, finish);
  for (const key of Reflect.ownKeys(type)) {
    // Every instance is a view, so `static sum(a, b)` can read `a.#cents` only if they are lent.
    const { value } = Reflect.getOwnPropertyDescriptor(type, key)!;
    if (isFunction(value) && !value.prototype && needsOf(value).realPeers) {
      Reflect.defineProperty(type, key, { value: withConstArguments(value, key, () => false) });
    }
  }
  for (const key of Reflect.ownKeys(declaredPrototype(type.prototype))) {
    // A cache runs its method on the real object, where `other.#cents` needs the same.
    const method = ownValue(declaredPrototype(type.prototype), key);
    const wrapBody = isFunction(method) && behindCache.get(innermost(method));
    if (wrapBody) wrapBody((body) => withConstArguments(body, key, () => false));
  }
  if (settings.mode !== "off") sealEarlyInstances(type, type, new Set());
}
