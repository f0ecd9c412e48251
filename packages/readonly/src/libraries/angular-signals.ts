// A signal is a function, with its state in a node that it holds under a symbol. To call it is a
// read, and `set` and `update` are writes.
import { isFunction, loans, outside, ownValue, type Fn, type Key } from "@constguard/core";
import { callStep, SIGNAL_VALUE } from "../model/route.js";
import { plain } from "../model/scope.js";
import type { GetTrap, View } from "../model/view.js";
import type { Entry } from "./entry.js";
import { faceOf, NO_STATE } from "./face.js";

interface Node {
  readonly value: unknown;
  /** It rises at each new value. */
  readonly version: number;
  /** Of `computed` and `linkedSignal`. */
  readonly computation?: unknown;
  /** Of `linkedSignal`. */
  readonly source?: unknown;
  producerRecomputeValue(node: Node): void;
}

const isNodeKey = (key: symbol): boolean => key.description === "SIGNAL";

function nodeOf(fn: object): Node | undefined {
  try {
    const key = Object.getOwnPropertySymbols(fn).find(isNodeKey);
    const node = key && (ownValue(fn, key) as Node);
    return isFunction(node?.producerRecomputeValue) ? node : undefined;
  } catch {
    // It is a revoked proxy, or the view of a borrow that has ended.
    return undefined;
  }
}

export const isSignal = (fn: object): boolean => nodeOf(fn) !== undefined;

/** A `computed` keeps its result for the owner, so it must not meet a watched call's views. */
function read(view: View): unknown {
  const source = view.source as Fn;
  const watchedCalls = nodeOf(source)!.computation ? loans.filter((it) => !it.isComparison) : [];
  return view.guard(outside(watchedCalls, source), SIGNAL_VALUE);
}

function guardMethod(view: View, key: Key): Fn {
  const callReal = (args: unknown[]): unknown =>
    (Reflect.get(view.source, key) as Fn).apply(view.source, args);
  if (key === "asReadonly") return () => view.guard(callReal([]), callStep(key));
  return function write(...args) {
    view.refuseCall(key, write);
    return callReal(args.map(plain));
  };
}

const METHODS: readonly Key[] = ["set", "update", "asReadonly"];

function trap(view: View, usual: GetTrap): GetTrap {
  // A view is its proxy's handler, so this adds the trap for calls.
  (view as ProxyHandler<Fn>).apply = () => read(view);
  const methods = new Map<Key, Fn>();
  return (standIn, key, receiver) => {
    if (!METHODS.includes(key) || !(key in view.source)) {
      return usual.call(view, standIn, key, receiver);
    }
    if (!methods.has(key)) methods.set(key, guardMethod(view, key));
    return methods.get(key);
  };
}

export const signal: Entry = { recognises: isSignal, name: "Signal", trap, shell: "uncopyable" };

const writeCounters = new WeakMap<Node, () => number>();

/**
 * A read of a `linkedSignal` may change its value too, and a snapshot must not run its computation
 * ahead of time. So its state is the number of its new values that were not computed.
 */
function writeCounterOf(node: Node): () => number {
  if (!writeCounters.has(node)) {
    const recompute = node.producerRecomputeValue;
    let computed = 0;
    // constguard-ignore no-argument-write -- the wrapper only counts, and the value stays
    node.producerRecomputeValue = () => {
      const { version } = node;
      recompute.call(node, node);
      computed += node.version - version;
    };
    writeCounters.set(node, () => node.version - computed);
  }
  return writeCounters.get(node)!;
}

/** A signal from `asReadonly()` shares the node of one that can be set. */
const setters = new WeakMap<Node, Fn>();

/** Shows a signal's value to a snapshot, without making it a dependency of the running effect. */
export function signalHolder(fn: object): object | undefined {
  const node = nodeOf(fn);
  if (!node) return undefined;
  if (node.computation && !node.source) return NO_STATE;
  const set = ownValue(fn, "set");
  if (isFunction(set) && !node.computation) setters.set(node, set);
  return faceOf(node, {
    keys: () => [SIGNAL_VALUE],
    read: node.computation ? writeCounterOf(node) : () => node.value,
    write: (_key, value) => setters.get(node)!(value),
  });
}

/** Whether this is a signal that cannot be given back the value that it had. */
export function isIrreversibleSignal(object: object): boolean {
  const node = isFunction(object) && nodeOf(object);
  return !!node && !setters.has(node);
}
