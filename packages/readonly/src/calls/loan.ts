import { isCacheSlot, loans, settings, type Key, type Loan } from "@constguard/core";
import { deepScope, plain, viewBehind } from "../scope.js";
import { viewIn, type View } from "../view.js";

type Descriptor = PropertyDescriptor | undefined;

/** One object as it was when the call began. */
interface Snapshot {
  readonly view: View;
  readonly prototype: object | null;
  readonly isExtensible: boolean;
  readonly fields: Map<Key, { readonly real: PropertyDescriptor; readonly lent: unknown }>;
  readonly accessors: { readonly key: Key; readonly real: unknown; readonly lent: unknown }[];
  readonly contents: unknown[] | undefined;
}

export interface Write {
  readonly view: View;
  readonly operation: string;
  readonly key?: Key;
}

const { defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;

const isSame = (now: Descriptor, before: PropertyDescriptor, value: unknown): boolean =>
  !!now &&
  Object.is(now.value, value) &&
  now.get === before.get &&
  now.set === before.set &&
  now.writable === before.writable &&
  now.enumerable === before.enumerable &&
  now.configurable === before.configurable;

/** What code gets in place of a view. It may be a real object, which `watch` is then given. */
export type Lender = (guarded: unknown, watch: (part: unknown) => void) => unknown;

/** Puts views in the object's public fields. `watch` gets the parts that cannot be swapped. */
function lend(view: View, watch: (part: unknown) => void, lender?: Lender): Snapshot {
  const { source, plan } = view;
  // A private cache may keep what is lent, and the owner must not find an ended borrow there.
  const lasting = (view.scope.opened && viewIn(deepScope, source)) || view;
  const lentFor = (real: unknown, key: Key): unknown =>
    lender ? lender(lasting.guard(real, key), watch) : lasting.guard(real, key);
  const fields: Snapshot["fields"] = new Map();
  for (const key of ownKeys(source)) {
    const real = getOwnPropertyDescriptor(source, key)!;
    let lent = plan.mutableKeys.has(key) ? real.value : lentFor(real.value, key);
    if (!Object.is(lent, real.value) && !defineProperty(source, key, { value: lent })) {
      watch(view.guard(real.value, key));
      lent = real.value;
    }
    fields.set(key, { real, lent });
  }
  const accessors = [...plan.accessors].map(([key, { get, set }]) => {
    const real = get.call(source);
    const lent = lentFor(real, key);
    set.call(source, lent);
    return { key, real, lent };
  });
  const contents = plan.builtIn?.contents?.read(source);
  for (const part of contents ?? []) watch(view.guard(part, "values()"));
  const prototype = Reflect.getPrototypeOf(source);
  return {
    view,
    prototype,
    isExtensible: Object.isExtensible(source),
    fields,
    accessors,
    contents,
  };
}

/** Puts the real fields back, and notes each write. It undoes them unless the mode lets them by. */
function takeBack(snapshot: Snapshot, writes: Write[]): void {
  const { view, fields, contents } = snapshot;
  const { source, plan } = view;
  const undo = settings.mode === "throw";
  const earlier = writes.length;
  const note = (operation: string, key?: Key): number => writes.push({ view, operation, key });
  const isFree = (key: Key): boolean => plan.mutableKeys.has(key) || isCacheSlot(source, key);

  for (const key of ownKeys(source)) if (!fields.has(key) && !isFree(key)) note("set", key);
  for (const [key, { real, lent }] of fields) {
    const now = getOwnPropertyDescriptor(source, key);
    if (isSame(now, real, lent)) {
      if (!Object.is(lent, real.value)) defineProperty(source, key, real);
    } else if (!plan.mutableKeys.has(key)) {
      note(now ? "set" : "delete", key);
      if (now?.value && !undo) defineProperty(source, key, { value: plain(now.value) });
    }
  }
  if (undo && writes.length > earlier) {
    // Defining every field afresh also restores their order.
    for (const key of new Set([...fields.keys(), ...ownKeys(source)])) {
      const kept = isFree(key) ? getOwnPropertyDescriptor(source, key) : fields.get(key)?.real;
      if (!kept || Object.isExtensible(source)) deleteProperty(source, key);
      if (kept) defineProperty(source, key, kept);
    }
  }
  for (const { key, real, lent } of snapshot.accessors) {
    const { get, set } = plan.accessors.get(key)!;
    const now = get.call(source);
    set.call(source, !Object.is(now, lent) && note("set", key) && !undo ? plain(now) : real);
  }
  if (contents) {
    const { read, write } = plan.builtIn!.contents!;
    const now = read(source);
    if (now.length !== contents.length || now.some((part, at) => !Object.is(part, contents[at]))) {
      if (note("change") && undo) write(source, contents);
    }
  }
  if (Reflect.getPrototypeOf(source) !== snapshot.prototype) {
    if (note("call setPrototypeOf()") && undo) Reflect.setPrototypeOf(source, snapshot.prototype);
  }
  if (Object.isExtensible(source) !== snapshot.isExtensible) note("freeze");
}

/** Lends objects to code that needs the real ones, and finds out what it wrote. */
export class FieldLoan implements Loan {
  readonly writes: Write[] = [];
  private readonly snapshots = new Map<unknown, Snapshot>();

  constructor(
    private readonly views: readonly View[],
    private readonly lender?: Lender,
  ) {}

  viewFor(object: unknown): View | undefined {
    return this.snapshots.get(object)?.view;
  }

  private begin(): void {
    const queue = [...this.views];
    const watch = (part: unknown): void => {
      const view = viewBehind(part);
      if (view) queue.push(view);
    };
    for (const view of queue) {
      if (!this.snapshots.has(view.source))
        this.snapshots.set(view.source, lend(view, watch, this.lender));
    }
  }

  private end(): void {
    for (const snapshot of this.snapshots.values()) takeBack(snapshot, this.writes);
    this.snapshots.clear();
  }

  during<T>(action: () => T): T {
    loans.push(this);
    try {
      this.begin();
      return action();
    } finally {
      loans.pop();
      this.end();
    }
  }

  pause<T>(action: () => T): T {
    // The call may have left a function behind that is only run later.
    if (!this.snapshots.size) return action();
    this.end();
    try {
      return action();
    } finally {
      this.begin();
    }
  }
}
