import { isFunction, linkOf, replaceDeep, shared } from "@constguard/core";
import { sourceTable, type Table } from "./source-table.js";
import type { View } from "./view.js";

/** A family of views. Within it, a source has one view. */
export interface Scope {
  readonly views: Table<View>;
  readonly deep: boolean;
  /** Told of each new view. Only a borrow has it. */
  readonly opened?: (view: View) => void;
}

export const deepScope: Scope = shared("deepScope", {
  views: sourceTable<View>(),
  deep: true,
});

/** The view behind a proxy that a view handed out. */
export const viewBehind = linkOf as (value: unknown) => View | undefined;

function ownersForm(value: unknown): unknown {
  const view = viewBehind(value);
  return view && !view.ownerless ? view.source : value;
}

/** What an owner would have stored: sources, also inside a list made by `filter` or a spread. */
export const plain = (value: unknown): unknown =>
  isFunction(value) ? ownersForm(value) : replaceDeep(value, ownersForm);
