import {
  asOwner,
  classNameOf,
  isGenerator,
  isObject,
  markViewAware,
  settings,
  watcherOf,
  wrapping,
  type Fn,
  type Member,
} from "@constguard/core";
import { comparedFunctions, Comparison, isRecorded } from "../calls/comparison.js";
import { TRUSTED } from "../calls/decide.js";
import { isPeer } from "../calls/peers.js";
import { callFor } from "../calls/run.js";
import { conclude, rethrow, type Subject, type Trial } from "../calls/verdict.js";
import { isData } from "../libraries/holders.js";
import { nameOf } from "../model/route.js";
import { viewBehind } from "../model/scope.js";
import type { View } from "../model/view.js";
import { planFor } from "../proxy/plan.js";
import { decidedOncePerPlan } from "./const-method.js";

/** What a call must leave as it was. */
interface Watched {
  readonly self: unknown;
  readonly values: object[];
}

function subjectFor({ key, kind }: Member): Subject {
  const name = kind === "getter" ? nameOf(key) : `${nameOf(key)}()`;
  return {
    nameFor: (self) => `@nonmutating ${isObject(self) ? `${classNameOf(self)}.` : ""}${name}`,
    fix: "Change a copy(), or mark the field @mutable",
    cost: 0,
  };
}

function begin(subject: Subject, { self, values }: Watched, entry: object): Trial {
  const comparison = new Comparison(planFor, isObject(self) ? self : undefined);
  for (const value of values) comparison.add(value);
  return { subject, comparison, self, entry };
}

function attempt(trial: Trial, fn: Fn, self: unknown, args: unknown[]): unknown {
  let result: unknown;
  try {
    result = trial.comparison.run(fn, self, args);
  } catch (cause) {
    rethrow(trial, cause);
  }
  return conclude(trial, result);
}

/**
 * Other code runs between the steps of a generator, so each step is compared by itself.
 *
 * @mutates generator
 */
function compareSteps(generator: unknown, subject: Subject, watched: Watched): unknown {
  if (!isObject(generator) || viewBehind(generator)) return generator;
  for (const key of ["next", "return", "throw"]) {
    const resume = Reflect.get(generator, key) as Fn;
    const step: Fn = (...args) =>
      asOwner(watched.self, () => {
        const isCovered = isRecorded(watched.self) && watched.values.every(isRecorded);
        if (settings.mode === "off" || isCovered) return resume.apply(generator, args);
        return attempt(begin(subject, watched, step), resume, generator, args);
      });
    Reflect.defineProperty(generator, key, { value: step, writable: true, configurable: true });
  }
  return generator;
}

/** The real object holds real parts, so a view's caller must pass what the owner would have. */
function needsSource(argument: View, view: View, { comparison }: Trial): boolean {
  if (argument.source === view.source) return true;
  if (argument.ownerless) return !!view.ownerless && isPeer(view.plan, argument);
  if (comparison.has(argument.proxy)) return false;
  // The parts of a shallow view are its holder's to change.
  return argument.scope.deep || comparison.has(argument.source);
}

/** `fn`, which runs on the real object and must leave it as it was. */
export function comparedMethod(fn: Fn, member: Member, comparesArguments: boolean): Fn {
  const subject = subjectFor(member);
  const hasSteps = isGenerator(fn);
  const kind = member.kind === "getter" ? "getter" : "method";
  const callOn = decidedOncePerPlan((plan) =>
    callFor({ plan, fn, key: member.key, kind, isReader: true }, TRUSTED)!,
  );

  function callThrough(view: View, args: unknown[]): unknown {
    const call = (...given: unknown[]): unknown => callOn(view)(view, given, method);
    if (settings.mode === "off") return call(...args);
    const watched: Watched = { self: view.source, values: [] };
    const trial = begin(subject, watched, method);
    const realArgs = args.map((argument) => {
      const other = isData(argument) ? viewBehind(argument) : undefined;
      return other && needsSource(other, view, trial) ? other.source : argument;
    });
    realArgs.forEach((real, at) => {
      if (!isData(real) || (real === args[at] && !comparesArguments)) return;
      watched.values.push(real);
      trial.comparison.add(real);
    });
    const result = attempt(trial, call, undefined, realArgs);
    return hasSteps ? compareSteps(result, subject, watched) : result;
  }

  const { method }: { method: Fn } = {
    method(...args) {
      const view = viewBehind(this) ?? (watcherOf(this) as View | undefined);
      if (view) return asOwner(view.source, () => callThrough(view, args));
      if (settings.mode === "off") return fn.apply(this, args);
      const watched: Watched = { self: this, values: comparesArguments ? args.filter(isData) : [] };
      const result =
        isRecorded(this) && watched.values.every(isRecorded)
          ? fn.apply(this, args)
          : attempt(begin(subject, watched, method), fn, this, args);
      return hasSteps ? compareSteps(result, subject, watched) : result;
    },
  };
  comparedFunctions.add(method);
  return markViewAware(wrapping(fn, method));
}
