import { linkOf, shared } from "@constguard/core";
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

/** What an owner would have stored: a source, unless it never had a writable one. */
export function plain(value: unknown): unknown {
  const view = viewBehind(value);
  return view && !view.ownerless ? view.source : value;
}
