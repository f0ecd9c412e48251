import {
  addRule,
  behindCache,
  chainOf,
  CLASS_RULE,
  declaredPrototype,
  innermost,
  isFunction,
  isNative,
  lookUp,
  onConstructed,
  ownRules,
  ownValue,
  settings,
  type Class,
  type Construction,
  type Member,
} from "@constguard/core";
import { stateUseIn } from "../calls/needs.js";
import { planFor, planFrom } from "../proxy/plan.js";
import { violate } from "../model/readonly-error.js";
import { rootRoute, type Route } from "../model/route.js";
import { deepScope } from "../model/scope.js";
import { viewIn } from "../proxy/handler.js";
import { withRealPeers } from "./const-arguments.js";
import { lockFields, lockStatics } from "./lock-fields.js";

const knownRoutes = new WeakMap<object, Route>();

function seal(instance: object): object {
  const view = viewIn(deepScope, instance)!;
  const { plan } = view;
  let route = knownRoutes.get(plan);
  if (!route) {
    route = rootRoute(plan.name, { guard: `@readonly on the class ${plan.name}` }, plan);
    knownRoutes.set(plan, route);
  }
  view.follow(route);
  view.ownerless = true;
  return view.reach();
}

const declaredReadonly = new WeakSet<object>();

/** @mutates construction */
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
 * Every instance is a view, so `static sum(a, b)` can read `a.#cents` only if they are lent.
 *
 * @mutates type
 */
function lendPeersToStatics(type: Class): void {
  for (const key of Reflect.ownKeys(type)) {
    const method = ownValue(type, key);
    if (!isFunction(method) || innermost(method).prototype) continue;
    if (stateUseIn(planFrom(type.prototype), method, key).peers === "none") continue;
    Reflect.defineProperty(type, key, { value: withRealPeers(method, key) });
  }
}

/** A cache runs its method on the real object, where `other.#cents` needs the same. */
function lendPeersToCaches(prototype: object): void {
  for (const key of Reflect.ownKeys(prototype)) {
    const method = ownValue(prototype, key);
    const wrapBody = isFunction(method) && behindCache.get(innermost(method));
    if (wrapBody) wrapBody((body) => withRealPeers(body, key));
  }
}

/**
 * `map` on a subclass of Array fills a new instance, which must not be a read-only one.
 *
 * @mutates type
 */
function usePlainSpecies(type: Class): void {
  const get = lookUp(type, Symbol.species)?.get;
  if (!get || !isNative(get)) return;
  const value = chainOf(type).find((level) => isFunction(level) && isNative(level));
  Object.defineProperty(type, Symbol.species, { value, configurable: true });
}

export function makeReadonlyClass(member: Member): void {
  addRule(member, { constness: "readonly", locks: true });
  const type = onConstructed(member, finish, lockStatics);
  lendPeersToStatics(type);
  lendPeersToCaches(declaredPrototype(type.prototype));
  usePlainSpecies(type);
}
