import {
  deferredBuilders,
  isFunction,
  isObject,
  LINK,
  lookUp,
  mirrorExtensible,
  mirrorKeys,
  mirrorProperty,
  ruleBook,
  type Fn,
  type Key,
} from "@constguard/core";
import { isPlatformBookkeeping } from "../built-ins/bookkeeping.js";
import { guardFunction } from "../calls/methods.js";
import { watchedFunction } from "../calls/watched-call.js";
import { isData, isLateField, withLibraryMarks } from "../libraries/holders.js";
import { isTagProbe } from "../libraries/lodash.js";
import type { ReadonlyErrorCode } from "../model/error-codes.js";
import { INSPECT } from "../model/inspect.js";
import { violate } from "../model/readonly-error.js";
import { callStep, extendRoute, Routed, type Step } from "../model/route.js";
import { deepScope, plain, viewBehind } from "../model/scope.js";
import type { Plan, Scope, View } from "../model/view.js";
import { accessorsOf } from "./accessors.js";
import { planFor } from "./plan.js";
import { standInFor } from "./stand-in.js";

// The optimiser takes a module's own constant as fixed, but not an imported one.
const linkKey = LINK;
const book = ruleBook;

/** The view of `object` in `scope`. An instance of a `@mutable` class has none. */
export const viewIn = (scope: Scope, object: object): View | undefined =>
  scope.views.get(object) ?? firstViewIn(scope, object);

/** The rest of `viewIn`, for an object that has no view in `scope`. */
export function firstViewIn(scope: Scope, object: object): View | undefined {
  const given = viewBehind(object);
  // A view that guards at least as much as a new one would is handed on.
  if (given && (given.scope === scope || (given.scope.deep && !scope.opened))) return given;
  const source = given?.source ?? deferredBuilders.get(object)?.();
  if (source) return viewIn(scope, source);
  const plan = planFor(object);
  if (plan.constness === "mutable") return;
  const view = new Handler(object, plan, scope);
  scope.views.set(object, view);
  scope.opened?.(view);
  return view;
}

/** Whether this is what `Object.freeze` or `Object.seal` asks, of a property that needs no more. */
const isAlreadySo = (found: PropertyDescriptor | undefined, asked: PropertyDescriptor): boolean =>
  asked.configurable === false &&
  Object.entries(asked).every(
    ([name, value]) => value === false && name !== "value" && found?.[name as "writable"] === false,
  );

/** The state of one view, which is also its proxy's handler. */
export class Handler extends Routed implements View, ProxyHandler<object> {
  declare readonly source: object;
  declare plan: Plan;
  declare readonly scope: Scope;
  declare readonly proxy: object;
  declare ownerless?: boolean;

  constructor(source: object, plan: Plan, scope: Scope) {
    super(plan.name);
    this.source = source;
    this.plan = plan;
    if (scope !== deepScope) this.scope = scope;
    this.proxy = plan.builtIn?.twin?.(this) ?? new Proxy(standInFor(source), this);
    const get = plan.trap?.(this, Handler.prototype.get) ?? Handler.prototype.get;
    // The engine looks this trap up at each read, and finds the newest own property soonest.
    this.get = withLibraryMarks(this, get);
  }

  guard(value: unknown, step?: Step): unknown {
    if (!isData(value) || !this.scope.deep) return value;
    const child = viewIn(this.scope, value);
    if (!child) return value;
    if (step !== undefined) child.moveTo(this.route, step);
    return child.reach(this, step);
  }

  viewOf(object: object, scope: Scope = this.scope): View | undefined {
    return viewIn(scope, object);
  }

  planOf(object: object): Plan {
    return planFor(object);
  }

  guardCached(value: unknown, key: Key): unknown {
    return isFunction(value) ? watchedFunction(this, value, key) : this.guard(value, key);
  }

  renew(): object {
    const { scope, source, route } = this;
    scope.views.set(source, undefined);
    const view = viewIn(scope, source)!;
    view.follow(route);
    return view.reach();
  }

  /** `defineGuard` may have been called since this view was made. */
  private currentPlan(): Plan {
    if (this.plan.edition !== book.edition) this.plan = planFor(this.source);
    return this.plan;
  }

  reach(parent?: View, step?: Step): object {
    const { reached } = this.currentPlan();
    return reached ? reached(this, parent, step) : this.proxy;
  }

  refuse(code: ReadonlyErrorCode, operation: string, entry: object, step?: Step): void {
    const route = step === undefined ? this.route : extendRoute(this.route, step);
    violate(code, operation, route, this.plan.name, entry);
  }

  refuseCall(name: Key, entry: object, code: ReadonlyErrorCode = "readonly"): void {
    this.refuse(code, `call ${callStep(name)}`, entry);
  }

  private checkWrite(operation: string, entry: object, key: Key): void {
    if (this.currentPlan().mutableKeys.has(key) || isTagProbe(this.source, key, entry)) return;
    this.refuse("readonly", operation, entry, key);
  }

  get(_standIn: unknown, key: Key, receiver: unknown): unknown {
    if (key === linkKey) return this;
    const special = this.plan.getters?.get(key);
    return special ? special(this) : this.read(key, receiver);
  }

  read(key: Key, receiver: unknown): unknown {
    const value: unknown = Reflect.get(this.source, key, receiver);
    if (typeof value === "function") return guardFunction(this, value as Fn, key);
    if (typeof value !== "object" || value === null || !this.scope.deep) return value;
    if (this.plan.edition !== book.edition && this.currentPlan().mutableKeys.has(key)) return value;
    // Most reads meet an object that has its view already, and skip the rarer checks.
    const child = this.scope.views.get(value);
    if (!child) return isPlatformBookkeeping(this, key) ? value : this.guard(value, key);
    child.moveTo(this.route, key);
    return child.reach(this, key);
  }

  /** @mutates receiver */
  set(_standIn: unknown, key: Key, value: unknown, receiver: unknown): boolean {
    if (receiver !== this.proxy && "value" in (lookUp(this.source, key) ?? { value })) {
      // The write is to an object that inherits from this view.
      return Reflect.set({}, key, value, receiver);
    }
    return this.write(key, value, this.set);
  }

  write(key: Key, value: unknown, entry: object): boolean {
    if (
      this.currentPlan().mutableKeys.has(key) ||
      (typeof key === "symbol" && isPlatformBookkeeping(this, key)) ||
      isLateField(this.source, key) ||
      isTagProbe(this.source, key, entry)
    ) {
      return Reflect.set(this.source, key, value);
    }
    this.refuse("readonly", "set", entry, key);
    return Reflect.set(this.source, key, plain(value));
  }

  /** @mutates standIn */
  deleteProperty(standIn: object, key: Key): boolean {
    this.checkWrite("delete", this.deleteProperty, key);
    return Reflect.deleteProperty(this.source, key) && Reflect.deleteProperty(standIn, key);
  }

  /** @mutates standIn */
  defineProperty(standIn: object, key: Key, descriptor: PropertyDescriptor): boolean {
    if (isAlreadySo(Reflect.getOwnPropertyDescriptor(this.source, key), descriptor)) {
      this.getOwnPropertyDescriptor(standIn, key);
      return true;
    }
    this.checkWrite("define", this.defineProperty, key);
    const { value } = descriptor;
    const stored = value ? { ...descriptor, value: plain(value) } : descriptor;
    if (!Reflect.defineProperty(this.source, key, stored)) return false;
    const isFixed = descriptor.configurable === false;
    const holdsObjects = isObject(value) || "get" in descriptor || "set" in descriptor;
    if (isFixed && holdsObjects) this.fix(standIn, key, descriptor);
    else if (isFixed || Object.hasOwn(standIn, key)) this.getOwnPropertyDescriptor(standIn, key);
    return true;
  }

  /**
   * A proxy that has fixed a property must from then on report just what it was given.
   *
   * @mutates standIn
   */
  private fix(standIn: object, key: Key, given: PropertyDescriptor): void {
    const fixed = { ...Reflect.getOwnPropertyDescriptor(this.source, key), ...given };
    Reflect.defineProperty(standIn, key, fixed);
    if (!isObject(given.value) || fixed.writable) return;
    const { get } = this;
    this.get = (target, wanted, receiver) =>
      wanted === key ? given.value : get.call(this, target, wanted, receiver);
  }

  setPrototypeOf(_standIn: object, prototype: object | null): boolean {
    this.refuseCall("setPrototypeOf", this.setPrototypeOf);
    return Reflect.setPrototypeOf(this.source, prototype);
  }

  /** @mutates standIn */
  preventExtensions(standIn: object): boolean {
    if (this.isExtensible(standIn)) this.refuse("readonly", "freeze", this.preventExtensions);
    return Reflect.preventExtensions(this.source) && !this.isExtensible(standIn);
  }

  /** @mutates standIn */
  has(standIn: object, key: Key): boolean {
    if (key in this.source) return true;
    // A proxy may not deny a property that its closed target still has.
    Reflect.deleteProperty(standIn, key);
    return false;
  }

  /** @mutates standIn */
  ownKeys(standIn: object): Key[] {
    return mirrorKeys(standIn, this.source);
  }

  /** @mutates standIn */
  getOwnPropertyDescriptor(standIn: object, key: Key): PropertyDescriptor | undefined {
    const found = Reflect.getOwnPropertyDescriptor(this.source, key);
    if (found && "value" in found) {
      if (isObject(found.value)) found.value = this.get(standIn, key, this.proxy);
    } else if (found) {
      const { get, set } = accessorsOf(this, key);
      found.get &&= get;
      found.set &&= set;
    }
    return mirrorProperty(standIn, key, found);
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.source);
  }

  /** @mutates standIn */
  isExtensible(standIn: object): boolean {
    return mirrorExtensible(standIn, this.source, this.proxy);
  }
}

Object.assign(Handler.prototype, {
  // Nearly every view is in this scope, and need not spend a field on it.
  scope: deepScope,
  // Node's REPL prints a proxy's handler too.
  [INSPECT]: () => "read-only",
});
