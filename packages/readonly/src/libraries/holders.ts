// A reactive object has listeners, and much bookkeeping beside its data. These find the data.
import type { Entry } from "./entry.js";
import { draftHolder } from "./immer.js";
import { mobxObserver } from "./mobx-state.js";
import { isMongooseList } from "./mongoose.js";
import { classEntryOf } from "./table.js";
import { withVueMarks } from "./vue-marks.js";
import { isReactive, vueObserver } from "./vue.js";

export { isAction as mayBeBound } from "./mobx-state.js";

// A re-export would leave a bare import in the build, which esbuild warns about in users' bundles.
export const withLibraryMarks: typeof withVueMarks = withVueMarks;

/**
 * The object whose own properties are the state of this one, which is nearly always itself. No
 * watcher notices that it is read.
 */
export function holderOf(object: object): object {
  const raw = vueObserver.holder(object) ?? object;
  return (
    classEntryOf(raw)?.holder?.(raw as never) ?? mobxObserver.holder(raw) ?? draftHolder(raw) ?? raw
  );
}

/** Whether a library has noted the writes to this object and its parts, and would miss their undoing. */
export const keepsBooks = (object: object): boolean =>
  isReactive(object) || (classEntryOf(object)?.keepsBooks ?? isMongooseList(object));

/** What to copy in place of this object, which is nearly always itself. */
export const plainFormOf = (object: object, entry: Partial<Entry>): object =>
  entry.plainForm?.(object as never) ??
  vueObserver.plainForm(object) ??
  mobxObserver.plainForm(object) ??
  object;
