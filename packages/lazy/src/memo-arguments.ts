import { linkOf, watcherOf, type Key, type ViewLink } from "@constguard/core";

// An argument and its views share a result, and a result may hold parts of an argument.

/** Which views a result was computed from. A result that had none has no origin. */
export interface Origin {
  readonly isView: readonly boolean[];
  /** Borrowed and shallow views. The parts of one will stop working, or are not guarded. */
  readonly special: readonly WeakRef<object>[];
}

const isSpecial = ({ scope }: ViewLink): boolean => !scope.deep || Boolean(scope.opened);

export function originOf(args: readonly unknown[]): Origin | undefined {
  const views = args.map(linkOf);
  if (!views.some(Boolean)) return;
  const special = views.filter((view) => view && isSpecial(view));
  return { isView: views.map(Boolean), special: special.map((view) => new WeakRef(view!.proxy)) };
}

/** Whether a call with these arguments can have a result of this origin. */
export function canShare(origin: Origin | undefined, args: readonly unknown[]): boolean {
  if (!origin) return true;
  return origin.special.every((reference) => {
    const view = reference.deref();
    return view !== undefined && args.includes(view);
  });
}

/** `value` as a view, if it was computed from a writable argument that is now read-only. */
export function guardForArguments(
  value: unknown,
  origin: Origin | undefined,
  args: readonly unknown[],
  step: Key,
): unknown {
  for (let at = 0; at < args.length; at++) {
    const argument = args[at];
    if (typeof argument !== "object") continue;
    const view = linkOf(argument) ?? watcherOf(argument);
    if (view && !origin?.isView[at]) value = view.guardCached(value, step);
  }
  return value;
}
