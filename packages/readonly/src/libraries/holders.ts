// A reactive object has listeners, and much bookkeeping beside its data. These find the data.
import type { Key } from "@constguard/core";
import { VIEW_CONTEXT } from "./angular.js";
import { isIrreversibleSignal, isSignal, signalHolder } from "./angular-signals.js";
import type { Entry } from "./entry.js";
import { draftHolder } from "./immer.js";
import { mobxObserver } from "./mobx-state.js";
import { isMongooseList } from "./mongoose.js";
import { classEntryOf } from "./table.js";
import { isParseErrorCache } from "./values.js";
import { withVueMarks } from "./vue-marks.js";
import { isReactive, vueObserver } from "./vue.js";

export { isAction as mayBeBound } from "./mobx-state.js";

/**
 * Whether views and snapshots go into this value. A function is code, and its properties are no part
 * of the object that holds it, unless it is a signal.
 */
export const isData = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function" && isSignal(value);

// A re-export would leave a bare import in the build, which esbuild warns about in users' bundles.
export const withLibraryMarks: typeof withVueMarks = withVueMarks;

/**
 * The object whose own properties are the state of this one, which is nearly always itself. No
 * watcher notices that it is read.
 */
export function holderOf(object: object): object {
  if (typeof object === "function")
    return signalHolder(object) ?? mobxObserver.holder(object) ?? object;
  const raw = vueObserver.holder(object) ?? object;
  return (
    classEntryOf(raw)?.holder?.(raw as never) ?? mobxObserver.holder(raw) ?? draftHolder(raw) ?? raw
  );
}

/** Whether a library has noted the writes to this object and its parts, and would miss their undoing. */
export const keepsBooks = (object: object, isChanged: boolean): boolean =>
  isReactive(object) ||
  (isChanged && isIrreversibleSignal(object)) ||
  (classEntryOf(object)?.keepsBooks ?? isMongooseList(object));

/** A field that a library adds for itself to an object by whose class the table cannot know it. */
export const isLateField = (object: object, key: Key): boolean =>
  isParseErrorCache(object, key) || key === VIEW_CONTEXT;

/** What to copy in place of this object, which is nearly always itself. */
export const plainFormOf = (object: object, entry: Partial<Entry>): object =>
  entry.plainForm?.(object as never) ??
  vueObserver.plainForm(object) ??
  mobxObserver.plainForm(object) ??
  object;
