import { innermost, settings } from "@constguard/core";
import { callStep } from "../model/route.js";
import { plain } from "../model/scope.js";
import type { View } from "../model/view.js";
import type { Callee, Way } from "./decide.js";
import { explainOnView } from "./failures.js";
import { stateUseIn } from "./needs.js";
import { callReal } from "./watched-call.js";

/** Runs a method or a getter for a view. An error's stack starts where `entry` was called. */
export type Call = (view: View, args: unknown[], entry: object) => unknown;

function onRealObject({ plan, fn, key, kind }: Callee, how: "watched" | "trusted"): Call {
  const use = stateUseIn(plan, fn, key);
  const isGetter = kind === "getter";
  return (view, args, entry) => {
    const watched = how === "watched" ? [view] : [];
    return callReal({ view, fn, key, use, entry, isGetter, watched }, view.source, args);
  };
}

function doubtful(callee: Callee): Call {
  const { fn, key } = callee;
  const watched = onRealObject(callee, "watched");
  // Any other promise may be a stored one, whose identity matters.
  const isAsync = Reflect.get(innermost(fn), Symbol.toStringTag) === "AsyncFunction";
  return (view, args, entry) => {
    // Warn mode must let the program go on, and only the real object is sure to.
    if (settings.mode !== "throw") return watched(view, args, entry);
    const fail = (error: unknown): never => {
      throw explainOnView(error, view, key, entry);
    };
    try {
      const result = fn.apply(view.proxy, args);
      return isAsync ? (result as Promise<unknown>).catch(fail) : result;
    } catch (error) {
      return fail(error);
    }
  };
}

/** Carries out a way. There is nothing to do for a member that can simply be called on the view. */
export function callFor(callee: Callee, way: Way): Call | undefined {
  const { fn, key, kind } = callee;
  switch (way.how) {
    case "on the view":
      return undefined;
    case "doubtful":
      return doubtful(callee);
    case "watched":
    case "trusted":
      return onRealObject(callee, way.how);
    case "built-in reader":
      return (view, args) => way.reader(innermost(fn)).apply(view.proxy, args);
    case "built-in writer":
      return (view, args, entry) => {
        view.refuseCall(key, entry, way.code);
        return view.guard(fn.apply(view.source, args.map(plain)), callStep(key));
      };
    case "refused": {
      const ifLetThrough = onRealObject(callee, "trusted");
      return (view, args, entry) => {
        if (kind === "getter") view.refuse(way.code, "read", entry, key);
        else view.refuseCall(key, entry, way.code);
        return ifLetThrough(view, args.map(plain), entry);
      };
    }
  }
}
