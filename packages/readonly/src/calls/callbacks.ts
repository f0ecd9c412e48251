import { innermost, onlyKeepsParameter, outsideLoanOf, type Fn } from "@constguard/core";

/** A function on its way to code that has the real object. */
export interface Handover {
  readonly callback: Fn;
  readonly source: object;
  /** The function that takes it, and at which position. */
  readonly taker: Fn;
  readonly position: number;
  /** Guards what the callback is called with. */
  readonly guard: (value: unknown) => unknown;
}

/** The form in which one object knows a callback. */
interface Known {
  form: Fn;
  guard: Handover["guard"];
}

const knownBySource = new WeakMap<object, WeakMap<Fn, Known>>();

function firstForm({ callback, source, taker, position, guard }: Handover): Known {
  const known: Known = { form: callback, guard };
  // What is only kept or compared must be the function that the owner would have passed.
  if (onlyKeepsParameter(innermost(taker), position)) return known;
  known.form = new Proxy(callback, {
    // A callback is the caller's code, so it runs outside the watch.
    apply: (_callback, self, args) =>
      outsideLoanOf(source, () => callback.apply(known.guard(self), args.map(known.guard))),
  });
  return known;
}

/** What the real object gets for a callback. It is the same at each call, so `off` undoes `on`. */
export function realCallback(handover: Handover): Fn {
  const { callback, source, guard } = handover;
  let callbacks = knownBySource.get(source);
  if (!callbacks) {
    callbacks = new WeakMap();
    knownBySource.set(source, callbacks);
  }
  const known = callbacks.get(callback) ?? firstForm(handover);
  callbacks.set(callback, known);
  callbacks.set(known.form, known);
  known.guard = guard;
  return known.form;
}
