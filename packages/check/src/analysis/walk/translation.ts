import type ts from "typescript";
import { idOf } from "../../model/cache.js";
import { DEEP } from "../../model/keys.js";
import { read } from "../../model/reads.js";
import type { State } from "../../model/state.js";
import {
  isPathless,
  isResult,
  type Fresh,
  type Given,
  type Ref,
  type Thing,
} from "../../model/things.js";
import {
  argumentAt,
  argumentsFrom,
  covers,
  NOTHING,
  seenWith,
  union,
  unionOver,
  UNKNOWN,
  valueOf,
  type Value,
} from "../../model/values.js";
import type { Call, Frame } from "./frame.js";
import { variable } from "./variables.js";

/** The cell in which a closure that has left its function holds one of that function's variables. */
export const keyOfCaptured = (node: ts.Node): string => `<variable ${idOf(node)}>`;

/** Who is called. */
export interface Callee {
  /** The closure, if it has left the function that made it. */
  readonly closure?: Fresh;
  /** Its code stands in the calling function, so what it does needs no chain. */
  readonly isInline?: boolean;
}

/** Turns a callee's `this`, parameters, captured variables and new objects into the caller's values. */
export class Translation {
  private readonly things = new Map<Thing, Value>();
  private readonly results = new Map<Given, Value>();
  private readonly resultParts = new Map<Thing, Value>();
  /** A path means what it led to when the call began. */
  readonly before: State;

  constructor(
    private readonly frame: Frame,
    private readonly call: Call,
    private readonly callee: Callee,
  ) {
    this.before = frame.state.fork();
  }

  value(value: Value): Value {
    return value.length === 0 ? value : unionOver(value, (ref) => this.ref(ref));
  }

  ref(ref: Ref): Value {
    // To the caller, it is the call that makes a copy.
    const isResited = ref.copy && !this.callee.isInline;
    return seenWith(this.thing(ref.thing), isResited ? { ...ref, copy: this.call.site } : ref);
  }

  thing(thing: Thing): Value {
    const known = isResult(thing) ? this.resultParts : this.things;
    const value = known.get(thing) ?? this.translate(thing);
    known.set(thing, value);
    this.frame.heap.steps += 1 + value.length;
    return value;
  }

  /** Notes what one of the caller's functions has returned, and tells whether any of it is new. */
  addResult(callee: Given, result: Value): boolean {
    const earlier = this.results.get(callee) ?? NOTHING;
    if (covers(earlier, result)) return false;
    this.results.set(callee, union(earlier, result));
    this.resultParts.clear();
    return true;
  }

  private translate(thing: Thing): Value {
    const { frame, call } = this;
    if (thing.kind === "function") return frame.functionValue(thing.node);
    if (thing.kind === "known") return frame.knownValue(thing.contract);
    if (thing.kind === "fresh") {
      const made = frame.remake(call.site, thing.origin);
      made.isMany ||= thing.isMany;
      return valueOf(made);
    }
    if (isPathless(thing)) return valueOf(thing);
    if (thing.parent) return this.below(thing.parent, thing.keys.at(-1)!);
    const { root } = thing;
    switch (root.kind) {
      case "this":
        return call.receiver;
      case "parameter":
        return argumentAt(call.args, root.index);
      case "rest":
        return argumentsFrom(call.args, root.index);
      case "result":
        return this.results.get(root.callee) ?? NOTHING;
      case "captured":
        return this.captured(root.node);
      default:
        return valueOf(frame.root(root));
    }
  }

  private captured(node: ts.Node): Value {
    const { frame, before } = this;
    const { closure } = this.callee;
    if (closure) {
      const held = before.storedAt(closure, keyOfCaptured(node));
      return held.length > 0 ? held : UNKNOWN;
    }
    const now = frame.state;
    frame.state = before;
    const value = variable(frame, node);
    frame.state = now;
    return value;
  }

  private below(parent: Given, key: string): Value {
    const parents = this.thing(parent);
    const state = isResult(parent) ? this.frame.state : this.before;
    // All that lies deep in a new object is in doubt, and it is costly to list.
    const isSkipped = key === DEEP && !this.frame.followsDoubts;
    const isListed = ({ thing, guard }: Ref): boolean => thing.kind === "given" || !!guard;
    if (!isSkipped) return read(state, parents, key);
    return unionOver(parents.filter(isListed), (ref) =>
      ref.thing.kind === "given" ? read(state, [ref], key) : [ref],
    );
  }
}
