import type { Key } from "@constguard/core";

/** A property key, an index, or a call such as `get(…)`. */
export type Step = Key | number;

/** How an object was reached. It holds keys only, so it keeps no object alive. */
export interface Route {
  readonly from: Route | undefined;
  readonly step: Step;
  readonly length: number;
}

// Without a limit, walking round a ring would grow a route for ever.
const LONGEST = 40;

export const rootRoute = (name: Step): Route => ({ from: undefined, step: name, length: 0 });

const cutShort = /* @__PURE__ */ rootRoute("…");

export function extendRoute(route: Route, step: Step): Route {
  const from = route.length < LONGEST ? route : cutShort;
  return { from, step, length: from.length + 1 };
}

/** The step that `route` takes just after `start`, if it passes that way. */
export function stepAfter(route: Route, start: Route): Step | undefined {
  while (route.length > start.length + 1) route = route.from!;
  return route.from === start ? route.step : undefined;
}

/** Something that has a route. Most views are leaves, and never need an object for theirs. */
export class Routed {
  /** The route so far or, when there is no `step`, the whole route. */
  declare private from: Route | undefined;
  declare private step: Step | undefined;

  constructor(name: string) {
    this.from = undefined;
    this.step = name;
  }

  get route(): Route {
    const { from, step } = this;
    if (step === undefined) return from!;
    this.from = from ? extendRoute(from, step) : rootRoute(step);
    this.step = undefined;
    return this.from;
  }

  /** Notes that it was reached by `step`. Without `from`, the step names the start of a route. */
  moveTo(from: Route | undefined, step: Step): void {
    if (this.from === from && this.step === step) return;
    if (this.step === undefined) {
      const route = this.from!;
      if (route.from === from && route.step === step) return;
      // A reference back to an ancestor keeps the shorter route.
      if (from && (from === route || stepAfter(from, route) !== undefined)) return;
    }
    this.from = from;
    this.step = step;
  }
}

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
  if (NAME.test(text) || CALL.test(text)) return `${formatRoute(from)}.${text}`;
  const isIndex = /^\d+$/.test(text);
  return `${formatRoute(from)}[${isIndex ? text : JSON.stringify(text)}]`;
}
