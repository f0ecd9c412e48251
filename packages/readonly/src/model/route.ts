import type { Key } from "@constguard/core";

/** A property key, an index, or a call such as `get(…)`. */
export type Step = Key | number;

/** What made the start of a route read-only, unless that was `asReadonly`. */
export interface Origin {
  /** Such as `@readonly on Cart.total`. */
  readonly guard: string;
  /** Set for a `@readonly` field. */
  readonly field?: Key;
  /** Set for a const method, whose result is read-only even for the owner. */
  readonly method?: { readonly name: string; calls: number };
}

/** What an error needs to know of the class of an object on a route. */
export interface RouteClass {
  readonly name: string;
  readonly isClass: boolean;
  /** Set if the table of libraries has it. */
  readonly library: object | undefined;
  readonly levels: readonly { readonly object: object }[];
}

/** How an object was reached. It holds keys and classes only, so it keeps no instance alive. */
export interface Route {
  readonly from: Route | undefined;
  readonly step: Step;
  readonly length: number;
  readonly type: RouteClass | undefined;
  /** Only the start of a route has one. */
  readonly origin: Origin | undefined;
}

// Without a limit, walking round a ring would grow a route for ever.
const LONGEST = 40;

export function rootRoute(name: Step, origin?: Origin, type?: RouteClass): Route {
  return { from: undefined, step: name, length: 0, type, origin };
}

export const rootOf = (route: Route): Route => (route.from ? rootOf(route.from) : route);

export function extendRoute(route: Route, step: Step, type?: RouteClass): Route {
  const from = route.length < LONGEST ? route : rootRoute("…", rootOf(route).origin);
  return { from, step, length: from.length + 1, type, origin: undefined };
}

/** The step that `route` takes just after `start`, if it passes that way. */
export function stepAfter(route: Route, start: Route): Step | undefined {
  while (route.length > start.length + 1) route = route.from!;
  return route.from === start ? route.step : undefined;
}

/** Something that has a route. Most views are leaves, and never need an object for theirs. */
export abstract class Routed {
  abstract readonly plan: RouteClass;
  /**
   * The route so far or, when there is no `step`, the whole route.
   *
   * @mutable
   */
  declare private from: Route | undefined;
  /** @mutable */
  declare private step: Step | undefined;

  constructor(name: string) {
    this.from = undefined;
    this.step = name;
  }

  get route(): Route {
    const { from, step } = this;
    if (step === undefined) return from!;
    this.from = from ? extendRoute(from, step, this.plan) : rootRoute(step, undefined, this.plan);
    this.step = undefined;
    return this.from;
  }

  follow(route: Route): void {
    this.from = route;
    this.step = undefined;
  }

  restart(): void {
    const isStart = this.step === undefined && !this.from!.from && !this.from!.origin;
    if (isStart) return;
    this.from = undefined;
    this.step = this.plan.name;
  }

  moveTo(from: Route, step: Step): void {
    if (this.from === from && this.step === step) return;
    if (this.step === undefined) {
      const route = this.from!;
      if (route.from === from && route.step === step) return;
      // A reference back to an ancestor keeps the shorter route.
      if (from === route || stepAfter(from, route) !== undefined) return;
    }
    this.from = from;
    this.step = step;
  }
}

/** The step from a signal to its value. */
export const SIGNAL_VALUE = "()";

export const callStep = (name: Key): string => `${nameOf(name)}()`;

export const nameOf = (key: Key): string => (typeof key === "string" ? key : key.description!);

/** An identifier or a private name. */
const NAME = /^[a-z_$#][\w$]*$/i;
/** A step such as `values()` or `get(…)`. */
const CALL = /^[\w$.]+\(…?\)$/;

export function formatRoute({ from, step }: Route): string {
  const text = String(step);
  if (!from) return text;
  if (typeof step === "symbol") return `${formatRoute(from)}[${step.description ?? text}]`;
  if (step === SIGNAL_VALUE) return formatRoute(from) + text;
  if (NAME.test(text) || CALL.test(text)) return `${formatRoute(from)}.${text}`;
  const isIndex = /^\d+$/.test(text);
  return `${formatRoute(from)}[${isIndex ? text : JSON.stringify(text)}]`;
}
